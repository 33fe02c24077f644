import {
  aggregator,
  ArrayType,
  DoubleType,
  Encoders,
  StructType,
  udaf,
  type AggregatorDefinition,
  type LawFailure,
  type LawOptions,
} from "foldframe";
import { list } from "./correct";
import { legacyOf } from "./legacy-of";

function sumWith(changes: Partial<AggregatorDefinition<number, number, number>>): object {
  return aggregator({
    zero: () => 0,
    reduce: (b, x) => b + x,
    merge: (a, b) => a + b,
    finish: (b) => b,
    ...changes,
  });
}

function listWith(changes: Partial<AggregatorDefinition<number, number[], unknown>>): object {
  return aggregator<number, number[], unknown>({
    zero: () => [],
    reduce: (b, x) => (b.push(x), b),
    merge: (a, b) => a.concat(b),
    finish: (b) => b.slice(),
    ...changes,
  });
}

const sharedList: number[] = [];
const legacyShared: number[] = [];
const legacyList: Parameters<typeof legacyOf>[0] = {
  bufferSchema: new StructType().add("values", ArrayType(DoubleType)),
  initialize: (b) => b.update(0, []),
  update: (b, row) => b.update(0, [...b.getSeq(0), row.get(0)]),
  merge: (a, b) => a.update(0, [...a.getSeq(0), ...b.getSeq(0)]),
  evaluate: (b) => b.getSeq(0).length,
};

export const meanOfMeans = aggregator({
  name: "meanOfMeans",
  zero: () => ({ mean: 0, n: 0 }),
  reduce: ({ mean, n }, x: number) => ({ mean: mean + (x - mean) / (n + 1), n: n + 1 }),
  merge: (a, b) => (a.n === 0 ? b : b.n === 0 ? a : { mean: (a.mean + b.mean) / 2, n: a.n + b.n }),
  finish: (b) => b.mean,
});

export const BROKEN: [
  name: string,
  law: LawFailure["law"],
  aggregate: object,
  options?: LawOptions,
][] = [
  ["a zero that is not neutral", "right identity", sumWith({ zero: () => 1 })],
  ["a merge that subtracts", "associativity", sumWith({ merge: (a, b) => a - b })],
  ["a merge that drops its second state", "left identity", sumWith({ merge: (a) => a })],
  ["a merge that is lawful but not reduce's", "split", sumWith({ merge: Math.max })],
  ["a merge that is a millionth off", "split", sumWith({ merge: (a, b) => a + b * 1.000001 })],
  [
    "a merge that is 1 off in large sums",
    "split",
    sumWith({ merge: (a, b) => a + b + 1 }),
    { inputs: [1e12, 3e12] },
  ],
  ["a merge that returns nothing", "split", sumWith({ merge: () => undefined as never })],
  [
    "a reduce that returns nothing at times",
    "runs",
    sumWith({ reduce: (b, x) => (x > 0 ? b + x : (undefined as never)) }),
  ],
  [
    "a finish that always throws",
    "runs",
    sumWith({ finish: (b) => (b as never as number[]).at(0)! }),
  ],
  ["a random result", "determinism", sumWith({ finish: (b) => b + Math.random() })],
  ["an encoder that cannot hold the state", "encoder", sumWith({ bufferEncoder: Encoders.long })],
  [
    "an encoder that rounds",
    "encoder",
    sumWith({ bufferEncoder: Encoders.custom(Encoders.long, Math.round, (x) => x) }),
  ],
  ["a mean of means", "associativity", meanOfMeans],
  ["a mean of means, on fractions only", "split", meanOfMeans, { inputs: [0.1, 0.25, 7.3] }],
  [
    "one zero for all",
    "separate zeros",
    listWith({ zero: () => sharedList, reduce: (b, x) => ((b[0] = x), b) }),
  ],
  [
    "a merge that empties its second state",
    "merge keeps its second argument",
    listWith({ merge: (a, b) => a.concat(b.splice(0)) }),
  ],
  [
    "a finish that takes from the state",
    "finish keeps the state",
    listWith({ finish: (b) => b.pop() }),
  ],
  ["a merge in the wrong order", "split", listWith({ merge: (a, b) => b.concat(a) })],
  [
    "a merge that forgets the cap of 10",
    "split",
    listWith({ reduce: (b, x) => [...b, x].slice(-10) }),
  ],
  [
    "a merge that keeps duplicates",
    "split",
    listWith({ reduce: (b, x) => (b.includes(x) ? b : [...b, x]), finish: (b) => b.length }),
    { inputs: [1.5, 2.5] },
  ],
  ["a list that is said to be commutative", "commutativity", udaf(list).commutative()],
  [
    "a merge that keeps the left tag",
    "left identity",
    aggregator({
      zero: () => ({ tag: "", n: 0 }),
      reduce: (b, tag: string) => ({ tag, n: b.n + 1 }),
      merge: (a, b) => ({ tag: a.tag, n: a.n + b.n }),
      finish: (b) => `${b.tag}:${b.n}`,
    }),
    { inputs: ["p"] },
  ],
  [
    "a merge of two zeros that poisons later rows",
    "left identity",
    aggregator({
      zero: () => ({ mean: 0, n: 0 }),
      reduce: ({ mean, n }, x: number) => ({ mean: (mean * n + x) / (n + 1), n: n + 1 }),
      merge: (a, b) => ({ mean: (a.mean * a.n + b.mean * b.n) / (a.n + b.n), n: a.n + b.n }),
      finish: (b) => (b.n === 0 ? null : b.mean),
    }),
  ],
  [
    "a legacy merge that overwrites",
    "right identity",
    legacyOf({ ...legacyList, merge: (a, b) => a.update(0, b.getSeq(0)) }),
  ],
  [
    "a legacy merge that is wrong and not deterministic",
    "split",
    legacyOf({ ...legacyList, deterministic: false, merge: () => undefined }),
  ],
  [
    "a legacy initialize that shares",
    "separate zeros",
    legacyOf({ ...legacyList, initialize: (b) => b.update(0, legacyShared) }),
  ],
  [
    "a legacy evaluate that takes from the buffer",
    "finish keeps the state",
    legacyOf({ ...legacyList, evaluate: (b) => b.getSeq(0).splice(0).length }),
  ],
];
