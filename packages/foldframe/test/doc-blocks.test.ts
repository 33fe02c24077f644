import { spawnSync } from "node:child_process";
import { scripts } from "../../../package.json";
import { blockFile, checkBlock, docBlocks, ROOT } from "../../../scripts/doc-blocks";

const blocks = docBlocks();

test("every TypeScript block of the docs compiles against the built typings", () => {
  const flags = "--noEmit --strict --skipLibCheck --target es2022 --module nodenext --types node";
  const args = [require.resolve("typescript/bin/tsc"), ...flags.split(" ")];
  const options = { cwd: ROOT, encoding: "utf8" } as const;
  const { stdout, status } = spawnSync(
    process.execPath,
    args.concat(blocks.map(blockFile)),
    options,
  );
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});

test.each(blocks.filter(({ suite }) => suite === "test"))("$place runs as it says", (block) => {
  checkBlock(block);
});

test("a block that needs more than Node is run by the suite that it names", () => {
  const runs = (suite: string) => Reflect.get(scripts, suite)?.includes(`doc-blocks.ts ${suite}`);
  const orphans = blocks.filter(({ suite }) => suite !== "test" && !runs(suite));
  expect(orphans.map(({ place }) => place)).toEqual([]);
});
