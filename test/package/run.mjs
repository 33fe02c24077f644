// Installs the package as users do, and uses it as they do. Git sees only what has been committed.
import assert from "node:assert/strict";
import { copyFileSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, it } from "node:test";
import { pathToFileURL } from "node:url";
import { emptyProject, node, projectWith, ROOT, run, SCRATCH } from "./commands.mjs";
import { addPrograms, checkTypes, compile, recorded, runExamples } from "./examples.mjs";
import { installTools, NODE_MAJORS } from "./tools.mjs";

process.on("exit", () => rmSync(SCRATCH, { recursive: true, force: true }));

/** Each is made once, by the first check that needs it. */
function lazy(make) {
  let made;
  return () => (made ??= make());
}

const tools = lazy(installTools);
const tarball = lazy(async () => {
  const printed = await run(ROOT, "npm", "pack", "--pack-destination", SCRATCH);
  return join(SCRATCH, printed.trim().split("\n").at(-1));
});
const fromTarball = lazy(async () =>
  addPrograms(await projectWith("tarball", "--ignore-scripts", await tarball())),
);
const fromGit = lazy(async () =>
  addPrograms(await projectWith("git", `git+${pathToFileURL(join(ROOT, ".git"))}`)),
);
const threaded = lazy(async () => compile(await fromTarball(), "main", "esm"));

const assertMean = (printed) => assert.match(printed, /^mean 500000$/m);

describe("the package", { concurrency: 2 }, () => {
  for (const [source, installed] of Object.entries({ git: fromGit, tarball: fromTarball })) {
    it(`from ${source}: the examples run by import and require, with types`, async () => {
      const [project, paths] = await Promise.all([installed(), tools()]);
      await runExamples(project, "esm");
      await runExamples(project, "cjs");
      await checkTypes(project, paths.newestTsc);
      await checkTypes(project, paths.oldestTsc, "--typeRoots", paths.oldestTypeRoots);
      const query = "SELECT myAverage(salary) AS mean FROM 'employees.json'";
      const args = ["sql", query, "--functions", "modules/my-average.ts", "--format", "csv"];
      const command = join(project, "node_modules/.bin/foldframe");
      assert.equal(await run(project, command, ...args), "mean\n3750.0\n");
    });
  }

  it("publint and arethetypeswrong find nothing", async () => {
    const { publint, attw } = await tools();
    await node(SCRATCH, publint, "run", await tarball(), "--strict");
    await node(SCRATCH, attw, await tarball(), "--no-definitely-typed");
  });

  for (const major of NODE_MAJORS) {
    it(`a result that would overflow a small heap is an error in Node ${major}`, async () => {
      const script = `
        const session = require("foldframe").createSession();
        const rows = (count) => session.range(count).selectExpr("id", "string(id) s").collect();
        try { rows(1e8); } catch (error) { console.log(error.code, rows(1e5).length); }`;
      const command = [(await tools()).node(major), "--max-old-space-size=256", "-e", script];
      assert.equal(await run(await fromTarball(), ...command), "MEMORY_LIMIT_EXCEEDED 100000\n");
    });

    it(`aggregates run on threads in Node ${major}`, async () => {
      const [project, binary] = [await fromTarball(), (await tools()).node(major)];
      assert.ok((await run(project, binary, "--version")).startsWith(`v${major}.`));
      assertMean(await run(project, binary, await threaded()));
      const args = ["sql", "SELECT rowsOnWorkers(id) n FROM range(1000000)", "--threads", "2"];
      args.push("--functions", "module.ts", "--format", "json");
      const printed = await run(project, binary, "node_modules/.bin/foldframe", ...args);
      assert.equal(printed, '{"n":1000000.0}\n');
    });
  }

  const anywhere = lazy(async () => compile(await fromTarball(), "anywhere", "esm"));
  const runtimes = {
    ...Object.fromEntries(
      NODE_MAJORS.flatMap((major) => {
        const limited = [
          major === "20" ? "--experimental-permission" : "--permission",
          "--allow-fs-read=*",
        ];
        return [
          [`Node ${major}`, ({ node }) => [node(major)]],
          [
            `Node ${major} with no inspector`,
            ({ node }) => [node(major), ...limited, "--allow-worker"],
          ],
          [`Node ${major} with no leave to start workers`, ({ node }) => [node(major), ...limited]],
        ];
      }),
    ),
    Bun: ({ bun }) => [bun],
    Deno: ({ deno }) => [deno, "run", "--allow-all"],
    "Deno with leave only to read": ({ deno }) => [deno, "run", "--no-prompt", "--allow-read"],
  };
  for (const [runtime, command] of Object.entries(runtimes)) {
    it(`aggregates give their answers in ${runtime}`, async () => {
      const printed = await run(await fromTarball(), ...command(await tools()), await anywhere());
      assert.equal(printed, "all agree\n");
    });
  }

  it("aggregates run on threads under tsx", async () => {
    assertMean(await node(await fromTarball(), (await tools()).tsx, "main.ts"));
  });

  it("aggregates run on threads in a Jest run with coverage on", async () => {
    const project = await fromTarball();
    await compile(project, "threaded", "cjs");
    const config = JSON.stringify({ testRegex: "threaded\\.test\\.cjs$", rootDir: project });
    const printed = await node(project, (await tools()).jest, "--coverage", "--config", config);
    assert.match(printed, /threaded\.cjs +\| +[1-9]/);
  });

  for (const [format, file] of Object.entries({ cjs: "bundle.cjs", esm: "bundle.mjs" })) {
    it(`aggregates run on threads in a minified ${file}, far from node_modules`, async () => {
      const [project, deployed] = [await fromTarball(), emptyProject(`deployed-${format}`)];
      const options = { packages: "bundle", minify: true, outfile: join(deployed, file) };
      copyFileSync(join(project, "module.ts"), join(deployed, "module.ts"));
      assertMean(await node(deployed, await compile(project, "main", format, options)));
    });
  }

  it("npm start works in a fresh clone, and installs no heavy peer", async () => {
    const clone = join(SCRATCH, "clone");
    await run(SCRATCH, "git", "clone", "--quiet", ROOT, clone);
    assert.ok((await run(clone, "npm", "start")).endsWith(recorded("gather-values")));
    const installed = readdirSync(join(clone, "node_modules/.pnpm"));
    const heavy = /duckdb|polars|danfo|tensorflow|arquero|tslab|playwright|puppeteer/;
    assert.deepEqual(
      installed.filter((name) => heavy.test(name)),
      [],
    );
  });
});
