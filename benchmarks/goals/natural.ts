// One natural aggregate over a cached frame, by turns with a plain loop over the same rows as objects.
import { isDeepStrictEqual } from "node:util";
import { createSession, udaf } from "foldframe";
import { NATURAL, type Visit } from "../aggregates/natural";
import { randomWords } from "../data/random";
import { median, reply, request } from "../process";

export interface NaturalTimes {
  readonly first: number;
  readonly repeat: number;
  readonly loop: number;
}

const { name, key, rows, runs, threads } = request<{
  name: string;
  key: "few" | "many";
  rows: number;
  runs: number;
  threads: number;
}>();

const word = randomWords(13);
const random = (): number => word() / 2 ** 32;
const below = (limit: number): number => Math.floor(random() * limit);
const TAGS = Array.from({ length: 50 }, (_, i) => `tag${i}`);
const visits = Array.from({ length: rows }, (_, at): Visit => ({
  few: below(100),
  many: below(20_000),
  at,
  user: below(100_000),
  price: below(10_000) / 100,
  size: random(),
  tag: TAGS[below(TAGS.length)],
  vector: [random(), random(), random()],
}));

const [aggregate, ...columns] = NATURAL[name];
const [one, other] = columns;

function loop(): Map<number, unknown> {
  const states = new Map<number, unknown>();
  for (const visit of visits) {
    const state = states.get(visit[key]) ?? aggregate.zero();
    states.set(
      visit[key],
      aggregate.reduce(state, other ? [visit[one], visit[other]] : visit[one]),
    );
  }
  return new Map([...states].map(([group, state]) => [group, aggregate.finish(state)]));
}

const frame = createSession({ threads }).createDataFrame(visits).cache();
frame.count();
const query = () =>
  frame
    .groupBy(key)
    .agg(udaf(aggregate)(...columns).alias("value"))
    .collect();

function timed<Result>(action: () => Result): [millis: number, Result] {
  const start = performance.now();
  const result = action();
  return [performance.now() - start, result];
}

const turns = Array.from({ length: runs + 1 }, () => [timed(query), timed(loop)] as const);
const [[, answer], [, expected]] = turns[0];
const rounded = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, x: unknown) => (typeof x === "number" ? x.toPrecision(5) : x)),
  );
// A t-digest compresses itself in a random order.
const agrees = (a: unknown, b: unknown): boolean =>
  name === "tdigest"
    ? Math.abs(Number(a) - Number(b)) < 5
    : isDeepStrictEqual(rounded(a), rounded(b));
if (
  answer.length !== expected.size ||
  !answer.every((row) => agrees(row.value, expected.get(row[key])))
) {
  throw new Error(`${name} differs from the plain loop.`);
}
const [repeat, plain] = [0, 1].map((side) => median(turns.slice(1).map((turn) => turn[side][0])));
reply({ first: turns[0][0][0], repeat, loop: plain } satisfies NaturalTimes);
