import * as fs from "node:fs";
import { join, parse, sep } from "node:path";
import { FoldframeError } from "@foldframe/core/base";
import { allocate } from "@foldframe/core/data";
import { localPath, onFile } from "@foldframe/core/files";
import type { ReadRequest } from "@foldframe/core/plan";
import { expandBraces, isGlob, nameMatcher } from "./glob";
import { stampOf, type InputFile } from "./input-file";
import type { OptionReader } from "./option-reader";

/**
 * The files that `from` names: in the order given, and by name within a folder or a glob. Folders
 * named `key=value` are refused, unless the caller reads `partitions` as columns.
 */
export function findFiles(
  from: ReadRequest["from"],
  options: OptionReader,
  { partitions = false } = {},
): InputFile[] {
  const matches = nameMatcher(options.text("pathGlobFilter") ?? "*");
  const recursive = options.boolean("recursiveFileLookup");
  if (ArrayBuffer.isView(from)) {
    // A copy, so that the frame does not change with the caller's array.
    const content = allocate(Uint8Array, from.length);
    content.set(from);
    return [{ name: "the text in memory", size: content.length, stamp: "", content }];
  }

  function* filesAt(path: string, partition?: string[]): Generator<InputFile> {
    const stats = onFile("read", path, () => fs.statSync(path));
    if (stats.isFile()) {
      if (matches(parse(path).base))
        yield {
          name: path,
          size: stats.size,
          stamp: stampOf(stats),
          ...(partition && { partition }),
        };
    } else if (stats.isDirectory()) {
      for (const name of visibleNames(path)) {
        const entry = join(path, name);
        if (recursive === false && isFolder(entry)) continue;
        const isPartition = recursive === undefined && name.includes("=") && isFolder(entry);
        if (isPartition && !partitions) throw partitioned(entry);
        yield* filesAt(entry, isPartition ? [...(partition ?? []), name] : partition);
      }
    } else {
      const remedy = "Read its bytes yourself and pass them in place of the path.";
      throw new FoldframeError("FAILED_READ_FILE", `${path} is not a regular file. ${remedy}`);
    }
  }

  if (from.length === 0) throw new FoldframeError("PATH_NOT_FOUND", "No path was given to read.");
  return from.flatMap((location) => {
    const path = localPath(location);
    const literal = fs.existsSync(path) || !isGlob(path);
    const files = (literal ? [path].filter(fs.existsSync) : expand(path)).flatMap((match) => [
      ...filesAt(match),
    ]);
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
  if (fs.existsSync(join(path, part))) return descend(join(path, part), rest);
  if (!isGlob(part)) return [];
  const inside = (names: string[], remaining: readonly string[]): string[] =>
    names.flatMap((name) => descend(join(path, name), remaining));
  if (part === "**") return [...descend(path, rest), ...inside(visibleNames(path), parts)];
  return inside(visibleNames(path).filter(nameMatcher(part)), rest);
}

/** As in Spark, `_SUCCESS`, `.crc` files and the like are not data. */
function visibleNames(folder: string): string[] {
  const names = onFile("read", folder, () => fs.readdirSync(folder));
  return names.filter((name) => !/^[_.]/.test(name)).sort();
}

function isFolder(path: string): boolean {
  const stats = onFile("read", path, () => fs.statSync(path, { throwIfNoEntry: false }));
  return stats?.isDirectory() === true;
}

function partitioned(folder: string): FoldframeError {
  return new FoldframeError(
    "UNSUPPORTED_FEATURE.PARTITION_DISCOVERY",
    `The name of the folder ${folder} holds a column's value, which reading would lose. ` +
      "Set the option recursiveFileLookup to true to read the files without that column.",
  );
}
