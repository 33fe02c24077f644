import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as functions from "@foldframe/core/api/frame/functions";

const withoutComments = (path: string) =>
  readFileSync(join(__dirname, path), "utf8").replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, "");
const typings = withoutComments("../../../dist/declarations.d.ts");
const all = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]);
/** The names that `export { a, type B, c as d }` lists give. */
const listed = (text: string) =>
  all(text, /^export (?:type )?\{([^}]*)\}/gm).flatMap((list) => all(list, /(\w+)\s*(?:,|$)/g));

test("the typings export exactly what the entry point does", () => {
  expect(new Set(listed(withoutComments("../../../dist/index.d.ts")))).toEqual(
    new Set([
      ...listed(withoutComments("../src/index.ts")),
      ...Object.keys(functions),
      "UserDefinedFunction",
    ]),
  );
});

test("the typings reach nothing of the engine", () => {
  const engine = /^(Plan|Expression|Term|Query|Batch|Vector|Job|Settings|Runtime|SessionContext)$/;
  const declared = all(typings, /^export declare (?:abstract )?\w+ (\w+)/gm);
  expect(declared).toContain("FrameActions");
  expect(declared.filter((name) => engine.test(name))).toEqual([]);
});

test("the typings have no any", () => {
  // `any` is also the name of an aggregate, and text in some literal types.
  const lines = typings.replace(/"[^"\n]*"|const any:/g, "").split("\n");
  expect(lines.filter((line) => /\bany\b/.test(line))).toEqual([]);
});
