import { execSync } from "node:child_process";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const COMPANIONS = "tslab@1.0.22 vega@6.4.0 vega-lite@6.4.3 vega-datasets@3.3.1";

/** Installs the packed library and what the tour needs into `folder`, as a new user would. */
export function installInto(folder: string): void {
  const npm = (args: string): string =>
    execSync(`npm ${args} --ignore-scripts --loglevel=error`, {
      cwd: folder,
      encoding: "utf8",
    });
  writeFileSync(join(folder, "package.json"), "{}\n");
  npm(`pack "${join(__dirname, "../..")}"`);
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  npm(`install --no-audit --no-fund --prefer-offline ./${tarball} ${COMPANIONS}`);
}
