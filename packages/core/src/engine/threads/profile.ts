import { isPause, type Job, type Stream } from "../../base";
import type { Meter } from "../../plan";
import { sharedClock, type FinishedPiece } from "./run-piece";

/** What `explain("analyze")` learns while its query runs. Times are in milliseconds. */
export class Profile {
  /** By the id of the operator. A time is the sum over all threads. */
  readonly meters = new Map<number, Meter>();
  /** By the id of the operator: what was chosen at run time. */
  readonly notes = new Map<number, string[]>();
  /** The time in which two or more pieces were unfinished, so that several threads could work. */
  parallelMillis = 0;
  /** What the threads' summed time exceeds the clock's by. */
  private overlap = 0;

  /** A clock that counts the time of every thread of the query, but for what is on the meters. */
  private unclaimedTime(): number {
    const claimed = [...this.meters.values()].reduce((sum, { millis }) => sum + millis, 0);
    return performance.now() + this.overlap - claimed;
  }

  /** Runs `job`, and gives operator `id` the time that no other claims meanwhile. */
  *meter<Result>(id: number, job: Job<Result>, rowsOf?: (result: Result) => number): Job<Result> {
    const before = this.unclaimedTime();
    const result = yield* job;
    addToMeter(this.meters, id, rowsOf?.(result) ?? 0, Math.max(0, this.unclaimedTime() - before));
    return result;
  }

  note(operator: number, text: string): void {
    this.notes.set(operator, [...(this.notes.get(operator) ?? []), text]);
  }

  addMeters(meters: ReadonlyMap<number, Meter>): void {
    for (const [id, { rows, millis }] of meters) addToMeter(this.meters, id, rows, millis);
  }

  /** Passes on the pieces of a shared run, and notes when they ran. */
  *watch(pieces: Stream<FinishedPiece>): Stream<FinishedPiece> {
    const posted = sharedClock();
    let [last, lastButOne] = [posted, posted];
    try {
      for (const item of pieces) {
        if (!isPause(item)) {
          this.overlap += item.ended - item.began;
          lastButOne = Math.max(lastButOne, Math.min(last, item.ended));
          last = Math.max(last, item.ended);
        }
        yield item;
      }
    } finally {
      this.overlap -= last - posted;
      this.parallelMillis += lastButOne - posted;
    }
  }
}

export function addToMeter(
  meters: Map<number, Meter>,
  id: number,
  rows: number,
  millis: number,
): void {
  const meter = meters.get(id) ?? { rows: 0, millis: 0 };
  meters.set(id, { rows: meter.rows + rows, millis: meter.millis + millis });
}
