import { runInNewContext } from "node:vm";
import { transformSync } from "@swc/core";
import { transformSync as esbuildTransform } from "esbuild";
import fc from "fast-check";
import ts from "typescript";
import { deepCopy } from "../../../src/user-code/values/deep-copy";
import { isPlainData } from "../../../src/user-code/values/plain-data";
import { run } from "./trip";

const cloneable = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withSparseArray: true,
});

function objectsIn(value: unknown, found = new Set<unknown>()): Set<unknown> {
  if (typeof value !== "object" || value === null || found.has(value)) return found;
  found.add(value);
  const isCollection = "size" in value && Symbol.iterator in value;
  const parts = isCollection ? [...(value as Set<unknown>)] : Object.values(value);
  parts.forEach((part) => objectsIn(part, found));
  return found;
}

function listOf(length: number): any {
  let list = null;
  for (let n = 0; n < length; n++) list = { n, next: list };
  return list;
}

class Point {
  x = [1];
}

describe("deepCopy", () => {
  test("gives an equal value that shares no object", () => {
    fc.assert(
      fc.property(cloneable, (value) => {
        const copy = deepCopy(value);
        expect(copy).toEqual(value);
        const originals = objectsIn(value);
        expect([...objectsIn(copy)].some((object) => originals.has(object))).toBe(false);
      }),
    );
  });

  test("keeps prototypes, hidden fields and a field named __proto__", () => {
    class Counts extends Map<string, number> {
      total = 2;
    }
    const tag = Symbol();
    const odd = Object.defineProperty({ ["__proto__"]: [1], [tag]: [2] }, "hidden", { value: [3] });
    const value = [new Point(), new Counts([["a", 1]]), Object.create(null), Buffer.from("a"), odd];
    const copy = deepCopy(value);
    expect(copy).toStrictEqual(value);
    expect([Object.keys(copy[4]), copy[4].hidden, copy[1].total]).toEqual([["__proto__"], [3], 2]);
    expect(copy[4][tag]).not.toBe(odd[tag]);
  });

  test.each([2, 100])("keeps cycles and shared parts among %d objects", (count) => {
    const items = Array.from({ length: count }, () => ({}) as any);
    items.forEach((item, i) => Object.assign(item, { all: items, next: items[(i + 1) % count] }));
    const copy = deepCopy(items);
    expect(copy.every((item, i) => item.all === copy && item.next === copy[(i + 1) % count])).toBe(
      true,
    );
  });

  test("keeps two views of one buffer together", () => {
    const whole = Int32Array.of(1, 2);
    const copy = deepCopy({ whole, tail: whole.subarray(1) });
    copy.tail[0] = 9;
    expect([copy.whole[1], whole[1]]).toEqual([9, 2]);
  });

  test("keeps an array that has both a hole and a named field", () => {
    const copy = deepCopy(Object.assign(new Array(2), { 0: 1, name: "n" }));
    expect([Object.keys(copy), copy.length]).toEqual([["0", "name"], 2]);
  });

  test("copies values of another realm, and a long linked list", () => {
    const value = runInNewContext("({ m: new Map([[1, [new Date(5)]]]), t: Int8Array.of(3) })");
    const copy = deepCopy(value);
    expect([+copy.m.get(1)[0], copy.t[0], copy.m === value.m]).toEqual([5, 3, false]);
    expect(deepCopy(listOf(50_000)).next.n).toBe(49_998);
  });

  test.each([
    ["a function", { f: () => 1 }],
    ["a getter", run("return { get x() { return 1; } }")],
    ["a WeakMap", [new WeakMap()]],
    ["a promise", Promise.resolve()],
    ["a proxy", new Proxy({}, {})],
    ["a URL", new URL("file:///a")],
    ["an iterator", [1].values()],
  ])("refuses %s", (_, value) => {
    expect(() => deepCopy(value)).toThrow(/CANNOT_COPY_STATE/);
  });

  const PRIVATE = "class A { #n = 1; get n() { return this.#n; } } class B extends A {}";
  test.each([
    ["native", PRIVATE],
    ["esbuild's", esbuildTransform(PRIVATE, { target: "es2020" }).code],
    ["swc's", transformSync(PRIVATE, { jsc: { target: "es2020" } }).code],
    ["tsc's", ts.transpile(PRIVATE, { target: ts.ScriptTarget.ES2020 })],
  ])("refuses %s private fields", (_, code) => {
    expect(() => deepCopy(run(`${code}; return new B()`))).toThrow(/#private/);
  });

  test("is not put off by a # in text", () => {
    expect(deepCopy(run("return new (class { tag = '#n'; })()")).tag).toBe("#n");
  });
});

describe("isPlainData", () => {
  test("accepts what structuredClone keeps, from any realm", () => {
    fc.assert(fc.property(cloneable, (value) => isPlainData(value)));
    const cycle: unknown[] = [];
    cycle.push(cycle, cycle, runInNewContext("({ a: [new Set([/a/])] })"));
    expect(isPlainData(cycle)).toBe(true);
  });

  test.each([
    ["an instance", new Point()],
    ["a subclass of Map", new (class extends Map {})()],
    ["a Buffer", Buffer.from("a")],
    ["a function", () => 1],
    ["a symbol", Symbol()],
    ["a symbol key", { [Symbol()]: 1 }],
    ["a getter", run("return { get x() { return 1; } }")],
    ["a hidden field", Object.defineProperty({}, "x", { value: 1 })],
    ["an object with no prototype", Object.create(null)],
    ["a Map with a field", Object.assign(new Map(), { total: 1 })],
    ["a proxy", new Proxy({}, {})],
    ["a list too deep to clone", listOf(20_000)],
  ])("refuses %s at any depth", (_, value) => {
    const places = [value, [value], { a: { value } }, new Map([[value, 1]]), new Set([value])];
    expect(places.map(isPlainData)).toEqual(places.map(() => false));
  });
});
