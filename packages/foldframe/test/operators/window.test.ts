import fc from "fast-check";
import {
  aggregator,
  col,
  lag,
  nthValue,
  ntile,
  rank,
  udaf,
  Window,
  type DataFrame,
} from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { comparing, keyedRows, NAMES, ordering, orderText, register, SETUPS } from "./keyed-rows";
import type { KeyedRow, Name, Ordering } from "./keyed-rows";
import { digitsOf, registerOrderSensitive } from "./order-sensitive";

/** The values of the column `small`, which RANGE frames measure. */
const SMALL = [-2, 0, 1, 3];

interface Frame {
  readonly unit: "ROWS" | "RANGE";
  /** Signed distances, infinite for unbounded. */
  readonly edges: readonly number[];
}

const distance = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.integer({ min: -15, max: 15 }));
const frames = fc
  .tuple(fc.constantFrom("ROWS", "RANGE"), distance, distance, fc.nat(3), fc.nat(3))
  .map(([unit, a, b, open, close]): Frame => {
    const edges = [open ? Math.min(a, b) : -Infinity, close ? Math.max(a, b) : Infinity];
    return { unit, edges };
  });
const partitionings = fc.array(fc.constantFrom(...NAMES), { maxLength: 2 });

function frameText({ unit, edges }: Frame): string {
  const edge = (n: number): string =>
    n === 0
      ? "CURRENT ROW"
      : `${Number.isFinite(n) ? Math.abs(n) : "UNBOUNDED"} ${n < 0 ? "PRECEDING" : "FOLLOWING"}`;
  return `${unit} BETWEEN ${edges.map(edge).join(" AND ")}`;
}

function rowsInFrame(part: KeyedRow[], at: number, frame: Frame, key: Ordering): KeyedRow[] {
  const place = ({ small }: KeyedRow, i: number): number => {
    if (frame.unit === "ROWS") return i;
    if (small === null) return key.nullsLast ? 1000 : -1000;
    return key.descending ? -SMALL[small] : SMALL[small];
  };
  const here = place(part[at], at);
  const isNull = frame.unit === "RANGE" && part[at].small === null;
  const [from, to] = frame.edges.map((n) => (isNull && Number.isFinite(n) ? here : here + n));
  return part.filter((row, i) => place(row, i) >= from && place(row, i) <= to);
}

/** `model` for each row of each sorted partition, in the order of Spark's output. */
function perRow(
  rows: KeyedRow[],
  by: Name[],
  order: Ordering[],
  model: (part: KeyedRow[], at: number) => unknown[],
): unknown[][] {
  const partitions = by.map((name) => ({ name, descending: false, nullsLast: false }));
  const sorted = rows.toSorted(comparing([...partitions, ...order]));
  return sorted.map((row) => {
    const part = sorted.filter((other) => comparing(partitions)(row, other) === 0);
    return [row.id, ...model(part, part.indexOf(row))];
  });
}

function query(calls: string[], by: Name[], order: Ordering[], frame = ""): string {
  const items = calls.map((call, i) => `${call} OVER w c${i}`).join();
  const partition = by.length > 0 ? `PARTITION BY ${by.join()}` : "";
  return `SELECT id, ${items} FROM t WINDOW w AS (${partition} ORDER BY ${orderText(order)} ${frame})`;
}

const smallOf = (row: KeyedRow | undefined) => SMALL[row?.small ?? -1] ?? null;
const present = (rows: KeyedRow[]) => rows.filter(({ small }) => small !== null);

