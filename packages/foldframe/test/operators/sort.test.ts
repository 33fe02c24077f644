import fc from "fast-check";
import { errorOf, testSession } from "../../../../test/support/session";
import { comparing, keyedRows, ordering, orderText, register, SETUPS } from "./keyed-rows";

describe.each(SETUPS)("a sort %s", (_, { session, numRuns, rowsOf }) => {
  it("is stable, follows Spark's order, and stops at its limit", () => {
    const keys = fc.array(ordering, { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(keyedRows(90), keys, fc.boolean(), fc.nat(30), (rows, by, inParts, limit) => {
        register(session, "t", rows, inParts);
        const expected = rows.toSorted(comparing(by)).map(({ id }) => [id]);
        const sql = `SELECT id FROM t ORDER BY ${orderText(by)}`;
        expect(rowsOf(sql)).toEqual(expected);
        expect(rowsOf(`${sql} LIMIT ${limit}`)).toEqual(expected.slice(0, limit));
      }),
      { numRuns },
    );
  });
});

describe("a sort", () => {
  const session = testSession({}, { batchRows: 256 });

  it.each([
    ["", "é"],
    ["a long shared beginning ", "😀"],
    ["", "\ud800"],
  ])("orders thousands of strings like %j…%j by code point", (prefix, special) => {
    const unit = fc.constantFrom("a", "b", "\0", "\uffff", special);
    const texts = fc.sample(fc.string({ unit, maxLength: 9 }), 4000).map((s) => prefix + s);
    const points = (s: string): string =>
      Array.from(s, (c) => c.codePointAt(0)!.toString(16).padStart(6, "0")).join("");
    // A lone surrogate sorts as the start of a pair would.
    const keys = new Map(texts.map((s) => [s, points(s.replaceAll("\ud800", "\u{10000}"))]));
    const expected = texts.toSorted((a, b) => (keys.get(a)! < keys.get(b)! ? -1 : 1));
    const sorted = session.fromColumns({ s: texts }).orderBy("s").collect();
    expect(sorted.map(({ s }) => s).join()).toBe(expected.join());
  });

  it("orders thousands of doubles of every size, and then sorted ones", () => {
    const values = Float64Array.from(fc.sample(fc.double({ noNaN: true }), 5000), (x) => x + 0);
    const sorted = session.fromColumns({ x: values }).orderBy("x").cache();
    for (const frame of [sorted, sorted.orderBy("x")]) {
      expect(frame.collect().map(({ x }) => x)).toEqual([...values.toSorted()]);
    }
  });

  it("keeps only a few rows for a limit, and is stopped by the memory limit without one", () => {
    const tight = testSession({ memoryLimit: 1_000_000 });
    const sql = "SELECT id FROM range(200000) ORDER BY id % 1000 DESC";
    expect(tight.sql(`${sql} LIMIT 2`).collect()).toEqual([{ id: 999 }, { id: 1999 }]);
    expect(errorOf(() => tight.sql(sql).collect()).message).toMatch(/MEMORY_LIMIT_EXCEEDED. Sort/);
  });
});
