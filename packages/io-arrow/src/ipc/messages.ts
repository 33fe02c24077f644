import { check } from "../damage";
import { FlatTable } from "./flat-table";

export const Header = { schema: 1, dictionary: 2, batch: 3 } as const;
export const VERSION_4 = 3;
export const VERSION_5 = 4;
/** Starts and ends the file format, which is a stream with an index after it. */
export const MAGIC = "ARROW1";

/** Bytes that can be read at any position. */
export interface RandomBytes {
  readonly size: number;
  /** Exactly `length` bytes, which stay as they are; or an error. */
  read(at: number, length: number): Buffer;
  /** The same, in `target`, which they fill. */
  readInto(at: number, target: Buffer): void;
}

/** `size` bytes that `read` gives, perhaps in `target`, behind a check of every range. */
export function randomBytes(
  size: number,
  read: (at: number, length: number, target?: Buffer) => Buffer,
): RandomBytes {
  const checked: typeof read = (at, length, target) => {
    check(at >= 0 && length >= 0 && at + length <= size, "a part of it lies past its end");
    return read(at, length, target);
  };
  return {
    size,
    read: checked,
    readInto(at, target) {
      const bytes = checked(at, target.length, target);
      if (bytes.buffer !== target.buffer) target.set(bytes);
    },
  };
}

export function bytesInMemory({ buffer, byteOffset, length }: Uint8Array): RandomBytes {
  return randomBytes(length, (at, count) => Buffer.from(buffer, byteOffset + at, count));
}

export interface Message {
  readonly at: number;
  readonly kind: number;
  readonly version: number;
  readonly header: FlatTable;
  /** Not read until asked for. */
  readonly body: RandomBytes;
  readonly end: number;
}

/** The message at `at`, or nothing if the stream's end is marked there. */
export function messageAt(bytes: RandomBytes, at: number): Message | undefined {
  // Before Arrow 0.15 a length had no marker in front of it.
  const start = at + (bytes.read(at, 4).readInt32LE() === -1 ? 8 : 4);
  const size = bytes.read(start - 4, 4).readInt32LE();
  if (size === 0) return undefined;
  const message = FlatTable.root(bytes.read(start, size));
  const [version, header, length] = [
    message.integer(0, 2),
    message.table(2),
    message.integer(3, 8),
  ];
  check(version >= VERSION_4 && header !== undefined, "a message is of no known version");
  const end = start + size + length;
  check(length >= 0 && end <= bytes.size, "a message is cut short");
  const body = randomBytes(length, (from, count) => bytes.read(start + size + from, count));
  return { at, kind: message.integer(1, 1), version, header, body, end };
}

/** The schema of a file or a stream, and its other messages with each dictionary before its use. */
export function openMessages(bytes: RandomBytes): {
  schema: FlatTable;
  messages: Iterable<Message>;
} {
  const isMagic = (at: number): boolean => bytes.read(at, MAGIC.length).toString() === MAGIC;
  if (!isMagic(0)) {
    const first = messageAt(bytes, 0);
    check(first?.kind === Header.schema, "it does not start with an Arrow schema");
    return { schema: first.header, messages: streamed(bytes, first.end) };
  }
  const tail = bytes.size - MAGIC.length - 4;
  check(isMagic(tail + 4), `it does not end in ${MAGIC}`);
  const size = bytes.read(tail, 4).readInt32LE();
  const footer = FlatTable.root(bytes.read(tail - size, size));
  const schema = footer.table(1);
  check(schema !== undefined, "it has no schema");
  return { schema, messages: indexed(bytes, [...footer.longs(2, 3), ...footer.longs(3, 3)]) };
}

/** The format lets a stream just stop, but so does one that was cut off; we want the marker. */
function* streamed(bytes: RandomBytes, at: number): Generator<Message, void> {
  for (;;) {
    check(at < bytes.size, "the stream lacks its end marker");
    const message = messageAt(bytes, at);
    if (message === undefined) break;
    yield message;
    at = message.end;
  }
  check(bytes.size - at <= 8, "more bytes follow the end of the stream");
}

function* indexed(bytes: RandomBytes, blocks: readonly number[]): Generator<Message, void> {
  for (let i = 0; i < blocks.length; i += 3) {
    const message = messageAt(bytes, blocks[i]);
    check(message !== undefined, "its index points at no message");
    yield message;
  }
}
