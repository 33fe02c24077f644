import * as fs from "node:fs";
import { FoldframeError } from "@foldframe/core/base";
import { type FolderValue, onFile } from "@foldframe/core/files";
import { type Received } from "@foldframe/core/plan";

/** A file as it was when it was found, or content given in memory. Plain data. */
export interface InputFile {
  /** The absolute path, or what to call `content` in messages. */
  readonly name: string;
  readonly size: number;
  /** Differs once the file has been changed or replaced. */
  readonly stamp: string;
  readonly content?: Uint8Array;
  /** The file without a name that holds a long stream. */
  readonly spool?: Received["spool"];
  /** What the folders named `key=value` above it say, outermost first. */
  readonly partition?: readonly FolderValue[];
}

/** Bytes that are read once, in order. */
export interface ByteSource {
  /** Writes at most `length` bytes into `target` from `at`, and gives their count: 0 at the end. */
  read(target: Uint8Array, at: number, length: number): number;
  close(): void;
}

export interface SeekableSource extends ByteSource {
  seek(offset: number): void;
}

/** Whether `name` is a path. */
export function hasPath(file: InputFile): boolean {
  return file.stamp !== "" && file.spool === undefined;
}

export function stampOf(stats: fs.Stats): string {
  return `${stats.ino}:${stats.size}:${stats.mtimeMs}`;
}

/** Closes the file of an iterator that was dropped half way, whose `finally` will never run. */
const dropped = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, () => {}));

/** Reads `file` from `offset`. No byte is handed out from a file that is not as it was found. */
export function openBytes(file: InputFile, offset = 0): SeekableSource {
  const { name, size, content, spool } = file;
  const seek = (position: number): void => void (offset = position);
  if (content !== undefined) {
    const read: ByteSource["read"] = (target, at, length) => {
      const part = content.subarray(offset, offset + length);
      target.set(part, at);
      offset += part.length;
      return part.length;
    };
    return { read, seek, close: () => undefined };
  }
  const handle = spool ?? { descriptor: onFile("read", name, () => fs.openSync(name, "r")) };
  if (!spool) dropped.register(handle, handle.descriptor, handle);
  return {
    read: (target, at, length) =>
      onFile("read", name, () => {
        const count = fs.readSync(handle.descriptor, target, at, length, offset);
        offset += count;
        const cutShort = count === 0 && offset < size;
        if (cutShort || stampOf(fs.fstatSync(handle.descriptor)) !== file.stamp)
          throw changed(name);
        return count;
      }),
    seek,
    close() {
      if (spool) return;
      dropped.unregister(handle);
      fs.closeSync(handle.descriptor);
    },
  };
}

/** The bytes of `chunks` end to end. A chunk is used up before the next is asked for. */
export function sourceOfChunks(chunks: Iterator<Uint8Array>, under?: ByteSource): ByteSource {
  let rest: Uint8Array = new Uint8Array(0);
  return {
    read(target, at, length) {
      while (rest.length === 0) {
        const next = chunks.next();
        if (next.done) return 0;
        rest = next.value;
      }
      const part = rest.subarray(0, length);
      target.set(part, at);
      rest = rest.subarray(part.length);
      return part.length;
    },
    close: () => under?.close(),
  };
}

/** The bytes of `source` in pieces, each of which is overwritten by the next. */
export function* chunksOf(source: ByteSource, size: number): Generator<Buffer, void, void> {
  const buffer = Buffer.allocUnsafeSlow(size);
  for (let count; (count = source.read(buffer, 0, size)) > 0;) yield buffer.subarray(0, count);
}

/** Fills `bytes` if there are so many, and gives the part that it filled. */
export function readFully(source: ByteSource, bytes: Buffer): Buffer {
  let end = 0;
  for (let count = 1; count > 0 && end < bytes.length; end += count) {
    count = source.read(bytes, end, bytes.length - end);
  }
  return bytes.subarray(0, end);
}

/** Reads `length` bytes, or all if there are fewer, and closes `source`. */
export function readAndClose(source: ByteSource, length: number): Buffer {
  try {
    return readFully(source, Buffer.allocUnsafe(length));
  } finally {
    source.close();
  }
}

function changed(name: string): FoldframeError {
  return new FoldframeError(
    "FILE_CHANGED",
    `${name} has changed since this frame was made from it. Read the file again for a new frame.`,
  );
}
