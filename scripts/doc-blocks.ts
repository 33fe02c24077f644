import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { buildSync } from "esbuild";

export const ROOT = resolve(__dirname, "..");

/** A TypeScript block of the README or of a page in docs/. */
export interface DocBlock {
  /** The page and line, such as `docs/sql.md:12`. */
  readonly place: string;
  readonly code: string;
  /** The text block that follows it directly, if one does. */
  readonly output: string | undefined;
  /**
   * The npm script that runs it. That is `test`, unless its first line is a comment such as
   * `// Needs Spark: run by npm run test:cluster.`
   */
  readonly suite: string;
}

const BLOCK = /^```(?:ts|typescript)\n([^]*?)^```\n(?:\n*```text\n([^]*?)^```$)?/gm;

export function docBlocks(): DocBlock[] {
  const pages = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
  return ["README.md", ...pages.map((name) => `docs/${name}`)].flatMap((page) => {
    const text = readFileSync(join(ROOT, page), "utf8");
    return [...text.matchAll(BLOCK)].map(({ 1: code, 2: output, index }) => ({
      place: `${page}:${text.slice(0, index).split("\n").length}`,
      code,
      output,
      suite: /^\/\/ Needs .*: run by npm run (test:\w+)/.exec(code)?.[1] ?? "test",
    }));
  });
}

/** Writes `block` where `foldframe` is the built package, and gives the file. */
export function blockFile({ place, code }: DocBlock): string {
  const folder = join(ROOT, "build/doc-blocks");
  mkdirSync(folder, { recursive: true });
  const file = join(folder, `${basename(place).replace(".md:", "-")}.mts`);
  writeFileSync(file, code);
  return file;
}

/** Throws unless `block` runs, and prints what its page says. */
export function checkBlock(block: DocBlock): void {
  const printed = comparable(runBlock(block));
  if (block.output !== undefined) assert.equal(printed, comparable(block.output));
}

/** Runs `block` in a process and an empty folder of its own, and gives what it prints. */
function runBlock(block: DocBlock): string {
  const file = blockFile(block);
  const outfile = file.replace(/ts$/, "js");
  buildSync({ entryPoints: [file], outfile, format: "esm", target: "node20" });
  const cwd = mkdtempSync(join(tmpdir(), "foldframe-docs-"));
  try {
    return execFileSync(process.execPath, [outfile], { cwd, encoding: "utf8", stdio: "pipe" });
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Pages leave out the blank line that `show()` prints after a table, and spaces at a line's end. */
function comparable(output: string): string {
  return output.replace(/\s*\n/g, "\n").trim();
}
