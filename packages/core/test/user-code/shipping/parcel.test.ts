import { withoutCompiling } from "../../../src/data/codegen/compile";
import { decodeWith } from "../../../src/data/encoders/decode";
import { encodeWith } from "../../../src/data/encoders/encode";
import { Encoders } from "../../../src/data/encoders/encoders";
import { unpack } from "../../../src/user-code/shipping/parcel";
import { parcelOf, reasonFor, run, shipped } from "./trip";

const OUTER = `let rate = 3, total = 0;
  const list = [1, 2], { sqrt } = Math, EMPTY = Object.freeze({ n: 0 }), SHALLOW = Object.freeze({ list });
  const add = (to, x) => to.push(x), same = (x) => x, next = () => ++total;
  function last(items, i = 0) { return i + 1 < items.length ? last(items, i + 1) : items[i]; }
  class Counter { static count = 7; static twice(x) { return 2 * x; } }
  class Scaled { static BY = 1; constructor(x) { this.x = x * rate * Scaled.BY; } } Scaled.BY = 5;
  const scaleBy = (by) => (x) => x * by, triple = scaleBy(3), half = scaleBy(0.5);
  const module_1 = { __esModule: true, get triple() { return triple; }, get list() { return list; } };`;

describe("a function", () => {
  test.each([
    "(x) => Math.sqrt(x) + Number.EPSILON + [x].map(String).length",
    "function fact(n) { return n < 2 ? 1 : n * fact(n - 1); }",
    "(x) => { { const rate = 2; x *= rate; } try { throw x; } catch (e) { return e; } }",
    "(x) => { return later(); function later() { return hoisted ?? x; } var hoisted; }",
    "(x) => Object.prototype.hasOwnProperty.call({ x }, 'x') && 'cov_1().s[0]++' // end\n",
    "({ *[Symbol.iterator](x) { yield x; }, ['a' + 1](x) { return x; } }).a1",
    "(x) => new (class { n = x; get twice() { return this.n * 2; } })().twice",
    "(x) => { { let rate; } return [{ rate }, typeof rate]; }",
    "(x, y = rate) => { var rate; return y; }",
    "(x) => list[1] + last(list) + sqrt(x) + triple(x) + half(x)",
    "(x) => Counter.count + Counter.twice(x) + new Scaled(x).x + Scaled.BY",
    "(x) => [same(EMPTY) === EMPTY, Object.isFrozen(EMPTY)]",
    "(x) => (0, module_1.triple)(x) + module_1.list.length",
    "Math.abs",
  ])("travels: %s", (source) => {
    const original = run(`${OUTER} return ${source}`);
    expect(shipped(original)(4)).toEqual(original(4));
  });

  test.each([
    ["(x) => x * unknown", "the function uses `unknown`, which may differ from thread to thread"],
    ["(x) => list.push(x)", "calls `list.push`"],
    ["(x) => list", "passes on `list`"],
    ["(x) => add(list, x)", "calls `list.push`"],
    ["(x) => same(list).pop()", "passes on `list`"],
    ["(x) => add(...x, list)", "passes on `list`"],
    ["(x) => next()", "assigns to the outer variable `total`"],
    ["(x) => Object.freeze({ list }).list.pop()", "passes on `list`"],
    ["(x) => SHALLOW", "passes on `SHALLOW`"],
    ["(x) => Counter.count++", "writes to `Counter.count`"],
    ["(x) => { total += x; }", "assigns to the outer variable `total`"],
    ["(x) => console.log(x)", "`console`"],
    ["(x) => globalThis.x + process.pid", "`globalThis`"],
    ["(x) => eval(x)", "`eval`"],
    ["(x) => Function(x)", "`Function`"],
    ["(x) => import(x)", "`import()`"],
    ["(x) => { Math.calls = x; }", "writes to the global `Math`"],
    ["(x) => { const p = Array.prototype; p.last = x; }", "global `Array.prototype`"],
    ["(x) => Math.rate", "`Math.rate`"],
    ["(x) => /(a)/.test(x) || RegExp.$1", "`RegExp.$1`"],
    ["function f() { return f.calls++; }", "uses `f` as more than a function"],
    ["function () { return this.options; }", "not called as a method"],
    ["() => this.k", "arrow function that uses the `this`"],
    ["() => (function () { return this; })()", "`this` in an inner"],
    ["function (x) { x = 1; return arguments[0]; }", "`arguments`"],
    ["function (x) { with (x) return y; }", "strict mode"],
    ["((x) => x).bind(null)", "bound or built-in"],
    ["new Proxy((x) => x, {})", "bound or built-in"],
  ])("stays: %s", (source, reason) => {
    expect(reasonFor(run(`${OUTER} return ${source}`))).toContain(reason);
  });

  test("stays while a global that it uses is replaced", () => {
    const random = run("return () => Math.random()");
    const spy = jest.spyOn(Math, "random");
    expect(reasonFor(random)).toContain("`Math.random`");
    spy.mockRestore();
    expect(reasonFor(random)).toBe("it travels");
  });

  test("stays where code generation is forbidden, though data travels", () => {
    const identity = run("return (x) => x");
    expect(withoutCompiling(() => reasonFor(identity))).toContain("code generation is forbidden");
    expect(withoutCompiling(() => reasonFor(undefined, { e: Encoders.long }))).toBe("it travels");
  });
});

