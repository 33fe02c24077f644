import { build } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/**
 * What a worker needs to load users' code . A program that a user has bundled has no
 * node_modules for it to find them in, so it carries them, as text that is compiled at first use.
 */
const CARRIED = ["sucrase"];

// A worker starts from text, where `require` would look in the working directory and not beside us.
const requireOf = (texts) => `((texts) => {
  const { resolveFrom } = require("node:worker_threads").workerData;
  const fromDisk = require("node:module").createRequire(resolveFrom);
  const modules = {};
  return Object.assign((name) => {
    if (!Object.hasOwn(texts, name)) return fromDisk(name);
    if (modules[name] === undefined) {
      const module = { exports: {} };
      require("node:vm").compileFunction(texts[name], ["module", "require"])(module, fromDisk);
      modules[name] = module;
    }
    return modules[name].exports;
  }, fromDisk);
})(${JSON.stringify(texts)})`;

/** Writes dist/worker-source.cjs, which exports a worker's whole script as text, and the notices of all that is bundled. */
export async function buildWorker(common) {
  const texts = {};
  const inputs = [];
  for (const name of CARRIED) {
    const stdin = { contents: `module.exports = require("${name}");`, resolveDir: "." };
    const options = { stdin, external: [], minify: true, write: false, metafile: true };
    const { outputFiles, metafile } = await build({ ...common, ...options });
    texts[name] = outputFiles[0].text;
    inputs.push(...Object.keys(metafile.inputs));
  }
  const { outputFiles, metafile } = await build({
    ...common,
    metafile: true,
    entryPoints: ["packages/foldframe/src/worker.ts"],
    external: [...common.external, "foldframe:*"],
    write: false,
    minifyWhitespace: true,
  });
  const script = `((require) => {\n${outputFiles[0].text}\n})(${requireOf(texts)});`;
  writeFileSync("dist/worker-source.cjs", `module.exports = ${JSON.stringify(script)};\n`);
  writeFileSync("dist/LICENSES.txt", licencesOf([...inputs, ...Object.keys(metafile.inputs)]));
}

function licencesOf(files) {
  const folders = files.flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  const notices = [...new Set(folders)].sort().map((folder) => {
    const read = (file) => readFileSync(join(folder, file), "utf8");
    const { name, version, license, main } = JSON.parse(read("package.json"));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    // A package without such a file has its notice at the top of its code.
    const notice = file ? read(file) : read(main).split("*/")[0];
    return `${name} ${version} (${license})\n\n${notice}`;
  });
  return notices.join(`\n${"-".repeat(80)}\n`);
}
