import { readFileSync, realpathSync, statSync, type Stats } from "node:fs";
import { join } from "node:path";
import { describeThrown, FoldframeError } from "../../base";

const EXTENSIONS = [".ts", ".js", ".mts", ".mjs", ".cts", ".cjs", ".json"];
const ZIP_MAGIC = "PK\x03\x04";

/** The file that an import of `path` means. As in TypeScript, `x.js` may stand for `x.ts`. */
export function findModuleFile(path: string): string | undefined {
  return [
    path,
    path.replace(/\.([cm]?)js$/, ".$1ts"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => join(path, `index${extension}`)),
  ].find((candidate) => statOf(candidate)?.isFile());
}

/** The one name of the module at `path`, whatever links lead to it. */
export function realPath(path: string): string {
  const file = findModuleFile(path);
  return file === undefined ? path : realpathSync(file);
}

/** Text that changes when the file does, or `undefined` if there is no file. */
export function versionOf(path: string): string | undefined {
  const stats = statOf(findModuleFile(path) ?? path);
  return stats && `${stats.mtimeMs}:${stats.size}`;
}

export function changedAt(path: string): number {
  return statOf(path)?.ctimeMs ?? Infinity;
}

/** The script that Node was started with and, under a test runner, the test file. */
export function mainScripts(): string[] {
  const main = typeof require === "function" ? require.main?.filename : undefined;
  return [process.argv[1], main].flatMap((path) => (path ? [realPath(path)] : []));
}

export function readModuleText(path: string): string {
  if (/\.jar$/i.test(path)) throw jarRefusal(path);
  let text: string;
  try {
    text = readFileSync(path, "utf8");
  } catch (cause) {
    const missing = statOf(path) === undefined;
    const detail = missing
      ? `There is no module at ${path}. A relative path starts at the working directory.`
      : `The module ${path} cannot be read: ${describeThrown(cause)}.`;
    throw new FoldframeError(missing ? "PATH_NOT_FOUND" : "INVALID_MODULE", detail, { cause });
  }
  if (text.startsWith(ZIP_MAGIC)) throw jarRefusal(path);
  return text.replace(/^\uFEFF/, "").replace(/^#!/, "//");
}

function jarRefusal(path: string): FoldframeError {
  return new FoldframeError(
    "UNSUPPORTED_JAR",
    `${path} is a Java archive (.jar), and foldframe runs no JVM code. Write the function in ` +
      "JavaScript or TypeScript, export it from a module, and name that file instead.",
  );
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}
