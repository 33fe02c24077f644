import { transformSync as swcTransform } from "@swc/core";
import { transformSync as esbuildTransform, type TransformOptions } from "esbuild";
import ts from "typescript";
import { reasonFor, run, shipped } from "./trip";

// eslint-disable-next-line @typescript-eslint/no-require-imports
const { createInstrumenter } = require("istanbul-lib-instrument");

const PROGRAM = `
  class Mean { sum = 0; count = 0; add(x: number) { this.sum += x; this.count++; return this; } }
  class Base extends Aggregator { k = 2; weigh(x: number) { return x * this.k; } }
  class Weighted extends Base {
    table = new Map([[1, { w: 3 }]]);
    bufferEncoder = Encoders.bean(Mean, { sum: Encoders.double, count: Encoders.long });
    constructor(private readonly bias: number) { super(); }
    zero() { return new Mean(); }
    weigh(x: number) { return super.weigh(x) * (this.table.get(x)?.w ?? 1); }
    reduce = (b: Mean, x: number) => b.add(this.weigh(x) + this.bias);
    merge(a: Mean) { return a; }
    finish(b: Mean, power = 2) { return b.count > 0 ? (b.sum / b.count) ** power : 0; }
  }
  const inner = (x: number) => { const half = (y: number) => y / 2; return half(x) + half(1); };
  const spread = (x: number) => ({ ...{ a: x }, b: 1 });
  const closure = ((rate: number) => (x: number) => x * rate++)(Date.now());
  class Counting { calls = 0; merge = () => ++this.calls; }
  class Hidden { #k = 1; merge() { return this.#k; } }
  Object.assign(out, { weighted: new Weighted(1), inner, spread, closure });
  Object.assign(out, { counting: new Counting(), hidden: new Hidden() });
`;

const esbuild = (options: TransformOptions) => () =>
  esbuildTransform(PROGRAM, { loader: "ts", format: "cjs", ...options }).code;
const swc = (target: "es2017" | "es2022") => () =>
  swcTransform(PROGRAM, { jsc: { target, parser: { syntax: "typescript" } } }).code;
const tsc = (compilerOptions: ts.CompilerOptions) => () =>
  ts.transpileModule(PROGRAM, { compilerOptions }).outputText;
const istanbul = (compile: () => string) => () =>
  createInstrumenter({ coverageVariable: "__shipping__" }).instrumentSync(compile(), "program.js");

const load = (code: string) => run(`const out = {}; { ${code} }; return out`);
const answer = (f: any) => f.finish([1, 2].reduce((b, x) => f.reduce(b, x), f.zero()));

function expectStateStaysHome({ closure, counting, hidden }: any) {
  for (const code of [closure, counting, hidden]) expect(reasonFor(code)).toMatch(/fromModule/);
}

test.each([
  ["tsx", esbuild({ keepNames: true, minifyWhitespace: true })],
  ["esbuild for ES2017", esbuild({ keepNames: true, target: "es2017" })],
  ["esbuild, minified", esbuild({ minify: true })],
  ["swc", swc("es2022")],
  ["swc for ES2017", swc("es2017")],
  ["tsc", tsc({ target: ts.ScriptTarget.ES2022 })],
  ["tsc for ES2015", tsc({ target: ts.ScriptTarget.ES2015 })],
  ["tsc defining fields", tsc({ target: ts.ScriptTarget.ES2019, useDefineForClassFields: true })],
  ["istanbul", istanbul(swc("es2022"))],
  ["istanbul after swc for ES2017", istanbul(swc("es2017"))],
  ["istanbul after tsx", istanbul(esbuild({ keepNames: true }))],
])("the output of %s travels, unless it shares state", (_, compile) => {
  const out = load(compile());
  expect(answer(shipped(out.weighted))).toBe(36);
  expect(shipped(out.inner)(3)).toBe(2);
  expect(shipped(out.spread)(3)).toEqual({ a: 3, b: 1 });
  expectStateStaysHome(out);
});

test("a helper that a minifier has renamed is judged like any other function", () => {
  const out = load(esbuild({ minify: true, keepNames: true })());
  expect(reasonFor(out.inner)).toContain("built-in function");
  expectStateStaysHome(out);
});

test("a bean from an earlier cell of a notebook travels", () => {
  const aggregate = run(`const exports = { Mean: class Mean { n = 4; }, rate: 2 };
    const bufferEncoder = Encoders.bean(exports.Mean, { n: Encoders.long });
    return { bufferEncoder, zero: () => new exports.Mean(), merge() {}, other: () => exports.rate }`);
  expect(shipped(aggregate).zero().n).toBe(4);
  expect(shipped({ ...aggregate, merge: aggregate.other }).merge()).toBe(2);
});

test("a bean imported from another module travels", () => {
  const aggregate = run(`const mean_1 = { Mean: class Mean { n = 4; }, rate: 2 };
    const bufferEncoder = Encoders.bean(mean_1.Mean, { n: Encoders.long });
    return { bufferEncoder, zero: () => new mean_1.Mean(), merge() {}, other: () => mean_1.rate }`);
  expect(shipped(aggregate).zero().n).toBe(4);
  expect(shipped({ ...aggregate, merge: aggregate.other }).merge()).toBe(2);
});
