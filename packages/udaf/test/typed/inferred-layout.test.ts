import { udaf } from "foldframe";
import { testSession } from "../../../../test/support/session";
import { inferLayout } from "../../src/typed/inferred-aggregate";

const sessions = [1, 3].map((threads) =>
  testSession({ threads }, { parallelRows: 1, batchRows: 8, morselRows: 20 }),
);
const ROWS = 400;

const base = {
  zero: () => ({ n: 0, s: 0 }),
  reduce: (b, x) => ({ n: b.n + 1, s: b.s + x }),
  merge: (a, b) => ({ n: a.n + b.n, s: a.s + b.s }),
  finish: (b) => JSON.stringify(b).length + b.n * 1e6 + Number(b.s) * 100,
};

const FLAT = {
  "a new record": {},
  "a spread": { reduce: (b, x) => ({ ...b, s: b.s + x }) },
  "a pattern": { reduce: ({ n, s }, x) => (x % 2 ? { n, s } : { n: n + 1, s: s + x }) },
  "a change in place": {
    reduce(b, x) {
      if (x > 9) b.s += x;
      return b;
    },
  },
  "a tuple": {
    zero: () => [0, false],
    reduce: (b, x) => [b[0] + x, x > 7 || b[1]],
    merge: ([n, p], [m, q]) => [n + m, p || q],
    finish: (b) => (b[1] === true ? b[0] : -1),
  },
  "a number": { zero: () => 0, reduce: (b, x) => b + x, merge: (a, b) => a + b, finish: (b) => b },
  "a field that turns to text": {
    reduce: (b, x) => ({ n: b.n + 1, s: x === 300 ? String(b.s) : Number(b.s) + x }),
    merge: (a, b) => ({ n: a.n + b.n, s: Number(a.s) + Number(b.s) }),
  },
  "a merge that turns to text": {
    merge: (a, b) => ({ n: a.n + b.n, s: String(Number(a.s) + Number(b.s)) }),
    finish: (b) => b.n + Number(b.s),
  },
  "a number that turns to null": {
    zero: () => 0,
    reduce: (b, x) => (b === null || x === 301 ? null : b + x),
    merge: (a, b) => (a === null || b === null ? null : a + b),
    finish: (b) => b ?? -1,
  },
};

const LIVE = {
  "a late field": {
    reduce: (b, x) => (x === 399 && (b.last = x), b),
    merge: (a, b) => ({ ...a, ...b }),
  },
  "a late spread field": {
    reduce: (b, x) => (x === 399 ? { ...b, last: x } : b),
    merge: (a, b) => ({ ...a, ...b }),
  },
  "a computed key": {
    reduce: (b, x) => ((b[x === 399 ? "last" : "n"] = 1), b),
    merge: (a, b) => ({ ...a, ...b }),
  },
  "another order": { reduce: (b, x) => ({ s: b.s + x, n: b.n + 1 }) },
  "a state that is passed on": { reduce: (b, x) => Object.assign(b, { s: b.s + x }) },
  "a state in a closure": { reduce: (b, x) => ([x].forEach((y) => (b.s += y)), b) },
  "a zero that calls": { zero: () => ({ n: 0, s: Math.abs(0) }) },
  "a list": { zero: () => ({ n: 0, s: [] }), reduce: (b) => b, merge: (a) => a },
};

test.each([
  ...Object.entries(FLAT).map(([name, parts]) => [name, true, parts] as const),
  ...Object.entries(LIVE).map(([name, parts]) => [name, false, parts] as const),
])("%s (flat: %s) gives the answer of a plain loop", (_, flat, parts) => {
  const code: any = { ...base, ...parts };
  expect(inferLayout(code) !== undefined).toBe(flat);
  const expected = [0, 1, 2].map((k) => {
    let state = code.zero();
    for (let id = k; id < ROWS; id += 3) state = code.reduce(state, id);
    return { k, v: code.finish(state) };
  });
  for (const session of sessions) {
    const keyed = session.range(ROWS).selectExpr("id", "id % 3 AS k").cache();
    expect(keyed.groupBy("k").agg(udaf(code)("id").alias("v")).orderBy("k").collect()).toEqual(
      expected,
    );
  }
});

test("no call is repeated when a state stops being flat", () => {
  const seen: number[] = [];
  const f = udaf({
    ...base,
    reduce: (b, x) => (seen.push(x), { n: b.n + 1, s: x === 70 ? "text" : 0 }),
  } as any);
  sessions[0].range(ROWS).agg(f("id")).collect();
  expect(seen).toEqual([...Array(ROWS).keys()]);
});
