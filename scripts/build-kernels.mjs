import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

// The caller lays out the memory, so the modules have no heap, no stack and no data of their own.
const OPTIONS = "-O3 --runtime stub --enable simd --importMemory --noExportMemory --noAssert";

/**
 * Compiles the AssemblyScript in each package's assembly/index.ts to WebAssembly, which its
 * build/kernels.cjs exports in base64. That takes seconds, so it is done only after a change.
 */
export async function buildKernels() {
  const folders = readdirSync("packages")
    .map((name) => `packages/${name}/assembly`)
    .filter(existsSync);
  const hash = createHash("sha256").update(OPTIONS + readFileSync("package.json"));
  for (const folder of folders) {
    for (const file of readdirSync(folder)) hash.update(readFileSync(`${folder}/${file}`));
  }
  const stamp = `// ${hash.digest("hex")}\n`;
  for (const folder of folders.filter((one) => existsSync(`${one}/index.ts`))) {
    const target = `${folder}/../build/kernels.cjs`;
    if (existsSync(target) && readFileSync(target, "utf8").startsWith(stamp)) continue;
    const binary = await compile(`${folder}/index.ts`);
    mkdirSync(`${folder}/../build`, { recursive: true });
    writeFileSync(target, `${stamp}module.exports = "${binary.toString("base64")}";\n`);
  }
}

async function compile(entry) {
  const { main } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await main([entry, "-o", "kernels.wasm", ...OPTIONS.split(" ")], {
    writeFile: (_, content) => void (binary = Buffer.from(content)),
  });
  if (error) throw new Error(`${entry} does not compile.\n${stderr}`);
  return binary;
}
