import { aggregator, Aggregators, Encoders, udaf, Window } from "foldframe";
import { testSession } from "../../../../test/support/session";

const sessions = [1, 3].map((threads) =>
  testSession({ threads }, { parallelRows: 1, batchRows: 8, morselRows: 20 }),
);
const ROWS = 400;
const keyed = sessions.map((session) =>
  session.range(ROWS).selectExpr("id", "id % 3 AS k").cache(),
);

beforeEach(() => jest.spyOn(console, "log").mockImplementation(() => {}));

const base = {
  zero: () => ({ n: 0, s: 0 }),
  reduce: (b, x) => ({ n: b.n + 1, s: b.s + x }),
  merge: (a, b) => ({ n: a.n + b.n, s: a.s + b.s }),
  finish: (b) => JSON.stringify(b).length + b.n * 1e6 + Number(b.s) * 100,
};
const spreading = (a, b) => ({ ...a, ...b, n: a.n + b.n, s: a.s + b.s });
const made = (n, s) => ({ n, s });
const START = { n: 0, s: 0 };
const EMPTY = Object.freeze({ n: 0, s: 0 });
const FULL = Object.freeze({ n: 1, s: 1 });
const marked = new WeakSet();
const { double, product } = Encoders;

class Mean {
  n = 0;
  s = 0;
  add(n, s) {
    this.n += n;
    this.s += s;
    return this;
  }
  get value() {
    return this.s / this.n;
  }
}
class Doubled extends Mean {
  get value() {
    return 2 * super.value;
  }
}
class Hidden {
  #n = 0;
  s = 0;
  add(n, s) {
    this.#n += n;
    this.s += s;
    return this;
  }
  get n() {
    return this.#n;
  }
  get value() {
    return this.s / this.#n;
  }
}
const byMethods = {
  reduce: (m, x) => m.add(1, x),
  merge: (a, b) => a.add(b.n, b.s),
  finish: (m) => m.value,
};
const listed = {
  merge: (a, b) => a.map((x, i) => x + b[i]),
  finish: (b) => Number(Object.values(b).join("")),
};

