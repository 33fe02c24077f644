import * as fs from "node:fs";
import { join } from "node:path";
import { FoldframeError, isPause, TICK, type Job, type Stream } from "../base";
import type { Batch } from "../data";
import type { EncodedPart, FormatWriter } from "../plan";
import { FileAssembly } from "./file-parts";
import { onFile } from "./local-path";
import { flushed } from "./write-file";

/** Rows to encode as one part, and the names on the way to their folder. */
export interface FolderPart {
  readonly folder: readonly string[];
  readonly batches: Batch[];
}

/**
 * Makes the folder `root`, with one file for the rows of each subfolder. One file is open at a time.
 * `encode` gives what it is given, in order. Unless `isPartitioned`, no rows still make a file.
 */
export function* writeParts(
  root: string,
  parts: Stream<FolderPart>,
  isPartitioned: boolean,
  writer: FormatWriter,
  encode: (parts: Stream<Batch[]>) => Stream<EncodedPart>,
): Job<void> {
  // Files are read in the order of their names, which is thus the order of appending.
  const name = `part-${nextStamp()}-${crypto.randomUUID()}${writer.suffix}`;
  const files = new Map<string, FileAssembly>();
  const made = new Set<string>();
  const waiting: (readonly string[])[] = [];
  function* noted(): Stream<Batch[]> {
    for (const part of parts) {
      if (!isPause(part)) waiting.push(part.folder);
      yield isPause(part) ? part : part.batches;
    }
  }
  const fileIn = (folder: readonly string[]): string => {
    const path = join(root, ...folder, name);
    if (files.has(path)) return path;
    for (let depth = 1; depth <= folder.length; depth++) {
      const below = join(root, ...folder.slice(0, depth));
      if (!made.has(below)) makeFolder(below, folder[depth - 1]);
      made.add(below);
    }
    files.set(path, new FileAssembly(writer));
    return path;
  };

  onFile("write", root, () => fs.mkdirSync(root));
  if (!isPartitioned) fileIn([]);
  for (const part of encode(noted())) {
    if (isPause(part)) yield part;
    else {
      const path = fileIn(waiting.shift()!);
      yield* appendTo(path, files.get(path)!.add(part), false);
    }
  }
  for (const [path, file] of files) yield* appendTo(path, file.end(), false);
  // Last, since a file system that commits one file to disk commits the others along with it.
  for (const path of [...files.keys(), join(root, "_SUCCESS")]) yield* appendTo(path, [], true);
}

function* appendTo(path: string, chunks: readonly Uint8Array[], flush: boolean): Job<void> {
  const file = onFile("write", path, () => fs.openSync(path, "a"));
  try {
    for (const chunk of chunks) onFile("write", path, () => fs.writeFileSync(file, chunk));
    if (flush) yield* flushed(path, file);
  } finally {
    fs.closeSync(file);
  }
  yield TICK;
}

function makeFolder(path: string, name: string): void {
  if (fs.existsSync(path)) {
    const detail = `This file system cannot tell the folder ${name} from that of another value.`;
    throw new FoldframeError("FAILED_WRITE_FILE", `${detail} Bring the values to one case first.`);
  }
  onFile("write", `the folder ${name}`, () => fs.mkdirSync(path));
}

let lastStamp = 0;

function nextStamp(): number {
  return (lastStamp = Math.max(lastStamp + 1, Date.now()));
}
