import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";

/** Writes dist/library.cjs, its bytecode, and dist/index.cjs, which loads the two. */
export async function buildLibrary(options) {
  const { outputFiles } = await build({
    ...options,
    entryPoints: ["packages/foldframe/src/bundle.ts"],
    write: false,
  });
  const code = outputFiles[0].text
    // In a user's bundle that is an ES module, `require` can load only what was bundled.
    .replace(/\brequire\(("node:[\w/]+")\)/g, "(process.getBuiltinModule?.($1) ?? require($1))")
    // Code that starts from bytecode cannot use `import()` itself.
    .replaceAll("await import(", 'await require("./import.cjs")(')
    // It is read as Latin-1, which is quicker. esbuild leaves other text only in comments and patterns.
    .replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync("dist/library.cjs", code);
  writeFileSync("dist/import.cjs", "module.exports = (name) => import(name);\n");
  copyFileSync("packages/foldframe/entry.cjs", "dist/index.cjs");
  execFileSync(process.execPath, ["scripts/write-bytecode.cjs"], { stdio: "inherit" });
}
