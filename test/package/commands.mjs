import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
/** Outside the checkout, so that nothing is found in its node_modules by luck. */
export const SCRATCH = realpathSync(mkdtempSync(join(tmpdir(), "foldframe-package-")));

// A user's shell has none of the settings that `npm run` hands to its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_TEST_CONTEXT)/.test(name),
  ),
);
// Neither Deno nor Bun may call home.
Object.assign(env, { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" });
env.PATH = env.PATH.split(":")
  .filter((entry) => !entry.endsWith("node_modules/.bin"))
  .join(":");

/** Gives the standard output of a command, or throws all that it printed. */
export function run(cwd, command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

export const node = (cwd, ...args) => run(cwd, process.execPath, ...args);

/** A new folder that holds only a package.json. */
export function emptyProject(name) {
  const folder = join(SCRATCH, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  return folder;
}

/** A new project into which npm has installed `args`. */
export async function projectWith(name, ...args) {
  const folder = emptyProject(name);
  await run(folder, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...args);
  return folder;
}
