// From a CSV file: a closure that must stay on the calling thread, by turns with its twin on workers.
import { createSession, udaf, type AggregatorDefinition } from "foldframe";

import { median, reply, request } from "../process";

const { path, key, runs, threads } = request<{
  path: string;
  key: string;
  runs: number;
  threads: number;
}>();

let calls = 0;
const travelling: AggregatorDefinition<number, { n: number; inverses: number }, number> = {
  zero: () => ({ n: 0, inverses: 0 }),
  reduce: (b, x) => ({ n: b.n + 1, inverses: b.inverses + 1 / x }),
  merge: (a, b) => ({ n: a.n + b.n, inverses: a.inverses + b.inverses }),
  finish: (b) => b.n / b.inverses,
};
const counting: typeof travelling = {
  ...travelling,
  reduce(b, x) {
    calls++;
    return { n: b.n + 1, inverses: b.inverses + 1 / x };
  },
};

const file = createSession({ threads }).read.csv(path);
const turns = Array.from({ length: runs + 1 }, () =>
  [counting, travelling].map((f) => {
    const start = performance.now();
    file.groupBy(key).agg(udaf(f)("v3")).cache().count();
    return performance.now() - start;
  }),
);
if (calls !== turns.length * file.count())
  throw new Error("The closure did not see each row once.");
const [pinned, shared] = [0, 1].map((side) => median(turns.slice(1).map((turn) => turn[side])));
reply(pinned / shared);
