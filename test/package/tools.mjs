import { join } from "node:path";
import { projectWith, ROOT } from "./commands.mjs";

const NODES = { 20: "20.20.2", 22: "22.24.0", 24: "24.24.0" };
const NODE_PACKAGE = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform}-${process.arch}`;

const PLATFORM = `${process.platform}-${process.arch}`;
const BUN_PACKAGE = `@oven/bun-${PLATFORM.replace("arm64", "aarch64")}`;
const DENO_PACKAGE = `@deno/${PLATFORM}${process.platform === "linux" ? "-glibc" : ""}`;

export const NODE_MAJORS = Object.keys(NODES);

/** Installs what only this suite uses, apart from any project under test, and gives its paths. */
export async function installTools() {
  const folder = await projectWith(
    "tools",
    "--ignore-scripts",
    "--no-bin-links",
    "publint@0.3.25",
    "@arethetypeswrong/cli@0.18.5",
    "typescript-oldest@npm:typescript@5.0.4",
    // Later typings of Node need a later compiler.
    "@oldest-types/node@npm:@types/node@20.2.5",
    "typescript-newest@npm:typescript@7.1.2",
    `${BUN_PACKAGE}@1.5.0`,
    `${DENO_PACKAGE}@2.9.6`,
    ...NODE_MAJORS.map((major) => `node${major}@npm:${NODE_PACKAGE}@${NODES[major]}`),
  );
  const installed = (path) => join(folder, "node_modules", path);
  const own = (path) => join(ROOT, "node_modules", path);
  return {
    node: (major) => installed(`node${major}/bin/node`),
    bun: installed(`${BUN_PACKAGE}/bin/bun`),
    deno: installed(`${DENO_PACKAGE}/deno`),
    publint: installed("publint/src/cli.js"),
    attw: installed("@arethetypeswrong/cli/dist/index.js"),
    oldestTsc: installed("typescript-oldest/bin/tsc"),
    oldestTypeRoots: installed("@oldest-types"),
    newestTsc: installed("typescript-newest/bin/tsc"),
    tsx: own("tsx/dist/cli.mjs"),
    jest: own("jest/bin/jest.js"),
  };
}
