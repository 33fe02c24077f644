import type { Session } from "foldframe";
import { mixWord } from "../../../core/src/data/values/hash";

const SCHEMA = `id INT, i INT, small INT, l BIGINT, wide BIGINT, d DOUBLE, m DECIMAL(12, 2), b BOOLEAN,
  day DATE, ts TIMESTAMP, few STRING, many STRING, ascii STRING`;

const WORDS = ["", "a", "ab", "web", "é", "aéb", "😀x", "x_y", "100%", "12", "-7", " pad "];
const DOUBLES = [0, -0, NaN, Infinity, -Infinity, 0.5, -2.5, 1.005, 1e300];
/** Ten days before the clocks of Europe and America change. */
const START = Date.UTC(2025, 2, 1);

/** Makes the view `t`: a column of each kind of storage, with awkward values and, in most, nulls. */
export function createRandomTable(sessions: Session[], seed: number, length: number): void {
  const rows = Array.from({ length }, (_, id) => {
    let draws = 0;
    const below = (n: number) => (mixWord(mixWord(mixWord(seed, id), draws++), 1) >>> 4) % n;
    const pick = (list) => list[below(list.length)];
    const orNull = (value) => (below(9) === 0 ? null : value);
    const instant = START + Math.floor((id * 40 * 86_400_000) / length) + below(50_000);
    return [
      id,
      orNull(below(2001) - 1000),
      below(5),
      orNull(below(200) === 0 ? 2 ** 52 + below(9) : below(100_000) - 500),
      orNull(pick([-1n, 1n]) * ((BigInt(below(4)) << 60n) + BigInt(below(40)))),
      orNull(below(30) === 0 ? pick(DOUBLES) : (below(4001) - 2000) / 8),
      orNull(`${below(2000) - 1000}.${below(100)}`),
      orNull(below(2) === 0),
      orNull(new Date((below(70_000) - 2000) * 86_400_000)),
      new Date(instant),
      orNull(pick(WORDS)),
      orNull(`${pick(WORDS)}/${below(length)}/${pick(WORDS)}`),
      `http://s${below(30)}.example/p${below(length)}`,
    ];
  });
  for (const session of sessions)
    session.createDataFrame(rows, SCHEMA).createOrReplaceTempView("t");
}

/** The rows as text, or the code of the refusal. */
export function outcomeOf(session: Session, sql: string): string[] | string {
  const text = (_, v) =>
    typeof v === "bigint" || Object.is(v, -0) || (typeof v === "number" && !Number.isFinite(v))
      ? `${Object.is(v, -0) ? "-" : ""}${v}`
      : v;
  try {
    return session
      .sql(sql)
      .collect()
      .map((row) => JSON.stringify(row, text));
  } catch (error) {
    if (error.code === undefined || /INTERNAL|PARSE|UNRESOLVED|DATATYPE/.test(error.code))
      throw error;
    return error.code;
  }
}
