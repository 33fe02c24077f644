import { from } from "arquero";
import { col, createSession, udaf } from "foldframe";
import { average } from "../aggregates/typed";
import { generateTable } from "../data/tables";
import { addUserAverage } from "../engines/arquero";
import { median, reply, request } from "../process";

const ROWS = 1_000_000;

const { engine, key, runs, threads } = request<{
  engine: string;
  key: string;
  runs: number;
  threads: number;
}>();
const [id1, id2, id3, id4, id5, id6, v1, v2, v3] = generateTable("main", ROWS).map((c) => c.values);
const objects = Array.from({ length: ROWS }, (_, i): Record<string, unknown> => ({
  id1: id1[i],
  id2: id2[i],
  id3: id3[i],
  id4: id4[i],
  id5: id5[i],
  id6: id6[i],
  v1: v1[i],
  v2: v2[i],
  v3: v3[i],
}));

addUserAverage();
const session = createSession({ threads });
const query = (): unknown[] =>
  engine === "arquero"
    ? from(objects).groupby(key).rollup({ v: "op.user_average(d.v3)" }).objects()
    : session
        .createDataFrame(objects)
        .groupBy(key)
        .agg(udaf(average)(col("v3")))
        .collect();

const times = Array.from({ length: runs + 1 }, () => {
  const start = performance.now();
  query();
  return performance.now() - start;
});
reply(median(times.slice(1)));
