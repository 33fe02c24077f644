// Compiles the benchmark to plain JavaScript, so that no loader shares its threads or its memory.
import { build } from "esbuild";
import { fileURLToPath } from "node:url";

await build({
  absWorkingDir: fileURLToPath(new URL(".", import.meta.url)),
  entryPoints: [
    "run",
    "measure",
    "spark/run",
    "data/convert",
    "goals/cube",
    "goals/file-memory",
    "goals/four-rows",
    "goals/groups",
    "goals/leaks",
    "goals/natural",
    "goals/objects",
    "goals/pinned",
    "goals/planning",
    "goals/serial-share",
    "goals/small-query",
    "goals/stall",
    "goals/whole-script",
    "goals/write-memory",
  ].map((name) => `${name}.ts`),
  outdir: "build",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  logLevel: "warning",
});
