// Runs the blocks of the docs that `npm test` cannot, as they need Spark or a notebook's kernel.
// Usage, from the npm script that provides those: tsx scripts/run-doc-blocks.ts test:NAME
import assert from "node:assert/strict";
import { checkBlock, docBlocks } from "./doc-blocks";

const blocks = docBlocks().filter(({ suite }) => suite === process.argv[2]);
assert.ok(blocks.length > 0, `No block is marked as run by ${process.argv[2]}.`);
for (const block of blocks) {
  checkBlock(block);
  console.log(`ok ${block.place}`);
}
