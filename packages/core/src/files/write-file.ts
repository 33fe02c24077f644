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
    `${describeValue(name)} is not a save mode. Use "overwrite", "append", "ignore" or "errorifexists".`,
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
  yield* staged(target, function* (temporary) {
    const file = attempt(() => fs.openSync(temporary, "wx", existing?.mode));
    try {
      yield* drain(chunks, (chunk) => attempt(() => fs.writeFileSync(file, chunk)));
      yield* flushed(path, file);
    } finally {
      attempt(() => fs.closeSync(file));
    }
    if (mode === "overwrite") attempt(() => fs.renameSync(temporary, target));
    else if (!attempt(() => publishIfAbsent(temporary, target)) && mode !== "ignore") {
      throw alreadyExists(path, mode);
    }
  });
}

/** Lends `use` an unused path beside `target`, and removes whatever it leaves there. */
export function* staged(target: string, use: (temporary: string) => Job<void>): Job<void> {
  const folder = dirname(target);
  const firstCreated = onFile("write", target, () => fs.mkdirSync(folder, { recursive: true }));
  // Readers of the folder skip names that start with a dot.
  const temporary = join(folder, `${temporaryPrefix()}${Math.random().toString(36).slice(2)}.tmp`);
  try {
    yield* use(temporary);
  } finally {
    onFile("write", target, () =>
      fs.rmSync(temporary, { recursive: true, force: true, maxRetries: 3 }),
    );
    if (firstCreated !== undefined) removeEmptyFolders(folder, firstCreated);
  }
}

/** Waits until an open file is on disk. An asynchronous action leaves the event loop free meanwhile. */
export function* flushed(path: string, file: number): Job<void> {
  let failure: Error | null = null;
  yield {
    block: () => onFile("write", path, () => fs.fsyncSync(file)),
    wait: () =>
      new Promise((resolve) => fs.fsync(file, (error) => resolve(void (failure = error)))),
  };
  onFile("write", path, () => {
    if (failure) throw failure;
  });
}

/** Cleans up after a thread of this process that was ended while it wrote to `path`. */
export function removeUnfinished(path: string): void {
  const folder = dirname(fs.existsSync(path) ? fs.realpathSync(path) : path);
  for (const name of fs.readdirSync(folder)) {
    if (name.startsWith(temporaryPrefix()))
      fs.rmSync(join(folder, name), { recursive: true, force: true });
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
    `${path} exists and is not a file. Give the path of a file, or end it in "/" to write a folder of parts.`,
  );
}

export function alreadyExists(path: string, mode: SaveMode): FoldframeError {
  const remedy =
    mode === "append"
      ? 'Rows cannot be appended to a file. Append to a folder, whose path ends in "/".'
      : 'Use .mode("overwrite") to replace it.';
  return new FoldframeError("PATH_ALREADY_EXISTS", `${path} already exists. ${remedy}`);
}
