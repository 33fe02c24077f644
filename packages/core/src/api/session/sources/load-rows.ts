import { checkHeap, type Job } from "../../../base";
import { type RowLoader } from "../../frame/load/from-rows";
import { pulled, type Feed } from "./pull";

/** So many rows are held as objects at a time. */
const RUN_ROWS = 8192;

/** Gives all the rows of `feed` to `loader`. */
export function* loadRows(feed: Feed, loader: RowLoader): Job<void> {
  const nextRun = async (): Promise<unknown[]> => {
    const rows: unknown[] = [];
    while (rows.length < RUN_ROWS) {
      const { done, value } = await feed.next();
      if (done) break;
      rows.push(value);
    }
    return rows;
  };
  for (let count = RUN_ROWS; count === RUN_ROWS;) {
    const rows = yield* pulled("the rows", nextRun());
    loader.add(rows);
    count = rows.length;
    checkHeap("createDataFrameAsync()");
  }
}
