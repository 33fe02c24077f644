// Checks that each JSON document in a folder, as the value of a field, is read and keeps its value.
// Usage: node scripts/check-json-suite.mjs FOLDER (after a build)
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createSession } from "../dist/index.mjs";

const folder = process.argv[2];
if (folder === undefined) {
  console.error("Usage: node scripts/check-json-suite.mjs FOLDER");
  process.exit(2);
}
if (!existsSync(folder)) {
  console.log(`Skipped: there is no folder ${folder}.`);
  process.exit(0);
}

/** Equal, but for what one type a column does: mixed values become their source, and 0 has no sign. */
function assertKept(actual, expected) {
  if (typeof actual === "string" && typeof expected !== "string") {
    assert.deepEqual(JSON.parse(actual), expected);
  } else if (typeof expected === "object" && expected !== null) {
    assert.equal(Array.isArray(actual), Array.isArray(expected));
    assert.deepEqual(Object.keys(actual).sort(), Object.keys(expected).sort());
    for (const key of Object.keys(expected)) assertKept(actual[key], expected[key]);
  } else assert.ok(actual === expected, `${String(actual)} is not ${String(expected)}`);
}

const session = createSession({ threads: 1 });
const names = readdirSync(folder).filter((name) => name.endsWith(".json"));
let failures = 0;
for (const name of names) {
  const document = readFileSync(join(folder, name));
  const record = Buffer.concat([Buffer.from('{"value":'), document, Buffer.from("}\n")]);
  try {
    const expected = JSON.parse(record.toString());
    // Enough copies for the generated scanner to take over from the general parser.
    for (const copies of [1, Math.ceil(300_000 / record.length)]) {
      const text = Buffer.concat(Array(copies).fill(record));
      const rows = session.read.option("mode", "FAILFAST").json(text).collect();
      assert.equal(rows.length, copies);
      assertKept(rows.at(-1), expected);
    }
  } catch (error) {
    failures++;
    console.error(`${name}: ${error.message}`);
  }
}
console.log(`${names.length - failures} of ${names.length} documents keep their value.`);
process.exitCode = failures > 0 || names.length === 0 ? 1 : 0;
