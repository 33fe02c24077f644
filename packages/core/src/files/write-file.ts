import * as fs from "node:fs";
import { dirname, join } from "node:path";

import { describeValue, drain, FoldframeError, type Job, type Stream } from "../base";
import type { SaveMode } from "../plan";
import { localPath, onFile } from "./local-path";

/** The mode that one of Spark's names stands for, in any case. */
export function saveMode(name: string): SaveMode {
  const mode = typeof name === "string" ? name.toLowerCase() : undefined;
  if (mode === "overwrite" || mode === "ignore" || mode === "append") return mode;
  if (mode === "error" || mode === "errorifexists" || mode === "default") return "error";
  throw new FoldframeError(
    "INVALID_SAVE_MODE",
    `${describeValue(name)} is not a save mode. Use "overwrite", "ignore" or "errorifexists".`,
  );
}

/**
 * Writes `chunks` to a temporary file beside `location`, a path or a `file:` URL, and renames it.
 * A failure or a cancellation leaves the old file whole and nothing else behind.
 */
export function* writeFile(
  location: string,
  mode: SaveMode,
  chunks: Stream<Uint8Array>,
): Job<void> {
  const path = localPath(location);
  const attempt = <Result>(call: () => Result): Result => onFile("write", path, call);
  const existing = attempt(() => fs.statSync(path, { throwIfNoEntry: false }));
  if (existing !== undefined) {
    if (mode === "ignore") return;
    if (!existing.isFile()) throw notAFile(path);
    if (mode !== "overwrite") throw alreadyExists(path, mode);
  }
  // A symbolic link stays, and the file that it points to is replaced.
  const target = existing === undefined ? path : attempt(() => fs.realpathSync(path));
  const folder = dirname(target);
  const firstCreated = attempt(() => fs.mkdirSync(folder, { recursive: true }));
  // Readers of the folder skip names that start with a dot.
  const temporary = join(folder, `${temporaryPrefix()}${Math.random().toString(36).slice(2)}.tmp`);

  try {
    const file = attempt(() => fs.openSync(temporary, "wx", existing?.mode));
    try {
      yield* drain(chunks, (chunk) => attempt(() => fs.writeFileSync(file, chunk)));
      attempt(() => fs.fsyncSync(file));
    } finally {
      attempt(() => fs.closeSync(file));
    }
    if (mode === "overwrite") attempt(() => fs.renameSync(temporary, target));
    else if (!attempt(() => publishIfAbsent(temporary, target)) && mode !== "ignore") {
      throw alreadyExists(path, mode);
    }
  } finally {
    attempt(() => fs.rmSync(temporary, { force: true }));
    if (firstCreated !== undefined) removeEmptyFolders(folder, firstCreated);
  }
}

/** Cleans up after a thread of this process that was ended while it wrote to `path`. */
export function removeUnfinished(path: string): void {
  const folder = dirname(fs.existsSync(path) ? fs.realpathSync(path) : path);
  for (const name of fs.readdirSync(folder)) {
    if (name.startsWith(temporaryPrefix())) fs.rmSync(join(folder, name), { force: true });
  }
}

function temporaryPrefix(): string {
  return `.foldframe-${process.pid}-`;
}

/** A hard link fails where a rename would replace a file that appeared while we wrote. */
function publishIfAbsent(temporary: string, target: string): boolean {
  try {
    fs.linkSync(temporary, target);
  } catch {
    if (fs.existsSync(target)) return false;
    fs.renameSync(temporary, target);
  }
  return true;
}

function removeEmptyFolders(innermost: string, outermost: string): void {
  try {
    for (let folder = innermost; folder.length >= outermost.length; folder = dirname(folder)) {
      fs.rmdirSync(folder);
    }
  } catch {
    // The folder holds the finished file, or someone else's.
  }
}

function notAFile(path: string): FoldframeError {
  return new FoldframeError(
    "PATH_ALREADY_EXISTS",
    `${path} exists and is not a file. A frame is written as one file: give that file's path.`,
  );
}

function alreadyExists(path: string, mode: SaveMode): FoldframeError {
  const remedy =
    mode === "append"
      ? "Rows cannot be appended to a file: write another one beside it and read the folder."
      : 'Use .mode("overwrite") to replace it.';
  return new FoldframeError("PATH_ALREADY_EXISTS", `${path} already exists. ${remedy}`);
}
