// Builds dist/. With --no-types it skips the typings, which take most of the time.
import { build } from "esbuild";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
mkdirSync("dist", { recursive: true });

const { dependencies, peerDependencies } = JSON.parse(readFileSync("package.json", "utf8"));

const common = {
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  tsconfig: "tsconfig.base.json",
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  logLevel: "warning",
};

await build({
  ...common,
  entryPoints: ["packages/foldframe/src/index.ts"],
  outfile: "dist/index.cjs",
  plugins: [
    {
      name: "worker-source",
      setup: (bundler) =>
        bundler.onResolve({ filter: /^foldframe:worker-source$/ }, () => ({
          path: "./worker-source.cjs",
          external: true,
        })),
    },
  ],
});

// A worker starts from text, where `require` would look in the working directory and not beside us.
const worker = await build({
  ...common,
  entryPoints: ["packages/foldframe/src/worker.ts"],
  external: [...common.external, "foldframe:worker-source"],
  write: false,
  minifyWhitespace: true,
  banner: { js: "((require) => {" },
  footer: {
    js: `})(require("node:module").createRequire(require("node:worker_threads").workerData.resolveFrom));`,
  },
});
writeFileSync(
  "dist/worker-source.cjs",
  `module.exports = ${JSON.stringify(worker.outputFiles[0].text)};\n`,
);

// ESM re-exports the CommonJS bundle, so that a program which uses both has one copy of each class.
const names = Object.keys(createRequire(import.meta.url)("../dist/index.cjs"));
writeFileSync(
  "dist/index.mjs",
  `import foldframe from "./index.cjs";\n\nexport const { ${names.join(", ")} } = foldframe;\n`,
);

if (!process.argv.includes("--no-types")) {
  const { buildTypings } = await import("./build-typings.mjs");
  buildTypings();
}
