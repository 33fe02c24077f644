// Aggregates of many styles, each compared with a plain loop over its own functions by every route.
import { runInThisContext } from "node:vm";
import fc from "fast-check";
import { Aggregator, Encoders, udaf, Window } from "foldframe";
import { testSession } from "../../../test/support/session";

/** How the count `n`, the order-dependent hash `h` and its scale `p` are held, made and read. */
const STATES = {
  record: {
    make: "({ n, h, p })",
    read: "[s.n, s.h, s.p]",
    write: "s.n = n; s.h = h; s.p = p;",
    encoder: "product({ n: long, h: long, p: long })",
  },
  tuple: {
    make: "[n, h, p]",
    read: "s",
    write: "s[0] = n; s[1] = h; s[2] = p;",
    encoder: "tuple(double, double, double)",
  },
  nested: {
    make: "({ n, in: { h, p } })",
    read: "[s.n, s.in.h, s.in.p]",
    write: "s.n = n; s.in.h = h; s.in.p = p;",
  },
  blank: {
    make: "({ n, h: n ? h : undefined, p })",
    read: "[s.n, s.h === undefined ? 0 : s.h === null ? NaN : s.h, s.p]",
    encoder: "product({ n: long, h: nullable(long), p: long })",
  },
  late: {
    make: "(n > 2 ? { n, h, p, many: true } : { n, h, p })",
    read: "[s.many || s.n < 3 ? s.n : NaN, s.h, s.p]",
  },
  text: { make: "`${n} ${h} ${p}`", read: "s.split(' ').map(Number)", encoder: "string" },
  bigint: { make: "({ n, h: BigInt(h), p })", read: "[s.n, Number(s.h + 0n), s.p]" },
  map: {
    make: "new Map([['n', n], ['h', h], ['p', p]])",
    read: "[...s.values()]",
    write: "s.set('n', n).set('h', h).set('p', p);",
    encoder: "map(string, long)",
  },
  growing: {
    make: "({ rows: Array.from({ length: n }, (_, at) => ({ at })), h, p })",
    read: "[s.rows.length, s.h, s.p]",
  },
  typed: {
    make: "Int32Array.of(n, h, p)",
    read: "[...s.subarray(0)]",
    write: "s.set([n, h, p]);",
    encoder: "array(int)",
  },
  instance: {
    make: "new Open(n, h, p)",
    read: "s.parts()",
    write: "s.n = n; s.h = h; s.p = p;",
    encoder: "bean(Open, { n: long, h: long, p: long })",
    opaque: true,
  },
  hidden: {
    make: "new Shut(n, h, p)",
    read: "s.parts()",
    write: "s.put(n, h, p);",
    encoder: "custom(array(long), (s) => s.parts(), (a) => new Shut(...a))",
    opaque: true,
  },
  closure: { make: "(() => [n, h, p])", read: "s()", opaque: true },
};

const style = fc.record({
  state: fc.constantFrom(...(Object.keys(STATES) as (keyof typeof STATES)[])),
  zero: fc.constantFrom("fresh", "frozen", "constant"),
  update: fc.constantFrom("new", "in place"),
  helpers: fc.boolean(),
  factor: fc.constantFrom("31", "FACTOR", "factor", "this.factor", "TABLE[1]", "(calls++, 31)"),
  form: fc.constantFrom("object", "class"),
  encoded: fc.boolean(),
});

