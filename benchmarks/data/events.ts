import { randomWords } from "./random";
import type { GeneratedColumn } from "./tables";

const START = Date.UTC(2025, 0, 1);
const DEVICES = ["ios", "android", "web", "tv"];

/** A log of web events, one every six seconds, with skewed keys and URLs of which half are unique. */
export function generateEvents(rows: number): GeneratedColumn[] {
  const word = randomWords(5);
  const uniform = (): number => word() / 2 ** 32;
  /** From 1 up to `n`, with as many rows in each power of ten as in the next. */
  const skewed = (n: number): number => Math.floor(n ** uniform());
  const column = <Cell>(make: (row: number) => Cell): Cell[] =>
    Array.from({ length: rows }, (_, row) => make(row));
  const userId = (): bigint => {
    const own = randomWords(Math.imul(skewed(2_000_000), 0x2545f491));
    return (BigInt(own() >>> 1) << 32n) | BigInt(own());
  };
  const status = (u: number): number => (u < 0.93 ? 200 : u < 0.98 ? 404 : 500);
  const url = (): string =>
    `https://site${skewed(3000)}.example/p/${skewed(100_000)}?ref=${word() % 3}`;
  const phrase = (): string | null =>
    uniform() < 0.8 ? null : `term ${skewed(300_000)} w${word() % 5}`;
  return [
    {
      name: "ts",
      type: "timestamp",
      values: column((row) => new Date(START + row * 6000 + (word() % 5000))),
    },
    { name: "user_id", type: "bigint", values: BigInt64Array.from(column(userId)) },
    { name: "country", type: "string", values: column(() => `c${skewed(200)}`) },
    { name: "device", type: "string", values: column(() => DEVICES[word() % 4]) },
    { name: "url", type: "string", values: column(url) },
    { name: "phrase", type: "string", values: column(phrase) },
    { name: "status", type: "int", values: Int32Array.from(column(() => status(uniform()))) },
    {
      name: "latency",
      type: "double",
      values: Float64Array.from(column(() => Math.round(100 * Math.exp(7 * uniform())) / 100)),
    },
    { name: "bytes", type: "int", values: Int32Array.from(column(() => word() % 50_000)) },
  ];
}