describe("an object", () => {
  test.each([
    ["{ k: 1, merge: () => this.k }", "merge is an arrow function"],
    ["new (class { #k = 1; merge() { return this.#k; } })()", "merge uses the private `#k`"],
    ["new (class { constructor(k) { this.merge = () => k++; } })(1)", "outer variable `k`"],
    [
      "new (class { k = 1; merge = () => this.k; make() { return { k: 2, merge: this.merge }; } })().make()",
      "merge is an arrow function",
    ],
    [
      "Object.assign(new (class {})(), { __proto__: { f() {} }, merge() { return super.f(); } })",
      "uses `super`",
    ],
    ["{ merge() {}, get dataType() { throw new Error('no'); } }", "dataType threw (no)"],
  ])("stays: %s", (source, reason) => {
    expect(reasonFor(run(`return ${source}`))).toContain(reason);
  });

  test("has its types and encoders worked out here, however they are declared", () => {
    const copy = shipped(
      run(`return new (class extends Aggregator {
        deterministic = false;
        get inputSchema() { return new StructType().add("x", DoubleType); }
        outputEncoder = Encoders.array(Encoders.long);
        merge() { return this.inputSchema.length; }
      })()`),
    );
    expect(copy.inputSchema.add("y", copy.inputSchema).fieldNames).toEqual(["x", "y"]);
    expect(copy.outputEncoder.dataType.simpleString()).toBe("array<bigint>");
    expect([copy.deterministic, copy.merge()]).toEqual([false, 1]);
  });

  test("may be built from other aggregates", () => {
    const copy = shipped(
      run(`class MapInput {
          constructor(inner, f) { this.inner = inner; this.f = f; }
          reduce(b, x) { return this.inner.reduce(b, this.f(x)); }
          merge(a, b) { return this.inner.merge(a, b); }
        }
        const sum = { k: 10, reduce(b, x) { return b + x * this.k; }, merge: (a, b) => a + b };
        return new MapInput(new MapInput(sum, (x) => x + 1), (x) => x * 2)`),
    );
    expect(copy.merge(copy.reduce(0, 3), 1)).toBe(71);
  });

  test("keeps a field named __proto__", () => {
    const source = `({ ["__proto__"]: 4, merge() { return this["__proto__"]; } })`;
    expect(shipped(run(`return ${source}`)).merge()).toBe(4);
  });
});

describe("an encoder", () => {
  const withBean = (declaration: string, zero = "new Mean()") =>
    run(`const rate = 2; ${declaration}
      return { zero: () => ${zero}, merge() {}, bufferEncoder: Encoders.bean(Mean, { n: Encoders.long }) }`);

  test("takes its custom functions along, in the options too", () => {
    const output = run(
      "return Encoders.custom(Encoders.string, (s) => [...s].join(), (t) => t[0])",
    );
    const { options } = unpack(structuredClone(parcelOf(undefined, { output }))) as any;
    expect(encodeWith(options.output)(new Set([1, 2]))).toBe("1,2");
    expect(decodeWith(options.output, "x")("ab")).toBe("a");
    const closure = run(
      "let k = 1; return Encoders.custom(Encoders.int, (x) => x, (x) => x + k++)",
    );
    expect(reasonFor(undefined, { closure })).toContain("the decode of a custom encoder assigns");
  });

  test("takes its bean along, with its base class and static methods", () => {
    const copy = shipped(
      withBean(
        `class Count { n = 0; #step = 1; add() { this.n += this.#step; return this; } }
         class Mean extends Count { add() { return super.add(); } static one() { return new Mean().add(); } }`,
        "Mean.one().add()",
      ),
    );
    expect(copy.zero().n).toBe(2);
    expect(copy.zero()).toBeInstanceOf(copy.bufferEncoder.shape.Class);
  });

  test.each([
    [
      "let made = 0; class Mean { n = made++; }",
      "the class Mean assigns to the outer variable `made`",
    ],
    ["class Mean { static made = []; }", "static field"],
    ["class Mean { static #made = 0; }", "static field"],
    ["class Mean { n = this.constructor.made++; } Mean.made = 0;", "static field"],
    ["class Mean { static made = 0; n = Mean.made++; }", "more than its own source"],
    ["class Mean { constructor() { Mean.last = this; } }", "more than its own source"],
    ["class Mean { static make() { this.made = 1; } }", "static function"],
    ["class Mean {} Mean.prototype.list = [];", "was given `list`"],
    ["class Mean extends Aggregator {}", "the class Mean"],
  ])("keeps back the bean %s", (declaration, reason) => {
    expect(reasonFor(withBean(declaration))).toContain(reason);
  });
});

describe("the key", () => {
  const keyOf = (field: unknown, body = "this.field === 1") =>
    parcelOf(Object.assign(run(`return { merge() { return ${body}; } }`), { field })).key;

  test("is equal exactly when code and data are", () => {
    const fields = () => [
      ...[0, -0, 1, 1n, "1", NaN, null, undefined, true, "\ud800", "\ud801", [1], [[1]], [], {}],
      ...[{ 0: 1 }, new Set([1]), new Map([[1, 1]]), new Date(1), /1/, /1/i, new Array(1)],
      ...[Int8Array.of(1), Uint8Array.of(1), Uint8Array.of(2), [undefined]],
    ];
    const keys = fields().map((field) => keyOf(field));
    expect(fields().map((field) => keyOf(field))).toEqual(keys);
    expect(new Set([...keys, keyOf(1, "this.field === 2")]).size).toBe(keys.length + 1);
  });

  test("is missing for large data", () => {
    expect(keyOf(new Float64Array(1e6))).toBeUndefined();
  });

  test("stays true when a field changes after packing", () => {
    const aggregate = run("return { list: [1], merge() { return this.list[0]; } }");
    const parcel = parcelOf(aggregate);
    aggregate.list[0] = 2;
    expect((unpack(parcel) as any).code.merge()).toBe(1);
    expect(parcelOf(aggregate).key).not.toBe(parcel.key);
  });
});
