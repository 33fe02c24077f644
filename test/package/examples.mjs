import assert from "node:assert/strict";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  symlinkSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { node, ROOT } from "./commands.mjs";

const EXAMPLES = join(ROOT, "docs/examples");
const NAMES = readdirSync(EXAMPLES).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

export const recorded = (name) => readFileSync(join(EXAMPLES, `${name}.out`), "utf8");

/** Copies the examples and the fixtures into `project`, with the two packages that they use. */
export function addPrograms(project) {
  const filter = (path) => !/^(node_modules|package\.json|tsconfig\.json)$/.test(basename(path));
  cpSync(EXAMPLES, project, { recursive: true, filter });
  cpSync(join(ROOT, "test/package/fixtures"), project, { recursive: true });
  for (const [name, owner] of Object.entries({ "vega-datasets": EXAMPLES, "@types/node": ROOT })) {
    const link = join(project, "node_modules", name);
    if (existsSync(link)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(owner, "node_modules", name)), link);
  }
  return project;
}

/** Compiles `name`.ts to one file that takes the library by `import` (esm) or `require` (cjs). */
export async function compile(project, name, format, options) {
  const source = join(project, `${name}.ts`);
  const outfile = join(project, `${name}.${format === "esm" ? "mjs" : "cjs"}`);
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(source)) };
  const fixed = { bundle: true, packages: "external", platform: "node", target: "node20" };
  await build({ ...fixed, entryPoints: [source], outfile, format, define, ...options });
  return options?.outfile ?? outfile;
}

export async function runExamples(project, format) {
  for (const name of NAMES) {
    assert.equal(await node(project, await compile(project, name, format)), recorded(name), name);
  }
}

/** The library's typings are checked too, as there is no skipLibCheck. */
export function checkTypes(project, tsc, ...flags) {
  const files = [...NAMES.map((name) => `${name}.ts`), "main.ts", "required.cts"];
  const fixed =
    "--noEmit --strict --module nodenext --target es2022 --lib es2022 --types node".split(" ");
  return node(project, tsc, ...fixed, ...flags, ...files);
}