describe.each(SETUPS)("a window %s", (_, { session, numRuns, rowsOf }) => {
  beforeAll(() => registerOrderSensitive(session));

  it("gives every kind of aggregate the rows of each frame, in order", () => {
    const calls = [
      ...["collect_list", "typed_list", "legacy_list"].map((name) => `${name}(id)`),
      ...["typed_digits(id)", "legacy_digits(id)", "count(*)", "sum(id)", "last(id)"],
      ...["nth_value(small, 2)", "nth_value(small, 2) IGNORE NULLS"],
    ];
    fc.assert(
      fc.property(keyedRows(50), partitionings, ordering, frames, (rows, by, direction, frame) => {
        register(session, "t", rows);
        const key: Ordering = { ...direction, name: "small" };
        const expected = perRow(rows, by, [key], (part, at) => {
          const inFrame = rowsInFrame(part, at, frame, key);
          const ids = inFrame.map(({ id }) => id);
          const sum = ids.length > 0 ? ids.reduce((a, b) => a + b) : null;
          const plain = [digitsOf(ids), digitsOf(ids), ids.length, sum, ids.at(-1) ?? null];
          return [ids, ids, ids, ...plain, smallOf(inFrame[1]), smallOf(present(inFrame)[1])];
        });
        expect(rowsOf(query(calls, by, [key], frameText(frame)))).toEqual(expected);
      }),
      { numRuns },
    );
  });

  it("ranks rows, and reads other rows of the partition", () => {
    const orders = fc.array(ordering, { minLength: 1, maxLength: 2 });
    fc.assert(
      fc.property(keyedRows(40), partitionings, orders, fc.nat(4), (rows, by, order, k) => {
        register(session, "t", rows, k % 2 === 0);
        const [n, compare] = [k + 1, comparing(order)];
        const calls = [
          ...["row_number()", "rank()", "dense_rank()", "percent_rank()", "cume_dist()"],
          ...[`ntile(${n})`, `lag(small, ${k})`, `lead(small, ${n}, id)`],
          ...[`lag(small, ${n}, 9) IGNORE NULLS`, `lead(small, ${n}) IGNORE NULLS`],
        ];
        const expected = perRow(rows, by, order, (part, at) => {
          const before = part.filter((row) => compare(row, part[at]) < 0);
          const upTo = part.filter((row) => compare(row, part[at]) <= 0);
          const steps = before.filter((row, i) => compare(row, part[i + 1]) !== 0);
          return [
            ...[at + 1, before.length + 1, steps.length + 1],
            ...[before.length / Math.max(1, part.length - 1), upTo.length / part.length],
            part.map((_, i) => (i % n) + 1).sort()[at],
            smallOf(part[at - k]),
            at + n < part.length ? smallOf(part[at + n]) : part[at].id,
            smallOf(present(part.slice(0, at)).at(-n)) ?? 9,
            smallOf(present(part.slice(at + 1))[k]),
          ];
        });
        expect(rowsOf(query(calls, by, order))).toEqual(expected);
      }),
      { numRuns },
    );
  });

  it("names the partition in which a user's code failed", () => {
    const picky = aggregator({
      zero: () => 0,
      reduce(total, x: number) {
        if (x === 77) throw new Error("not 77");
        return total + x;
      },
      merge: (a, b) => a + b,
      finish: (total) => total,
    });
    session.udf.register("picky", udaf(picky));
    for (const frame of ["", "ORDER BY id", "ORDER BY id ROWS 4 PRECEDING"]) {
      const sql = `SELECT picky(id) OVER (PARTITION BY k ${frame}) FROM (SELECT id, id % 5 k FROM range(99))`;
      expect(errorOf(() => rowsOf(sql)).message).toMatch(/reduce in partition \{k: 2\}.*not 77/);
    }
  });
});

describe("a window", () => {
  const session = testSession({}, { batchRows: 64 });

  it.each([10, 1000])("takes a few calls a row for frames of %i rows", (width) => {
    let calls = 0;
    const total = aggregator({
      zero: () => 0,
      reduce: (sum, x: number) => (calls++, sum + x),
      merge: (a, b) => (calls++, a + b),
      finish: (sum) => sum,
    });
    const window = Window.orderBy("id").rowsBetween(1 - width, 0);
    const rows = session.range(4000).select(udaf(total)("id").over(window).alias("sum")).collect();
    expect(rows.at(-1)).toEqual({ sum: width * 4000 - (width * (width + 1)) / 2 });
    expect(calls).toBeLessThan(7 * 4000);
  });

  it("adds up a running sum in the order of the rows", () => {
    const sql = "SELECT sum(x) OVER (ORDER BY i) s FROM VALUES (1, 1e16), (2, 1d), (3, 1d) t(i, x)";
    expect(session.sql(sql).collect()).toEqual([{ s: 1e16 }, { s: 1e16 }, { s: 1e16 }]);
  });

  it("has fluent functions, under Spark's column names", () => {
    const window = Window.orderBy("id");
    const frame = session.fromColumns({ id: [1, 2], s: ["a", "b"] });
    const columns = [rank(), ntile(2), lag("s", 1, "none"), nthValue(col("s"), 2)];
    const result = frame.select(...columns.map((column) => column.over(window)));
    const names = result.columns.map((name) => name.split(" OVER")[0]);
    expect(names).toEqual(["RANK()", "ntile(2)", "lag(s, 1, none)", "nth_value(s, 2)"]);
    expect(result.collect().map(Object.values)).toEqual([
      [1, 1, "none", null],
      [2, 2, "a", "b"],
    ]);
  });

  it.each(["ntile(0)", "ntile(NULL)", "nth_value(id, -1)", "lag(id, id)", "lag(id, 1, true)"])(
    "refuses %s",
    (call) => {
      const refusal = errorOf(() => session.sql(`SELECT ${call} OVER (ORDER BY id) FROM range(1)`));
      expect(refusal.code).toMatch(/^DATATYPE_MISMATCH/);
    },
  );

  it("measures a range of timestamps by an interval", () => {
    const sql =
      "SELECT avg(t) OVER (ORDER BY t DESC RANGE INTERVAL 1 MINUTE PRECEDING) s " +
      "FROM (SELECT timestamp_seconds(id * id * 20) t FROM range(4))";
    expect(session.sql(sql).collect()).toEqual([180, 80, 50, 10].map((s) => ({ s })));
  });

  it("does not count the rows of earlier windows against the memory limit", () => {
    let frame: DataFrame = testSession({ memoryLimit: 2_500_000 }).range(20_000).toDF("n");
    for (let i = 0; i < 12; i++) {
      frame = frame.select(
        rank()
          .over(Window.orderBy(col("n").desc()))
          .alias("n"),
      );
    }
    expect(frame.first()).toEqual({ n: 1 });
  });

  it("is stopped by the memory limit when its results do not fit", () => {
    const sql = "SELECT collect_list(id) OVER (ORDER BY id) FROM range(3000)";
    const refusal = errorOf(() => testSession({ memoryLimit: 2_000_000 }).sql(sql).collect());
    expect(refusal.message).toMatch(/MEMORY_LIMIT_EXCEEDED. Window/);
  });
});
