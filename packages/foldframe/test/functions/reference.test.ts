import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as foldframe from "foldframe";
import { functionReference } from "../../../../scripts/function-reference";

test("docs/functions.md is what `npm run docs:functions` writes", () => {
  const page = readFileSync(join(__dirname, "../../../../docs/functions.md"), "utf8");
  expect(page).toBe(functionReference(Object.keys(foldframe)));
});