function write({ state, zero, update, helpers, factor, form, encoded }): {
  source: string;
  canSave: boolean;
} {
  const { make, read, write, encoder, opaque } = STATES[state];
  const made = helpers ? "make(n, h, p)" : make;
  const readOf = (name) => (helpers ? `read(${name})` : read.replace(/\bs\b/g, name));
  const result =
    update === "in place" && write && zero === "fresh" ? `${write} return s;` : `return ${made};`;
  // A state that is the constant counts for nothing, and a copy of it would count for much.
  const start = (name) =>
    zero === "fresh" ? readOf(name) : `${name} === EMPTY ? [0, 0, 1] : ${readOf(name)}`;
  const methods = [
    `zero() { ${zero === "fresh" ? `const n = 0, h = 0, p = 1; return ${made};` : "return EMPTY;"} }`,
    `reduce(s, x) { const [m, g, q] = ${start("s")}, k = ${factor};
      const n = m + 1, h = (g * k + x) % 1009, p = (q * k) % 1009; ${result} }`,
    `merge(s, t) { if (t === EMPTY) return s; const [m, g, q] = ${start("s")}, [o, i, r] = ${readOf("t")};
      const n = m + o, h = (g * r + i) % 1009, p = (q * r) % 1009; ${result} }`,
    `finish(s) { const [n, h] = ${start("s")}; return n * 10000 + h; }`,
  ];
  const bufferEncoder = encoded && encoder ? encoder : "undefined";
  const source = `"use strict"; (Aggregator, { product, tuple, map, array, bean, custom, nullable, int, long, double, string }, factor) => {
    class Open { constructor(n = 0, h = 0, p = 1) { this.n = n; this.h = h; this.p = p; } parts() { return [this.n, this.h, this.p]; } }
    class Shut { #all; constructor(...all) { this.#all = all; } put(...all) { this.#all = all; } parts() { return [...this.#all]; } }
    const make = (n, h, p) => ${make}, read = (s) => ${read};
    const FACTOR = 31, TABLE = [7, 31];
    const EMPTY = ${zero === "fresh" ? "undefined" : zero === "frozen" && state !== "typed" ? "Object.freeze(make(1, 500, 2))" : "make(1, 500, 2)"};
    let calls = 0;
    return ${form === "object" ? `{ factor, bufferEncoder: ${bufferEncoder}, ${methods.join(",")} }` : `new (class extends Aggregator { factor = factor; bufferEncoder = ${bufferEncoder}; ${methods.join("\n")} })()`};
  }`;
  return { source, canSave: !opaque || bufferEncoder !== "undefined" };
}

const tiny = { parallelRows: 1, batchRows: 4, morselRows: 12, cachedGroups: 3, partitionGroups: 8 };
const sessions = [testSession(), testSession({}, tiny), testSession({ threads: 3 }, tiny)];

const ROUTES = fc.record({
  session: fc.nat(sessions.length - 1),
  cached: fc.boolean(),
  length: fc.integer({ min: 1, max: 60 }),
  groups: fc.constantFrom(1, 2, 9),
  waits: fc.boolean(),
});

test("every route gives the answer of a plain loop", async () => {
  await fc.assert(
    fc.asyncProperty(style, ROUTES, async (chosen, { session, cached, length, groups, waits }) => {
      const { source, canSave } = write(chosen);
      const code = runInThisContext(source)(Aggregator, Encoders, 31);
      const rows = Array.from({ length }, (_, id) => ({
        id,
        k: (id * 5) % groups,
        x: (id * 37) % 101,
      })).filter(({ id }) => id % 7 !== 3);
      const loop = (some) =>
        code.finish(some.reduce((state, { x }) => code.reduce(state, x), code.zero()));
      const keys = [...new Set(rows.map(({ k }) => k))].sort();
      const byKey = keys.map((k) => loop(rows.filter((row) => row.k === k)));
      const framed = (back: number) =>
        rows.map(({ id, k }) =>
          loop(rows.filter((row) => row.k === k && row.id <= id).slice(-1 - back)),
        );

      const all = sessions[session]
        .range(length)
        .selectExpr("id", `id * 5 % ${groups} AS k`, "id * 37 % 101 AS x");
      const frame = (cached ? all.cache() : all).filter("id % 7 <> 3");
      const f = udaf(code);
      const v = f("x").alias("v");
      const values = async (query) =>
        (waits ? await query.collectAsync() : query.collect()).map((row) => row.v);
      const over = (window) => frame.withColumn("v", f("x").over(window)).orderBy("id");
      const ordered = Window.partitionBy("k").orderBy("id");

      expect(await values(frame.groupBy("k").agg(v).orderBy("k"))).toEqual(byKey);
      expect(await values(frame.agg(v))).toEqual([loop(rows)]);
      expect(await values(frame.rollup("k").agg(v).orderBy("k"))).toEqual([loop(rows), ...byKey]);
      expect(await values(over(ordered))).toEqual(framed(Infinity));
      expect(await values(over(ordered.rowsBetween(-2, 0)))).toEqual(framed(2));
      const saved = frame
        .selectExpr("k", "x", "id DIV 16 AS part")
        .groupBy("k", "part")
        .agg(f.state("x").alias("s"));
      const merged = values(
        saved.orderBy("part").groupBy("k").agg(f.mergeStates("s").alias("v")).orderBy("k"),
      );
      if (canSave) expect(await merged).toEqual(byKey);
      else await expect(merged).rejects.toMatchObject({ code: "MISSING_BUFFER_ENCODER" });
    }),
    { numRuns: Number(process.env.RUNS ?? 30) },
  );
});
