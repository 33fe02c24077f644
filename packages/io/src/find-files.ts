import * as fs from "node:fs";
import { dirname, join, parse, relative, sep } from "node:path";
import { FoldframeError } from "@foldframe/core/base";
import { allocate } from "@foldframe/core/data";
import {
  currentPlace,
  type FolderValue,
  folderValue,
  isHidden,
  localPath,
  onFile,
  refuseInsideTable,
  refuseTableFormat,
} from "@foldframe/core/files";
import type { ReadRequest } from "@foldframe/core/plan";
import { expandBraces, isGlob, nameMatcher } from "./glob";
import { stampOf, type InputFile } from "./input-file";
import type { OptionReader } from "./option-reader";

/** The name of bytes that were given in place of a path. */
export const IN_MEMORY = "the text in memory";

export function inMemory(content: Uint8Array): InputFile {
  return { name: IN_MEMORY, size: content.length, stamp: "", content };
}

/** The files that `from` names: in the order given, and by name within a folder or a glob. */
export function findFiles(from: ReadRequest["from"], options: OptionReader): InputFile[] {
  const matches = nameMatcher(options.text("pathGlobFilter") ?? "*");
  const recursive = options.boolean("recursiveFileLookup");
  const basePath = options.text("basePath");
  if (ArrayBuffer.isView(from)) {
    // A copy, so that the frame does not change with the caller's array.
    const content = allocate(Uint8Array, from.length);
    content.set(from);
    return [inMemory(content)];
  }
  if ("size" in from) {
    return [{ ...from, stamp: from.spool ? stampOf(fs.fstatSync(from.spool.descriptor)) : "" }];
  }

  function* filesAt(path: string, partition: readonly FolderValue[]): Generator<InputFile> {
    const stats = onFile("read", path, () => fs.statSync(path));
    if (stats.isFile()) {
      if (!matches(parse(path).base)) return;
      yield {
        name: path,
        size: stats.size,
        stamp: stampOf(stats),
        ...(partition.length > 0 && { partition }),
      };
    } else if (stats.isDirectory()) {
      for (const name of visibleNames(path)) {
        const entry = join(path, name);
        const value = recursive === true ? undefined : folderValue(name);
        if (recursive === false && isFolder(entry)) continue;
        yield* filesAt(entry, value && isFolder(entry) ? [...partition, value] : partition);
      }
    } else {
      const remedy = "Pass a stream of it to loadAsync, or its bytes in place of the path.";
      throw new FoldframeError("FAILED_READ_FILE", `${path} is not a regular file. ${remedy}`);
    }
  }

  /** What the folders from `basePath` down to `path` say. */
  function valuesAbove(path: string): FolderValue[] {
    if (basePath === undefined || recursive === true) return [];
    const names = relative(localPath(basePath), isFolder(path) ? path : dirname(path)).split(sep);
    if (names[0] === "..") throw options.invalid("basePath", `a folder that holds ${path}`);
    return names.map(folderValue).filter((value) => value !== undefined);
  }

  if (from.length === 0) throw new FoldframeError("PATH_NOT_FOUND", "No path was given to read.");
  return from.flatMap((location) => {
    const path = currentPlace(localPath(location));
    const literal = fs.existsSync(path) || !isGlob(path);
    const found = literal ? [path].filter(fs.existsSync) : expand(path);
    // One file that is asked for by its name is just a file.
    const folders = found.flatMap((one) => (isFolder(one) ? one : literal ? [] : dirname(one)));
    new Set(folders).forEach(refuseInsideTable);
    const files = found.flatMap((match) => [...filesAt(match, valuesAbove(match))]);
    if (files.length > 0) return files;
    const fault = fs.existsSync(path) ? "holds no file to read" : "does not exist";
    throw new FoldframeError("PATH_NOT_FOUND", `${path} ${literal ? fault : "matches no file"}.`);
  });
}

/** For `explain()`: the first file, and how many follow it. */
export function describeFiles(files: readonly InputFile[]): string {
  return files[0].name + (files.length > 1 ? ` and ${files.length - 1} more` : "");
}

/** The paths that match `pattern`, but for those inside a folder that matches too. */
function expand(pattern: string): string[] {
  const { root } = parse(pattern);
  const choices = expandBraces(pattern.slice(root.length));
  const found = new Set(choices.flatMap((choice) => descend(root, choice.split(sep))));
  const isInsideFound = (path: string): boolean => {
    const { dir } = parse(path);
    return dir !== path && (found.has(dir) || isInsideFound(dir));
  };
  return [...found].filter((path) => !isInsideFound(path)).sort();
}

function descend(path: string, parts: readonly string[]): string[] {
  if (parts.length === 0) return [path];
  if (!isFolder(path)) return [];
  const [part, ...rest] = parts;
  const named = currentPlace(join(path, part));
  if (fs.existsSync(named)) return descend(named, rest);
  if (!isGlob(part)) return [];
  const inside = (names: string[], remaining: readonly string[]): string[] =>
    names.flatMap((name) => descend(join(path, name), remaining));
  if (part === "**") return [...descend(path, rest), ...inside(visibleNames(path), parts)];
  return inside(visibleNames(path).filter(nameMatcher(part)), rest);
}

function visibleNames(folder: string): string[] {
  const names = onFile("read", folder, () => fs.readdirSync(folder));
  refuseTableFormat(folder, names);
  return names.filter((name) => !isHidden(name)).sort();
}

export function isFolder(path: string): boolean {
  const stats = onFile("read", path, () => fs.statSync(path, { throwIfNoEntry: false }));
  return stats?.isDirectory() === true;
}
