import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { scratch } from "./support";

const FOLDER = join(__dirname, "../../../docs/examples");
const ON_SPARK = join(__dirname, "on-spark.cjs");

/** Each example must print what it does on the embedded engine, with its groups in any order. */
export function exampleTests(remote: () => string): void {
  for (const name of readdirSync(FOLDER).filter((file) => file.endsWith(".ts"))) {
    const source = readFileSync(join(FOLDER, name), "utf8");
    if (!/udaf|Aggregator|CREATE FUNCTION/.test(source)) continue;
    it(`runs the example ${name}`, () => {
      const outfile = join(scratch, `${name}.cjs`);
      buildSync({
        entryPoints: [join(FOLDER, name)],
        outfile,
        bundle: true,
        platform: "node",
        alias: { foldframe: ON_SPARK },
        external: [ON_SPARK],
        define: { "import.meta.url": JSON.stringify(pathToFileURL(join(FOLDER, name))) },
      });
      assert.ok(readFileSync(outfile, "utf8").includes(`require(${JSON.stringify(ON_SPARK)})`));
      const env = { ...process.env, EXAMPLE_REMOTE: remote() };
      const printed = execFileSync(process.execPath, [outfile], { env, encoding: "utf8" });
      const expected = readFileSync(join(FOLDER, name.replace(/ts$/, "out")), "utf8");
      assert.deepEqual(printed.split("\n").sort(), expected.split("\n").sort());
    });
  }
}
