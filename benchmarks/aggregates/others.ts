import { aggregator, Encoders, udaf, type DataFrame } from "foldframe";

const REDUCERS: ((state: number, x: number) => number)[] = [
  (n) => n + 1,
  (n, x) => n + x * x,
  (n, x) => n + Math.abs(x),
  (n, x) => n + Math.sqrt(x),
  (n, x) => n + Math.floor(x),
  (n, x) => (x > 50 ? n + 1 : n),
];

/** Runs aggregates that are never timed, so that no timed one has the engine's code to itself. */
export function runOtherAggregates(table: DataFrame): void {
  for (const reduce of REDUCERS) {
    for (const bufferEncoder of [Encoders.double, undefined]) {
      const other = aggregator({
        zero: () => 0,
        reduce,
        merge: (a, b) => a + b,
        finish: (n) => n,
        bufferEncoder,
      });
      table.groupBy("id5").agg(udaf(other).skipNulls()("v3")).collect();
    }
  }
}
