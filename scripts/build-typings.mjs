import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const DECLARATIONS = "build/declarations";
const ROLLUP = "build/rollup.d.ts";
const REPORT = "packages/foldframe/foldframe.api.md";
const FRESH_REPORT = "build/api/foldframe.api.md";

/** Rolls the declarations of all packages into one file that holds only what users can reach. */
export function buildTypings() {
  rmSync(DECLARATIONS, { recursive: true, force: true });
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  execFileSync(process.execPath, [tsc, "-p", "tsconfig.declarations.json"], { stdio: "inherit" });

  mkdirSync("build/api", { recursive: true });
  const entry = resolve(DECLARATIONS, "foldframe/src/index.d.ts");
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: resolve("."),
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [entry],
          compilerOptions: {
            strict: true,
            skipLibCheck: true,
            target: "ES2022",
            module: "ESNext",
            moduleResolution: "Bundler",
            types: ["node"],
            paths: {
              "@foldframe/core/*": [resolve(DECLARATIONS, "core/src/*/index.d.ts")],
              "@foldframe/*": [resolve(DECLARATIONS, "*/src/index.d.ts")],
            },
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: "foldframe",
        reportFolder: resolve("build/api"),
        reportTempFolder: resolve("build/api/temp"),
        // Types that users reach but cannot name are part of the API too.
        includeForgottenExports: true,
      },
      dtsRollup: { enabled: true, untrimmedFilePath: resolve(ROLLUP) },
      messages: {
        extractorMessageReporting: { default: { logLevel: "none" } },
        tsdocMessageReporting: { default: { logLevel: "none" } },
      },
    },
  });
  const messageCallback = (message) =>
    (message.handled = message.logLevel === "info" || message.messageId.includes("api-report"));
  if (!Extractor.invoke(config, { messageCallback, localBuild: true }).succeeded) process.exit(1);
  // Inferred types spell out a default argument, which compilers before 5.7 do not know.
  writeNameable(readFileSync(ROLLUP, "utf8").replace(/(\dArray)<ArrayBufferLike>/g, "$1"));
  writeFileSync("dist/index.d.mts", 'export * from "./index.js";\n');
}

/**
 * A compiler that emits declarations, as tslab does for each cell, must be able to name every type
 * that it infers. So one file exports them all, and the entry passes on only the public names.
 */
function writeNameable(rollup) {
  const exported = /^export (?:declare (?:abstract )?\w+ |\{ (?:\w+ as )?)([\w$]+)/gm;
  const names = new Set([...rollup.matchAll(exported)].map((match) => match[1]));
  const list = [...names].map((name) => `  ${name},\n`).join("");
  writeFileSync("dist/declarations.d.ts", rollup.replace(/^declare /gm, "export declare "));
  writeFileSync("dist/index.d.ts", `export {\n${list}} from "./declarations.js";\n`);
}

export function refreshReport() {
  copyFileSync(FRESH_REPORT, REPORT);
}

export function checkReport() {
  if (readFileSync(FRESH_REPORT, "utf8") === readFileSync(REPORT, "utf8")) return;
  console.error(
    `The public API has changed. Run \`npm run api\`, then review and commit ${REPORT}.`,
  );
  process.exit(1);
}
