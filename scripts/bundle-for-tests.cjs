// Jest loads every module again for each test file, which would take a third of the run. So the
// sources are bundled once, and to Jest each of them is only a pointer into that bundle.
const { readdirSync } = require("node:fs");
const { join, relative } = require("node:path");

const packages = join(__dirname, "../packages");
const bundle = join(__dirname, "../build/sources.cjs");

/** Jest's `globalSetup`. */
module.exports = async () => {
  const sources = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, "src"), { recursive: true })
      .filter((file) => /(?<!\.d)\.ts$/.test(file))
      .map((file) => JSON.stringify(`./${join(name, "src", file)}`)),
  );
  const entries = sources.map((source) => `${source}: () => require(${source})`);
  const { dependencies, peerDependencies } = require("../package.json");
  await require("esbuild").build({
    stdin: { contents: `module.exports = { ${entries.join()} };`, resolveDir: packages },
    outfile: bundle,
    bundle: true,
    platform: "node",
    target: "node20",
    sourcemap: true,
    supported: { "dynamic-import": false },
    tsconfig: join(__dirname, "../tsconfig.base.json"),
    external: ["foldframe:*", ...Object.keys({ ...dependencies, ...peerDependencies })],
    logLevel: "error",
  });
};

/** Jest's transformer for a source. */
module.exports.process = (_, file) => {
  const [from, key] = [bundle, `./${relative(packages, file)}`].map((text) => JSON.stringify(text));
  return { code: `module.exports = require(${from})[${key}]();` };
};
