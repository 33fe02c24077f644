import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { DuckDBInstance } from "@duckdb/node-api";
import { buildSync } from "esbuild";

const EXAMPLES = resolve(__dirname, "../../../docs/examples");

/** Runs an example against the built package, in a process of its own. */
function outputOf(name: string, ...flags: string[]): string {
  const file = join(EXAMPLES, `${name}.ts`);
  const { outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    packages: "external",
    format: "esm",
    platform: "node",
    define: { "import.meta.url": JSON.stringify(pathToFileURL(file)) },
    write: false,
  });
  const options = { cwd: EXAMPLES, input: outputFiles[0].text, encoding: "utf8" } as const;
  return execFileSync(process.execPath, [...flags, "--input-type=module"], options);
}

const recorded = (name: string) => readFileSync(join(EXAMPLES, `${name}.out`), "utf8");
const names = readdirSync(EXAMPLES).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

test.each(names)("%s prints its recorded output", (name) => {
  expect(outputOf(name)).toBe(recorded(name));
});

test.each(["legacy-average", "real-data"])("%s prints the same without code generation", (name) => {
  expect(outputOf(name, "--disallow-code-generation-from-strings")).toBe(recorded(name));
});

test("DuckDB agrees with the example on real data", async () => {
  const connection = await (await DuckDBInstance.create()).connect();
  const result = await connection.runAndReadAll(
    `SELECT Origin, count(Miles_per_Gallon) / sum(1 / Miles_per_Gallon), avg(Miles_per_Gallon)
     FROM read_json(?) GROUP BY Origin ORDER BY Origin`,
    [join(EXAMPLES, "node_modules/vega-datasets/data/cars.json")],
  );
  const rows = recorded("real-data").split("\n").slice(3, -3);
  expect(result.getRows()).toEqual(
    rows.map((line) => {
      const [origin, ...figures] = line.split("|").slice(1, -1);
      return [origin.trim(), ...figures.map((figure) => expect.closeTo(Number(figure), 10))];
    }),
  );
});
