import { tableOfFrame } from "@foldframe/core/api";
import type { NumberVector } from "@foldframe/core/data";
import fc from "fast-check";
import { expr } from "foldframe";
import { errorOf, testSession } from "../../../../test/support/session";
import { keyedRows, NAMES, register, SETUPS, type KeyedRow } from "./keyed-rows";

const TYPES = ["INNER", "LEFT", "RIGHT", "FULL", "SEMI", "ANTI"] as const;
type Pair = (number | null)[];

/** In the order of the side that streams, which is the right one only in a right join. */
function nestedLoops(
  type: (typeof TYPES)[number],
  left: KeyedRow[],
  right: KeyedRow[],
  match: (l: KeyedRow, r: KeyedRow) => boolean,
): Pair[] {
  if (type === "RIGHT") {
    return nestedLoops("LEFT", right, left, (r, l) => match(l, r)).map((p) => p.toReversed());
  }
  const pairs = left.flatMap((l): Pair[] => {
    const found = right.filter((r) => match(l, r)).map((r) => [l.id, r.id]);
    if (type === "SEMI" || type === "ANTI") {
      return found.length > 0 === (type === "SEMI") ? [[l.id]] : [];
    }
    return found.length > 0 || type === "INNER" ? found : [[l.id, null]];
  });
  const lonely = right.filter((r) => type === "FULL" && !left.some((l) => match(l, r)));
  return [...pairs, ...lonely.map((r) => [null, r.id])];
}

describe.each(SETUPS)("a join %s", (_, { session, numRuns, rowsOf }) => {
  const key = fc.record({ name: fc.constantFrom(...NAMES), nullSafe: fc.boolean() });
  const shape = fc.record({
    keys: fc.array(key, { maxLength: 3 }),
    residual: fc.boolean(),
    inParts: fc.boolean(),
  });

  it("gives the rows of nested loops, in their order", () => {
    fc.assert(
      fc.property(keyedRows(20), keyedRows(20), shape, (left, right, given) => {
        const { keys, residual, inParts } = given;
        register(session, "l", left, inParts);
        register(session, "r", right, inParts);
        const tests = keys.map((k) => `l.${k.name} ${k.nullSafe ? "<=>" : "="} r.${k.name}`);
        const on = [...tests, residual ? "(l.id + 2 * r.id) % 5 < 2" : "true"].join(" AND ");
        const match = (l: KeyedRow, r: KeyedRow): boolean =>
          keys.every((k) => l[k.name] === r[k.name] && (k.nullSafe || l[k.name] !== null)) &&
          (!residual || (l.id + 2 * r.id) % 5 < 2);
        for (const type of TYPES) {
          const items = type === "SEMI" || type === "ANTI" ? "l.id" : "l.id a, r.id b";
          const rows = rowsOf(`SELECT ${items} FROM l ${type} JOIN r ON ${on}`);
          expect([type, rows]).toEqual([type, nestedLoops(type, left, right, match)]);
        }
      }),
      { numRuns },
    );
  });
});

describe("a join", () => {
  const tight = testSession({ memoryLimit: 1_000_000 });

  it("builds the smaller side, whichever that is", () => {
    const sql = "SELECT a.id x, b.id y FROM range(-1, 2) a JOIN range(300000) b ON a.id * 7 = b.id";
    expect(tight.sql(sql).collect()).toEqual([
      { x: 0, y: 0 },
      { x: 1, y: 7 },
    ]);
    const full = "SELECT count(*) n, count(a.id) a FROM range(-1, 2) a FULL JOIN range(2000) b";
    expect(tight.sql(`${full} ON a.id = b.id`).collect()).toEqual([{ n: 2001, a: 3 }]);
  });

  it("streams more pairs than would fit in memory", () => {
    const sql = "SELECT sum(a.id * b.id) s FROM range(1000) a CROSS JOIN range(1000) b";
    expect(tight.sql(sql).collect()).toEqual([{ s: 499_500 ** 2 }]);
  });

  it("is stopped by the memory limit when the built side does not fit", () => {
    const sql = "SELECT * FROM range(3) a LEFT JOIN range(300000) b USING (id)";
    expect(errorOf(() => tight.sql(sql).collect()).message).toMatch(/MEMORY_LIMIT_EXCEEDED. Join/);
  });

  it("groups by a column of the built side, with its missing rows apart", () => {
    tight.fromColumns({ k: [0, 1], name: ["a", "b"] }).createOrReplaceTempView("names");
    const sql = "SELECT name, count(*) n FROM range(5) LEFT JOIN names ON id % 3 = k GROUP BY 1";
    expect(tight.sql(sql).collect()).toEqual([
      { name: "a", n: 2 },
      { name: "b", n: 2 },
      { name: null, n: 1 },
    ]);
  });
});

test("columns that only pass through workers are not copied", () => {
  const session = testSession({ threads: 2 }, { parallelRows: 0, morselRows: 10_000 });
  const k = Int32Array.from({ length: 50_000 }, (_, i) => i % 3);
  const facts = session.fromColumns({ k }).cache();
  const names = session.createDataFrame([0, 1, 2].map((k) => ({ j: k, name: `n${k}` })));
  const [before, after] = [facts, facts.join(names, expr("k = j"))].map(
    (frame) => (tableOfFrame(frame.state, "").columns[0] as NumberVector).values,
  );
  expect(after.buffer === before.buffer).toBe(true);
  expect(Buffer.compare(Buffer.from(after), Buffer.from(k))).toBe(0);
});
