// Builds dist/. With --no-types it skips the typings, which take most of the time.
// With --api it also refreshes the API report, and with --check-api it fails if that is stale.
import { build } from "esbuild";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildKernels } from "./build-kernels.mjs";
import { buildLibrary } from "./build-library.mjs";
import { buildWorker } from "./build-worker.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
mkdirSync("dist", { recursive: true });

const { version, dependencies, peerDependencies } = JSON.parse(
  readFileSync("package.json", "utf8"),
);

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  tsconfig: "tsconfig.base.json",
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  logLevel: "warning",
};

/** Leaves the import of `name` to run time, where it is the file `path` beside the bundle. */
const beside = (name, path) => ({
  name,
  setup: (bundler) =>
    bundler.onResolve({ filter: new RegExp(`^${name}$`) }, () => ({ path, external: true })),
});

await buildKernels();

await buildLibrary({
  ...common,
  plugins: ["worker", "spark"].map((of) => beside(`foldframe:${of}-source`, `./${of}-source.cjs`)),
});

const command = await build({
  ...common,
  entryPoints: { cli: "packages/cli/src/main.ts", "cli-job": "packages/cli/src/job.ts" },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  define: { VERSION: JSON.stringify(version) },
  metafile: true,
  plugins: [beside("foldframe", "./index.cjs")],
});
const copied = Object.keys(command.metafile.inputs).find((file) => /^packages\/(?!cli)/.test(file));
if (copied) throw new Error(`The command holds a copy of ${copied}. Take it from its internals.`);

await buildWorker(common);

// Spark's executors have nothing installed, so what loads a user's code goes into their bundle.

const executor = await build({
  ...common,
  entryPoints: ["packages/foldframe/src/spark-worker.ts"],
  external: [...common.external.filter((name) => name !== "sucrase"), "foldframe:*"],
  write: false,
  minifyWhitespace: true,
});
const bridge = "packages/spark/python/foldframe_bridge";
const sparkFiles = readdirSync(bridge)
  .filter((name) => name.endsWith(".py"))
  .map((name) => [name, readFileSync(`${bridge}/${name}`, "utf8")])
  .concat([["runtime.cjs", executor.outputFiles[0].text]]);
writeFileSync(
  "dist/spark-source.cjs",
  `module.exports = ${JSON.stringify(Object.fromEntries(sparkFiles), null, 2)};\n`,
);

// ESM re-exports the CommonJS bundle, so that a program which uses both has one copy of each class.
const names = Object.keys(createRequire(import.meta.url)("../dist/index.cjs"));
// Node scans a CommonJS file that is imported for its exports, and that takes longer than loading it.
writeFileSync(
  "dist/for-import.cjs",
  'const all = require("./index.cjs");\nmodule.exports = all;\n',
);
writeFileSync(
  "dist/index.mjs",
  `import foldframe from "./for-import.cjs";\n\nexport const { ${names.join(", ")} } = foldframe;\n`,
);

if (!process.argv.includes("--no-types")) {
  const { buildTypings, checkReport, refreshReport } = await import("./build-typings.mjs");
  buildTypings();
  if (process.argv.includes("--api")) refreshReport();
  if (process.argv.includes("--check-api")) checkReport();
}
