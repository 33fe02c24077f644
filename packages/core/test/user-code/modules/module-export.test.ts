import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import {
  importExport,
  isMainScript,
  loadAllExports,
  loadExport,
  moduleExport,
} from "../../../src/user-code/modules/module-export";
import { provideLibrary } from "../../../src/user-code/modules/resolve-import";

const root = realpathSync(mkdtempSync(join(tmpdir(), "foldframe modules ")));
afterAll(() => rmSync(root, { recursive: true }));

/** Writes the files to a new folder, and gives the path of the first. */
function write(files: Record<string, string>): string {
  const folder = mkdtempSync(join(root, "case#"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, Object.keys(files)[0]);
}

describe.each([
  ["loadExport", async (path: string, name = "x") => loadExport(moduleExport(path, name))],
  ["importExport", (path: string, name = "x") => importExport(moduleExport(path, name))],
])("%s", (_, load) => {
  test.each<[string, Record<string, string>]>([
    [
      "CommonJS",
      { "a.js": "#!/usr/bin/env node\nexports.x = require('./b').y", "b.cjs": "exports.y = 7" },
    ],
    ["an ES module named .js", { "a.js": "\uFEFFexport const x = 7;" }],
    [
      "a default import of CommonJS",
      { "a.mjs": "import y from './b.cjs'; export const x = y;", "b.cjs": "module.exports = 7" },
    ],
    [
      "JSON",
      {
        "a.mjs": "import y from './b.json' with { type: 'json' }; export const x = y.n;",
        "b.json": '{"n":7}',
      },
    ],
    [
      "export =",
      {
        "a.cts": "import b = require('./b'); export = { x: b.y as number };",
        "b/index.ts": "export const y = 7",
      },
    ],
    [
      "TypeScript",
      {
        "a.ts": `import type { T } from "./none"; import { U, y } from "./b.js"; enum E { A = 2 }
          class C { z = 1; constructor(private k: T | U) {} get v() { return this.k + this.z; } }
          export const x = new C(y).v + E.A;`,
        "b.ts": "export interface U {} export * from './c.mjs';",
        "c.mts": "export const y: number = 4;",
      },
    ],
    [
      "a module with its own require",
      {
        "a.mjs": `import { createRequire } from "node:module"; import { dirname } from "node:path";
          const require = createRequire(import.meta.url), __dirname = dirname(import.meta.filename);
          export const x = __dirname === import.meta.dirname && "import.meta".length - 4;`,
      },
    ],
    [
      "every form of export",
      {
        "a.mjs": `export const x = all.p + all.q + all.r[0] + all.inner.default() + new all.C().n + d;
          import d, * as all from "./b.mjs"`,
        "b.mjs": `const o = { p: 1 }; export const { p, q = 1 } = o, [, ...r] = [0, 1]
          export * as inner from "./c.mjs"; export { "a class" as C } from "./c.mjs"
          import { one } from "./c.mjs"
          export default (one + 1)`,
        "c.mjs": `export default function () { return one }
          (() => {})(); class C { n = 1 }; export { C as "a class" }; export var one = 1`,
      },
    ],
    [
      "live and shadowed imports",
      {
        "a.mts": `import { n, bump } from "./b.mjs"; export { n }
          bump()
          export const x = { n }.n + ((n: number) => n)(5);`,
        "b.mts": "export let n = 1; export function bump() { n++; }",
      },
    ],
    [
      "a cycle through an index",
      {
        "a.ts": "import { f } from './index'; export const x = f();",
        "index.ts": "export * from './b'; export * from './c'; export { T } from './c';",
        "b.ts": "import { n } from '.'; export const f = () => n;",
        "c.ts": "export const n = 7; export type T = 1;",
      },
    ],
    [
      "a cycle",
      {
        "a.ts": "import { f } from './b'; export const n = 7; export const x = f();",
        "b.ts": "import { n } from './a'; export const f = () => n;",
      },
    ],
    [
      "packages of both kinds",
      {
        "a.ts": "import { y } from 'old'; import z from '@s/new'; export const x = y + z;",
        "node_modules/old/index.js": "exports.y = 3",
        "node_modules/@s/new/package.json": '{"type":"module","exports":{".":{"import":"./m.js"}}}',
        "node_modules/@s/new/m.js": "export default 4",
      },
    ],
    [
      "a module that exports then",
      {
        "a.ts": "export { x } from './b'; export const then = () => {};",
        "b.ts": "export const x = 7, then = () => {};",
      },
    ],
  ])("loads %s", async (_, files) => {
    expect(await load(write(files))).toBe(7);
  });

  test("gives the running library, and the module's own URL", async () => {
    const library = { Encoders: {} };
    provideLibrary(library);
    const path = write({
      "a.ts": "import { Encoders } from 'foldframe'; export const x = [Encoders, import.meta.url];",
    });
    const [Encoders, url] = (await load(path)) as unknown[];
    expect(Encoders).toBe(library.Encoders);
    expect(url).toBe(pathToFileURL(path).href);
  });

  test("finds a default, and the last part of a dotted name", async () => {
    const path = write({ "a.ts": "export default 1; export const Mean = 2;" });
    expect([await load(path, "default"), await load(path, "com.example.Mean")]).toEqual([1, 2]);
    expect(await load(write({ "a.cjs": "module.exports = () => 1" }), "default")).toHaveLength(0);
    expect(await load(write({ "a.cjs": "module.exports = { k: 1 }" }), "default")).toEqual({
      k: 1,
    });
  });

  test("runs a module once, and again after an edit to what it imports", async () => {
    const path = write({ "a.ts": "export { x } from './b';", "b.ts": "export const x = [1];" });
    expect(await load(path)).toBe(await load(path));
    writeFileSync(join(dirname(path), "b.ts"), "export const x = [1, 2];");
    expect(await load(path)).toEqual([1, 2]);
  });

  test.each<[Record<string, string>, RegExp]>([
    [{ "a.ts": "export const xs = 1, y = 2;" }, /no export "x".*Its exports are: xs, y\./],
    [{ "a.cjs": "" }, /It exports nothing/],
    [{ "a.ts": "\nexport const x = ;" }, /MODULE_SYNTAX_ERROR.*a\.ts.*\(2:\d+\)/],
    [
      { "a.js": "require('./b')", "b.js": "\n\nlet = = 1" },
      /MODULE_SYNTAX_ERROR.*b\.js.*\(3:\d+\)/,
    ],
    [
      { "a.ts": "import './b';", "b.ts": "throw new Error('no');" },
      /b\.ts threw while it was loading: no/,
    ],
    [{ "a.ts": "import './b';" }, /imports "\.\/b", which cannot be found/],
    [{ "a.ts": "import 'not-installed';" }, /imports "not-installed"/],
    [
      { "a.ts": "import { rate } from './b'; export const x = 2 * rate;", "b.ts": "export {};" },
      /imports rate from "\.\/b", which does not export it/,
    ],
    [{ "a.JAR": "exports.x = 1" }, /Java archive/],
    [{ "a.js": "PK\x03\x04" }, /Java archive/],
    [{ "a.cjs": `require(${JSON.stringify(__filename)})` }, /is the running program/],
  ])("refuses %j, every time", async (files, message) => {
    const path = write(files);
    await expect(load(path)).rejects.toThrow(message);
    await expect(load(path)).rejects.toThrow(message);
  });

  test("refuses a missing file, a folder and a name of Object.prototype", async () => {
    await expect(load(join(root, "none.ts"))).rejects.toThrow(/PATH_NOT_FOUND/);
    await expect(load(root)).rejects.toThrow(/cannot be read/);
    await expect(load(write({ "a.cjs": "" }), "constructor")).rejects.toThrow(/no export/);
  });
});

test("top-level await needs importExport, and two imports at once both wait for it", async () => {
  const path = write({
    "a.ts": "import { y } from './b'; export const x = y + (await import('./b')).y;",
    "b.ts": "export const y = await new Promise((done) => setTimeout(done, 5, 2));",
  });
  const module = moduleExport(path, "x");
  expect(() => loadExport(module)).toThrow(/top-level await/);
  expect(await Promise.all([importExport(module), importExport(module)])).toEqual([4, 4]);
});

test("a worker refuses a file that was edited after the function was taken from it", async () => {
  const path = write({ "a.ts": "export const x = 1;" });
  const module = moduleExport(path, "x");
  writeFileSync(path, "export const x = 22;");
  await expect(importExport(module)).rejects.toThrow(/MODULE_CHANGED/);
});

test("a stack trace has the lines of the TypeScript file", () => {
  const text =
    "import {\n join,\n} from 'node:path';\ntype T =\n 1;\nexport const x = Error(join());";
  const error = loadExport(moduleExport(write({ "a.ts": text }), "x")) as Error;
  expect(error.stack).toMatch(/a\.ts:6:/);
});

test("all exports can be listed", () => {
  const path = write({ "a.ts": "export const a = 1; export type T = 1; export default 2;" });
  expect(Object.fromEntries(loadAllExports(path))).toEqual({ a: 1, default: 2 });
});

test("a path, a relative path and a file URL name the same module, and nothing else does", () => {
  const url = pathToFileURL(join(root, "a.ts"));
  for (const given of [
    url,
    `${url.href}?v=1`,
    join(root, "a.ts"),
    relative(".", join(root, "a.ts")),
  ]) {
    expect(moduleExport(given, "x").url).toBe(url.href);
  }
  for (const given of [
    "https://example.invalid/a.js",
    "data:text/javascript,1",
    "node:fs",
    "",
    3,
    null,
  ]) {
    expect(() => moduleExport(given as string, "x")).toThrow(/INVALID_MODULE/);
  }
  expect(() => moduleExport(url, "")).toThrow(/name of an export/);
});

test("the test file is a main script", () => {
  expect(isMainScript(moduleExport(__filename, "x"))).toBe(true);
  expect(isMainScript(moduleExport(join(root, "a.ts"), "x"))).toBe(false);
});

test("in plain Node, a worker started from a string loads TypeScript but not the program", () => {
  const loader = buildSync({
    entryPoints: [join(__dirname, "../../../src/user-code/modules/module-export.ts")],
    bundle: true,
    platform: "node",
    write: false,
  }).outputFiles[0].text;
  const worker = `const { workerData } = require("node:worker_threads");
    const { importExport } = require(workerData.loader);
    for (const m of workerData.modules) importExport(m).then(console.log, (e) => console.log(e.code));`;
  const main = write({
    "main.cjs": `const loader = require.resolve("./loader.cjs"), { moduleExport } = require(loader);
      const modules = ["a.ts", "b.ts"].map((name) => moduleExport(__dirname + "/" + name, "x"));
      new (require("node:worker_threads").Worker)(${JSON.stringify(worker)}, { eval: true, workerData: { loader, modules } });`,
    "loader.cjs": loader,
    "a.ts": "export const x: string = await 'loaded';",
    "b.ts": "import './main.cjs'; export const x = 1;",
  });
  const flags = ["--disallow-code-generation-from-strings"];
  const output = execFileSync(process.execPath, [...flags, main], { encoding: "utf8" });
  expect(output).toBe("loaded\nINVALID_MODULE\n");
});
