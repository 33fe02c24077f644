import { readFileSync } from "node:fs";
import { join } from "node:path";
import { callableNames } from "@foldframe/core/planner";
import * as foldframe from "foldframe";
import { functionReference } from "../../../../scripts/function-reference";

test("docs/functions.md is what `npm run docs:functions` writes", () => {
  const page = readFileSync(join(__dirname, "../../../../docs/functions.md"), "utf8");
  expect(page).toBe(functionReference(Object.keys(foldframe)));
});

test("every SQL function has a fluent twin, but for operators and keywords", () => {
  const twins = new Set(Object.keys(foldframe).map((name) => name.toLowerCase()));
  const names = callableNames().filter((name) => /^\w/.test(name));
  expect(names.filter((name) => !twins.has(name.replaceAll("_", "")))).toEqual([
    "in",
    "and",
    "or",
    "between",
    "if",
  ]);
});