const FLAT = {
  "a new record": {},
  "a spread": { reduce: (b, x) => ({ ...b, s: b.s + x }) },
  "a pattern": { reduce: ({ n, s }, x) => (x % 2 ? { n, s } : { n: n + 1, s: s + x }) },
  "a change in place": { reduce: (b, x) => (x > 9 && (b.s += x), b) },
  "Object.assign": { reduce: (b, x) => Object.assign(b, { s: b.s + x }), finish: (b) => b.s },
  "a callback": { reduce: (b, x) => ([x].forEach((y) => (b.s += y)), b) },
  "a helper": { zero: () => made(0, 0), reduce: (b, x) => made(b.n + 1, b.s + x) },
  "a copied constant": { zero: () => ({ ...START }) },
  "a call of merge": {
    reduce(b, x) {
      return this.merge(b, { n: 1, s: x });
    },
  },
  "another order that nothing sees": {
    reduce: (b, x) => ({ s: b.s + x, n: b.n + 1 }),
    finish: (b) => b.s / b.n,
  },
  "a class": { zero: () => new Mean(), ...byMethods },
  "a subclass of the bean": {
    zero: () => new Doubled(),
    ...byMethods,
    bufferEncoder: Encoders.bean(Mean, { n: double, s: double }),
  },
  "a tuple": {
    zero: () => [0, false],
    reduce: (b, x) => [b[0] + x, x > 7 || b[1]],
    merge: ([n, p], [m, q]) => [n + m, p || q],
    finish: (b) => (b[1] === true ? b[0] : -1),
  },
  "a short array in a loop": {
    ...listed,
    zero: () => new Array(3).fill(0),
    reduce(b, x) {
      for (let i = 0; i < 3; i++) b[i] += x % (i + 2);
      return b;
    },
  },
  "an array that grows late": {
    zero: () => [0, 0, 0],
    reduce: (b, x) => ((b[0] += x), x === 390 && (b[3] = 7), b),
    merge: (a, b) => ((a[0] += b[0]), b.length > 3 && (a[3] = b[3]), a),
    finish: listed.finish,
  },
  "a nested record": {
    zero: () => ({ n: 0, span: { low: Infinity, high: -Infinity } }),
    reduce: (b, x) => ({
      n: b.n + 1,
      span: { low: Math.min(b.span.low, x), high: Math.max(b.span.high, x) },
    }),
    merge: (a, b) => ({
      n: a.n + b.n,
      span: { low: Math.min(a.span.low, b.span.low), high: Math.max(a.span.high, b.span.high) },
    }),
    finish: (b) => b.n + b.span.high - b.span.low,
  },
  "fields that start empty": {
    zero: () => ({ first: undefined, last: null }),
    reduce: (b, x) =>
      x < 50 ? b : { first: b.first === undefined ? x : b.first, last: x === 398 ? NaN : x },
    merge: (a, b) => ({
      first: a.first === undefined ? b.first : a.first,
      last: b.last === null ? a.last : b.last,
    }),
    finish: (b) => b.first * 1000 + b.last,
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
  "a late field": { reduce: (b, x) => (x === 399 && (b.last = x), b), merge: spreading },
  "a late field that the encoder lacks": {
    reduce: (b, x) => (x === 399 && (b.last = x), b),
    merge: (a) => a,
    finish: (b) => b.n,
    bufferEncoder: product({ n: double, s: double }),
  },
  "a late field from a helper": {
    reduce: (b, x) => (x === 399 ? spreading(b, { n: 0, s: 0, last: x }) : b),
    merge: spreading,
  },
  "a computed key": { reduce: (b, x) => ((b[x === 399 ? "last" : "n"] = 0), b), merge: spreading },
  "an index that may be negative": {
    zero: () => [0, 0],
    reduce: (b, x) => ((b[398 - x < 0 ? -1 : 0] = 5), b),
    merge: Object.assign,
    finish: listed.finish,
  },
  "another order": { reduce: (b, x) => ({ s: b.s + x, n: b.n + 1 }) },
  "a frozen zero": {
    zero: () => EMPTY,
    reduce: (b, x) => (b === EMPTY ? made(1, x + 5) : b),
    merge: (a, b) => (a === EMPTY ? b : a),
  },
  "a late constant": {
    reduce: (b, x) => (x > 390 ? FULL : b),
    merge: (a, b) => b,
    finish: (b) => Number(b === FULL),
  },
  "a state that is remembered": {
    reduce: (b) => (marked.has(b) ? ((b.n = 1), b) : (marked.add(b), b)),
  },
  "a late subclass": {
    ...byMethods,
    zero: () => new Mean(),
    reduce: (m, x) => (x === 399 ? new Doubled().add(m.n, m.s) : m.add(1, x)),
    merge: (a, b) => b.add(a.n, a.s),
  },
  "a private field": {
    zero: () => new Hidden(),
    ...byMethods,
    bufferEncoder: Encoders.bean(Hidden, { s: double }),
  },
  "a getter": {
    zero: () => ({
      n: 0,
      s: 0,
      get value() {
        return this.s / this.n;
      },
    }),
    reduce: (b, x) => (b.n++, (b.s += x), b),
    merge: (a, b) => ((a.n += b.n), (a.s += b.s), a),
    finish: (b) => b.value,
    bufferEncoder: product({ n: double, s: double, value: double }),
  },
  "one object in two places": {
    zero: () => ({ a: { n: 0 }, b: { n: 0 } }),
    reduce: (s) => (s.a.n++, { a: s.a, b: s.a }),
    merge: (s, t) => ((s.a.n += t.a.n), { a: s.a, b: s.a }),
    finish: (s) => s.b.n + Number(s.a === s.b),
  },
  "a list": { zero: () => ({ n: 0, s: [] }), reduce: (b) => b, merge: (a) => a },
};

const folded = (code, ids: number[]) =>
  code.finish(ids.reduce((state, id) => code.reduce(state, id), code.zero()));
const idsOf = (k: number) => [...Array(ROWS).keys()].filter((id) => id % 3 === k);

test.each([
  ...Object.entries(FLAT).map(([name, parts]) => [name, true, parts] as const),
  ...Object.entries(LIVE).map(([name, parts]) => [name, false, parts] as const),
])("%s (flat: %s) gives the answer of a plain loop", (_, flat, parts) => {
  const code: any = { ...base, ...parts };
  const expected = [0, 1, 2].map((k) => ({ k, v: folded(code, idsOf(k)) }));
  for (const frame of keyed) {
    const query = frame.groupBy("k").agg(udaf(code)("id").alias("v")).orderBy("k");
    expect(query.explain()).toContain(
      flat ? "Its state is flat." : "Its state is kept as objects, because",
    );
    expect(query.collect()).toEqual(expected);
  }
});

test("combinations, grouping sets and windows are flat too", () => {
  const mean = aggregator({ ...base, finish: (b) => b.s / b.n });
  const f = udaf(Aggregators.all({ odd: mean.where((x: number) => x % 2 === 1).orNull(), mean }));
  const [rolled, slid] = [
    keyed[1].rollup("k").agg(f("id").alias("v")).filter("k IS NULL"),
    keyed[1].select(f("id").over(Window.orderBy("id").rowsBetween(-3, 0)).alias("v")),
  ];
  for (const query of [rolled, slid]) expect(query.explain()).toContain("Its state is flat.");
  expect(rolled.first().v).toEqual({ odd: 200, mean: 199.5 });
  expect(slid.take(5)[4].v).toEqual({ odd: 2, mean: 2.5 });
});

test("no call is repeated when a state stops being flat", () => {
  const seen: number[] = [];
  const f = udaf({
    ...base,
    reduce: (b, x) => (seen.push(x), { n: b.n + 1, s: x === 70 ? "text" : 0 }),
  } as any);
  const query = sessions[0].range(ROWS).agg(f("id"));
  expect(query.explain()).toContain("Its state is flat.");
  query.collect();
  expect(seen).toEqual([...Array(ROWS).keys()]);
});

test("a zero that counts its calls gives each group the next number", () => {
  let next = 0;
  const f = udaf({
    ...base,
    zero: () => ({ n: next++, s: 0 }),
    reduce: (b) => b,
    finish: (b) => b.n,
  });
  const rows = keyed[0].groupBy("k").agg(f("id").alias("v")).collect();
  expect(rows.map(({ v }) => v)).toEqual([0, 1, 2]);
});
