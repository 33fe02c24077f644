// Whole programs, since what they do to their process could not be undone here.
import { execFile } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

const ROOT = join(__dirname, "../../../..");
const FOLDER = join(ROOT, "build/same-on-workers");

const SUMMING = "zero: () => 0, merge: (a, b) => a + b, finish: (n) => n";

const FILES = {
  "step.ts": "export const step = (id: number) => (id < 1000 ? 1 : 2);",
  "aggregates.ts": `
    import Decimal from "decimal.js";
    import { aggregator } from "foldframe";
    import { step } from "./step";
    export const settings = { bonus: 0 };
    const cache = new Map<number, number>();
    const of = (reduce) => aggregator({ ${SUMMING}, reduce });
    export const count = of((n) => n + 1);
    export const below = count.where((id: number) => id < 200_000);
    export const stepped = of((n, id) => n + step(id));
    export const bonus = of((n, id) => n + (id > 1000 ? settings.bonus : 0));
    export const rounded = of((n, id) => (id % 100_000 === 99_999 ? n + new Decimal(0.5).round().toNumber() : n));
    export const cached = of((n, id) => n + (cache.get(id % 2) ?? cache.set(id % 2, 1).size * 0 + 1));`,
  "aliased.ts": `
    import { step } from "@own/step";
    export const stepped = { ${SUMMING}, reduce: (n, id) => n + step(id) };`,
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      baseUrl: ".",
      paths: { "@own/*": ["./*"], foldframe: [join(ROOT, "dist/index.cjs")] },
    },
  }),
  "main.ts": `
    import { writeFileSync } from "node:fs";
    import Decimal from "decimal.js";
    import { createSession, udaf } from "foldframe";
    import * as own from "./aggregates";
    import * as aliased from "./aliased";
    const ids = createSession({ threads: 2 }).range(300_000);
    const [log, report] = [console.log, {}];
    console.log = () => {};
    const run = (label, f) => {
      const query = ids.agg(f("id").alias("v"));
      report[label] = [query.first().v, /runs on (the calling thread|worker threads)/.exec(query.explain())[1]];
    };
    const named = (code, name, file = "aggregates.ts") => udaf(code).fromModule(__dirname + "/" + file, name);

    run("the export itself", named(own.below, "below"));
    run("a combinator more", named(own.count.where((id) => id < 10), "count"));
    run("another test", named(own.count.where((id) => id < 100_000), "below"));
    run("another export", named(own.stepped, "count"));
    run("a module that needs tsconfig", named(aliased.stepped, "stepped", "aliased.ts"));
    own.settings.bonus = 1;
    run("a setting", named(own.bonus, "bonus"));
    run("a package", named(own.rounded, "rounded"));
    Decimal.set({ rounding: Decimal.ROUND_DOWN });
    run("a package that was set up", named(own.rounded, "rounded"));
    run("a cache", named(own.cached, "cached"));
    run("an import", named(own.stepped, "stepped"));
    writeFileSync(__dirname + "/step.ts", "export const step = (id: number) => (id < 1000 ? 2 : 1);");
    run("an import that was edited", named(own.stepped, "stepped"));

    const hours = udaf({ ${SUMMING}, reduce: (n) => n + new Date(0).getHours() });
    run("a time zone", hours);
    process.env.TZ = "Asia/Tokyo";
    run("another time zone", hours);
    Date.prototype.toJSON = () => "";
    run("a patched toJSON", udaf({ ${SUMMING}, reduce: (n) => n + JSON.stringify(new Date(0)).length }));
    run("a patch that is not used", udaf({ ${SUMMING}, reduce: (n) => n + 1 }));
    log(JSON.stringify(report));`,
};

test("a worker runs the aggregate in hand, or none", async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(FOLDER, name), text);
  const tsx = join(ROOT, "node_modules/tsx/dist/cli.mjs");
  const options = { cwd: FOLDER, env: { ...process.env, TZ: "UTC" } };
  const { stdout } = await promisify(execFile)(process.execPath, [tsx, "main.ts"], options);
  const [here, workers] = ["the calling thread", "worker threads"];
  expect(JSON.parse(stdout)).toEqual({
    "the export itself": [200_000, workers],
    "a combinator more": [10, here],
    "another test": [100_000, here],
    "another export": [599_000, here],
    "a module that needs tsconfig": [599_000, here],
    "a setting": [298_999, here],
    "a package": [3, workers],
    "a package that was set up": [0, here],
    "a cache": [300_000, workers],
    "an import": [599_000, workers],
    "an import that was edited": [599_000, here],
    "a time zone": [0, workers],
    "another time zone": [2_700_000, workers],
    "a patched toJSON": [600_000, here],
    "a patch that is not used": [300_000, workers],
  });
});
