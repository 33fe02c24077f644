import * as fs from "node:fs";
import { join } from "node:path";
import { FoldframeError, type Job } from "../base";
import type { SaveMode } from "../plan";
import { folderValue, isHidden } from "./folder-names";
import { currentPlace, exclusively, swap } from "./folder-swap";
import { localPath, onFile } from "./local-path";
import { refuseInsideTable } from "./table-formats";
import { alreadyExists, staged } from "./write-file";

/** What the new files are like. Those that are there already must be the same to be appended to. */
export interface FolderLayout {
  /** The columns that name the subfolders. */
  readonly keys: readonly string[];
  /** Whether a file of this name is of another format. */
  readonly isForeign: (name: string) => boolean;
}

/** Whether `location` is a folder that a write in `mode` takes as one without being told to. */
export function isFolderOfParts(location: string, mode: SaveMode): boolean {
  const path = currentPlace(localPath(location));
  return onFile("write", path, () => {
    if (!fs.statSync(path, { throwIfNoEntry: false })?.isDirectory()) return false;
    return (
      mode === "append" || fs.readdirSync(path).some((name) => /^part-\d|^_SUCCESS$|=/.test(name))
    );
  });
}

/**
 * Has `fill` make a folder under a temporary name, and then gives all its files to the folder at
 * `location` at once. No reader ever sees some of them, and a failure leaves the old ones as they were.
 */
export function* writeFolder(
  location: string,
  mode: SaveMode,
  layout: FolderLayout,
  fill: (temporary: string) => Job<void>,
): Job<void> {
  const given = localPath(location);
  const path = fs.existsSync(given) ? onFile("write", given, () => fs.realpathSync(given)) : given;
  yield* staged(path, function* (fresh) {
    if (!(yield* exclusively(path, () => mayWrite(path, mode, layout)))) return;
    yield* fill(fresh);
    yield* exclusively(path, () => {
      if (!mayWrite(path, mode, layout)) return;
      if (!fs.existsSync(path)) fs.renameSync(fresh, path);
      else if (mode === "append") append(fresh, path);
      else swap(withModeOf(path, fresh), path);
    });
  });
}

function mayWrite(path: string, mode: SaveMode, layout: FolderLayout): boolean {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats !== undefined && mode === "ignore") return false;
  onFile("write", path, () => refuseInsideTable(path));
  if (stats === undefined) return true;
  if (stats.dev !== fs.statSync(join(path, "..")).dev) {
    const detail = `${path} is the root of a file system, which cannot be changed in one step.`;
    throw new FoldframeError("FAILED_WRITE_FILE", `${detail} Write to a folder inside it.`);
  }
  if (!stats.isDirectory()) {
    if (mode !== "overwrite") throw alreadyExists(path, mode);
  } else if (mode === "append") requireLayout(path, layout);
  else if (mode === "overwrite") requireOnlyParts(path, path);
  else if (fs.readdirSync(path).length > 0) throw alreadyExists(path, mode);
  return true;
}

/** What Spark, DuckDB and we put in a folder; and in one named `key=value`, what anyone does. */
const PART = /^\.?(part-\d|data_\d|_SUCCESS|DS_Store$|foldframe-)/;
const DATA = /\.(parquet|arrow|csv|jsonl?)(\.gz)?$/;

/** A slip in a path must not cost the user a folder of other things. */
function requireOnlyParts(root: string, folder: string): void {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && folderValue(entry.name)) requireOnlyParts(root, path);
    else if (!PART.test(entry.name) && (folder === root || !DATA.test(entry.name))) {
      throw new FoldframeError(
        "PATH_ALREADY_EXISTS",
        `${root} already exists. It holds ${path.slice(root.length + 1)}, which is not a part of ` +
          "a written frame, so it is not replaced.",
      );
    }
  }
}

/** Files that do not go with the old ones would make the whole folder unreadable. */
function requireLayout(root: string, { keys, isForeign }: FolderLayout): void {
  const first = firstFile(root);
  if (first === undefined) return;
  const old = first.slice(0, -1).flatMap((name) => folderValue(name)?.[0] ?? []);
  const list = (names: readonly string[]): string =>
    names.length > 0 ? names.join(", ") : "no column";
  if (list(old) !== list(keys)) {
    throw new FoldframeError(
      "CONFLICTING_PARTITION_COLUMN_NAMES",
      `${root} is partitioned by ${list(old)}, and the rows to append by ${list(keys)}. ` +
        "Give partitionBy the same columns, or write to another folder.",
    );
  }
  if (!isForeign(first.at(-1)!)) return;
  const detail = `${root} holds ${join(...first)}, which is of another format than the rows to append.`;
  throw new FoldframeError("PATH_ALREADY_EXISTS", `${detail} Write to another folder.`);
}

/** The names on the way to it. */
function firstFile(folder: string): string[] | undefined {
  for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
    if (isHidden(entry.name)) continue;
    const rest = entry.isDirectory() ? firstFile(join(folder, entry.name)) : [];
    if (rest !== undefined) return [entry.name, ...rest];
  }
  return undefined;
}

/** One new file or subfolder takes one rename. For more, the old files join the new as hard links. */
function append(fresh: string, path: string): void {
  for (let below = ""; ;) {
    const [name, ...others] = fs.readdirSync(join(fresh, below)).filter((one) => !isHidden(one));
    if (name === undefined) return;
    if (others.length > 0) break;
    below = join(below, name);
    if (!fs.existsSync(join(path, below)))
      return fs.renameSync(join(fresh, below), join(path, below));
  }
  linkMissing(path, fresh);
  swap(fresh, path);
  // Another program, which knows nothing of the lock, may have added a file meanwhile.
  linkMissing(fresh, path);
}

function linkMissing(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true });
  const present = new Set(fs.readdirSync(withModeOf(from, to)));
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) linkMissing(source, target);
    else if (present.has(entry.name)) continue;
    else if (entry.isSymbolicLink()) fs.symlinkSync(fs.readlinkSync(source), target);
    else {
      try {
        fs.linkSync(source, target);
      } catch {
        fs.copyFileSync(source, target);
      }
    }
  }
}

function withModeOf(model: string, folder: string): string {
  const stats = fs.statSync(model);
  if (stats.isDirectory()) fs.chmodSync(folder, stats.mode);
  return folder;
}
