import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";

const FOLDER = join(__dirname, "../../docs/examples");

/** Each example must print what it does on the embedded engine, with its groups in any order. */
export function exampleTests(remote: () => string): void {
  for (const name of readdirSync(FOLDER).filter((file) => file.endsWith(".ts"))) {
    const source = readFileSync(join(FOLDER, name), "utf8");
    if (!/udaf|Aggregator|CREATE FUNCTION/.test(source)) continue;
    it(`runs the example ${name}`, () => {
      const args = ["--require", join(__dirname, "on-spark.cjs"), "--import", "tsx", name];
      const env = { ...process.env, EXAMPLE_REMOTE: remote() };
      const printed = execFileSync(process.execPath, args, { cwd: FOLDER, env, encoding: "utf8" });
      const expected = readFileSync(join(FOLDER, name.replace(/ts$/, "out")), "utf8");
      assert.deepEqual(printed.split("\n").sort(), expected.split("\n").sort());
    });
  }
}
