import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { version } from "../../../package.json";

const GAMES = '{"team":"BOS","pts":30}\n{"team":"BOS","pts":60}\n{"team":"NYK","pts":50}\n';
const AGGREGATES = `
import { aggregator, Aggregator, DoubleType, udaf, udf } from "foldframe";
export const harmonicMean = udaf(aggregator({
  zero: () => ({ n: 0, inverses: 0 }),
  reduce: (b, x: number) => ({ n: b.n + 1, inverses: b.inverses + 1 / x }),
  merge: (a, b) => ({ n: a.n + b.n, inverses: a.inverses + b.inverses }),
  finish: (b) => b.n / b.inverses,
}));
export class Forgetful extends Aggregator<number, number, number> {
  zero() { return 0; }
  reduce(b: number, x: number) { return b + x; }
  merge(a: number) { return a; }
  finish(b: number) { return b; }
}
export const stuck = udf(() => { console.log("looping"); for (;;); }, DoubleType);
export const quit = udf(() => process.exit(0), DoubleType);
export const LIMITS = [1, 2];
`;

let folder: string;
const files = () => readdirSync(folder, { recursive: true }).sort();
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "foldframe-cli-"));
  mkdirSync(join(folder, "tmp"));
  writeFileSync(join(folder, "games.json"), GAMES);
  writeFileSync(join(folder, "aggregates.ts"), AGGREGATES);
});
afterEach(() => rmSync(folder, { recursive: true }));

function start(...args: string[]): ChildProcessWithoutNullStreams {
  const env = { ...process.env, TMPDIR: join(folder, "tmp") };
  const command = resolve(__dirname, "../../../dist/cli.cjs");
  return spawn(process.execPath, [command, ...args], { cwd: folder, env });
}

async function outcome(child: ChildProcessWithoutNullStreams) {
  let [out, err] = ["", ""];
  child.stdout.on("data", (chunk) => (out += chunk));
  child.stderr.on("data", (chunk) => (err += chunk));
  const [code, signal] = await once(child, "close");
  return { out, err, code: code ?? signal };
}

function run(args: string[], input: string | Buffer = "") {
  const child = start(...args);
  child.stdin.end(input);
  return outcome(child);
}

const printed = (out: string) => ({ out, err: "", code: 0 });

test("an aggregate from a TypeScript module runs over a file", async () => {
  const query = "SELECT team, harmonicMean(pts) AS mean FROM 'games.json' GROUP BY 1 ORDER BY 1";
  expect(await run(["sql", query, "--functions", "aggregates.ts"])).toEqual(
    printed("+----+----+\n|team|mean|\n+----+----+\n|BOS |40.0|\n|NYK |50.0|\n+----+----+\n"),
  );
});

test.each([
  ["gzipped JSON", gzipSync(GAMES)],
  ["CSV", "team,pts\nBOS,90\nNYK,50\n"],
])("standard input is told to be %s, and its copy is removed", async (_, input) => {
  const query = "-- a comment\nSELECT sum(pts) AS total, NULL AS none FROM stdin";
  expect(await run(["sql", query, "--format", "json"], input)).toEqual(
    printed('{"total":140,"none":null}\n'),
  );
  expect(files()).toEqual(["aggregates.ts", "games.json", "tmp"]);
});

test("a script's last result goes to --output, which is replaced only on request", async () => {
  const script = "CREATE TEMP VIEW g AS SELECT * FROM 'games.json';\nSELECT max(pts) m FROM g;";
  writeFileSync(join(folder, "script.sql"), script);
  writeFileSync(join(folder, "out.csv"), "old");
  const args = ["sql", "-f", "script.sql", "--output", "out.csv"];
  expect(await run(args)).toMatchObject({ code: 1, err: expect.stringContaining("--overwrite") });
  expect(await run([...args, "--overwrite"])).toEqual(printed(""));
  expect(readFileSync(join(folder, "out.csv"), "utf8")).toBe("m\n60\n");
});

test("an endless result streams, and ends quietly when its reader leaves", async () => {
  const child = start("sql", "SELECT id FROM range(1000000000000)");
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await outcome(child)).toEqual(
    printed(expect.stringMatching(/\| id\|\n\+---\+\n\| {2}0\|/)),
  );
});

test("Ctrl-C ends a loop in user code, and leaves no file", async () => {
  const before = files();
  const query = "SELECT stuck(pts) FROM stdin";
  const child = start("sql", query, "--functions", "aggregates.ts", "-o", "out.json");
  child.stdin.end(GAMES);
  let during = before;
  child.stderr.once("data", () => ((during = files()), child.kill("SIGINT")));
  expect(await outcome(child)).toEqual({ out: "", err: "looping\n", code: "SIGINT" });
  expect(during).toHaveLength(before.length + 1);
  expect(files()).toEqual(before);
});

test("process.exit(0) in user code is a failure, and leaves no file", async () => {
  const args = ["sql", "SELECT quit(id) FROM range(3)", "--functions", "aggregates.ts"];
  const err = expect.stringContaining("process.exit()");
  expect(await run([...args, "-o", "out.json"])).toEqual({ out: "", err, code: 1 });
  expect(files()).toEqual(["aggregates.ts", "games.json", "tmp"]);
});

test("a table shows control characters as text", async () => {
  const { out } = await run(["sql", "SELECT * FROM stdin"], '{"\\u009b":"\\u001b[2J\\n"}');
  expect(out.split("\n").slice(1, 4)).toEqual([
    "|\\u009b     |",
    "+-----------+",
    "|\\u001b[2J\\n|",
  ]);
});

test("schema prints the tree", async () => {
  expect(await run(["schema", "games.json"])).toEqual(
    printed("root\n |-- pts: long (nullable = true)\n |-- team: string (nullable = true)\n"),
  );
});

test("laws checks each aggregate, and fails if one does", async () => {
  const { out, code } = await run(["laws", "aggregates.ts", "--seed", "1", "--runs", "20"]);
  expect(out).toMatch(/^ok {3}harmonicMean$/m);
  expect(out).toMatch(/^FAIL Forgetful\n +Forgetful breaks the law[^]*--seed=1/m);
  expect([out.split("\n").at(-2), code]).toEqual(["1 passed, 1 failed", 1]);
});

test("--version is the package's", async () => {
  expect(await run(["--version"])).toEqual(printed(`${version}\n`));
});

test.each([
  [["sql", "SELECT 1;\nSELECT ptz FROM 'games.json'"], 1, /"pts"[^]*statement 2.* line 2/],
  [["sql", "SELECT 1", "--formt", "csv"], 2, /Did you mean "--format"/],
  [["shema"], 2, /Did you mean "schema"/],
])("%j is an error of a few lines", async (args, code, message) => {
  const result = await run(args);
  expect(result).toMatchObject({ code, err: expect.stringMatching(message) });
  expect(result.err.split("\n")).toHaveLength(3);
});

test("a quoted folder is a table, and input options count for the formats that know them", async () => {
  mkdirSync(join(folder, "teams", "league=NBA"), { recursive: true });
  writeFileSync(join(folder, "teams", "league=NBA", "a.csv"), "team~wins\nBOS~?\n");
  const query = "SELECT DISTINCT league, wins FROM 'teams' JOIN 'games.json' USING (team)";
  const options = ["--input-option", "sep=~", "--input-option", 'nullValue=["?","-"]'];
  expect(await run(["sql", query, "--format", "csv", ...options])).toEqual(
    printed("league,wins\nNBA,\n"),
  );
  const { err } = await run(["sql", "SELECT * FROM 'games.json'", ...options]);
  expect(err).toContain("UNKNOWN_OPTION");
});
