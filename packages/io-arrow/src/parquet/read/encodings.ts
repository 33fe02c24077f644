import type { Arena, Span } from "../../arena";
import { check } from "../../damage";
import { Encoding, Physical } from "../format";

/** Values side by side in an arena. Those of varying size have offsets, as in Arrow. */
export interface Values {
  readonly at: number;
  readonly offsets?: number;
}

const SHORT = "a page has too few values, or they are not valid";

/** `count` values that are not null, of `size` bytes each, or with 0 of any size. */
export function readValues(
  arena: Arena,
  data: Span,
  encoding: number,
  physical: number,
  size: number,
  count: number,
): Values {
  const { at, end } = data;
  if (count === 0)
    return { at: arena.take(0), offsets: size > 0 ? undefined : arena.put(new Int32Array(1)) };
  if (physical === Physical.boolean) return { at: readBooleans(arena, data, encoding, count) };
  if (physical === Physical.bytes) return readStrings(arena, data, encoding, count);
  if (encoding === Encoding.prefixes && physical === Physical.fixedBytes) {
    const strings = readStrings(arena, data, encoding, count);
    check(
      arena.view(Int32Array, strings.offsets!, count + 1).every((x, i) => x === i * size),
      SHORT,
    );
    return { at: strings.at };
  }
  if (encoding === Encoding.deltas && physical <= Physical.int64)
    return readDeltas(arena, data, size, count);
  check(encoding === Encoding.plain || encoding === Encoding.split, unknown(encoding));
  check(count * size <= end - at, SHORT);
  if (encoding === Encoding.split) {
    const to = arena.take(count * size);
    arena.kernels.unsplit(at, size, count, to);
    return { at: to };
  }
  // A typed array must be aligned. What lies just before has been read, or is spare.
  const aligned = at - (at % 8);
  if (aligned < at) arena.bytes(0, end).copyWithin(aligned, at);
  return { at: aligned };
}

/** `count` positions in a dictionary of `entries`, each in four bytes. */
export function readCodes(arena: Arena, { at, end }: Span, count: number, entries: number): number {
  const to = arena.take(4 * count);
  if (count === 0) return to;
  const [width] = arena.bytes(at, 1);
  const valid =
    width <= 32 && arena.kernels.readCodes(at + 1, end, width, to, count, entries) === 1;
  check(valid, "a page has too few values, or names one that its dictionary lacks");
  return to;
}

/** `count` levels up to `most`, each in a byte. */
export function readLevels(arena: Arena, { at, end }: Span, count: number, most: number): number {
  const to = arena.take(count);
  check(arena.kernels.readLevels(at, end, bitsFor(most), to, count, most + 1) === 1, SHORT);
  return to;
}

/** Levels that lead `data`, as in a page of version 1, and the data after them. */
export function readLeadingLevels(
  arena: Arena,
  { at, end }: Span,
  encoding: number,
  count: number,
  most: number,
): [levels: number, rest: Span] {
  const width = bitsFor(most);
  if (encoding === Encoding.runs) {
    const stop = at + 4 + arena.bytes(at, 4).readUInt32LE();
    check(stop <= end, SHORT);
    return [readLevels(arena, { at: at + 4, end: stop }, count, most), { at: stop, end }];
  }
  check(encoding === Encoding.oldBits, unknown(encoding));
  const size = Math.ceil((count * width) / 8);
  check(size <= end - at, SHORT);
  const to = arena.take(count);
  const [bits, levels] = [arena.bytes(at, size), arena.bytes(to, count).fill(0)];
  // The highest bit comes first here, unlike anywhere else in the format.
  for (let i = 0; i < count * width; i++) {
    const level = Math.floor(i / width);
    levels[level] = 2 * levels[level] + ((bits[i >>> 3] >> (7 - (i & 7))) & 1);
  }
  check(
    levels.every((level) => level <= most),
    SHORT,
  );
  return [to, { at: at + size, end }];
}

export function bitsFor(most: number): number {
  return 32 - Math.clz32(most);
}

function readBooleans(arena: Arena, data: Span, encoding: number, count: number): number {
  if (encoding === Encoding.runs) return readLeadingLevels(arena, data, encoding, count, 1)[0];
  check(encoding === Encoding.plain, unknown(encoding));
  check(count <= 8 * (data.end - data.at), SHORT);
  const to = arena.take(count);
  const [bits, flags] = [arena.bytes(data.at, data.end - data.at), arena.bytes(to, count)];
  for (let i = 0; i < count; i++) flags[i] = (bits[i >>> 3] >> (i & 7)) & 1;
  return to;
}

function readDeltas(
  arena: Arena,
  { at, end }: Span,
  size: number,
  count: number,
): Values & { rest: Span } {
  const to = arena.take(count * size);
  const stop = arena.kernels.readDeltas(at, end, size, to, count);
  check(stop !== 0, SHORT);
  return { at: to, rest: { at: stop, end } };
}

function readStrings(arena: Arena, data: Span, encoding: number, count: number): Values {
  if (encoding === Encoding.plain) {
    check(4 * count <= data.end - data.at, SHORT);
    const [offsets, at] = [arena.take(4 * count + 4), arena.take(data.end - data.at)];
    check(arena.kernels.readStrings(data.at, data.end, count, offsets, at) === 1, SHORT);
    return { at, offsets };
  }
  check(encoding === Encoding.deltaLengths || encoding === Encoding.prefixes, unknown(encoding));
  const prefixes = encoding === Encoding.prefixes ? readDeltas(arena, data, 4, count) : undefined;
  const { at: lengths, rest } = readDeltas(arena, prefixes?.rest ?? data, 4, count);
  const offsets = arena.take(4 * count + 4);
  const shared = prefixes ? arena.kernels.sumLengths(prefixes.at, count, offsets) : 0;
  const total = arena.kernels.sumLengths(lengths, count, offsets);
  check(total <= rest.end - rest.at && shared <= total * count, SHORT);
  if (prefixes === undefined) return { at: rest.at, offsets };
  const at = arena.take(shared + total);
  check(arena.kernels.joinPrefixes(prefixes.at, offsets, rest.at, count, at) === 1, SHORT);
  return { at, offsets };
}

function unknown(encoding: number): string {
  return `a page has the encoding numbered ${encoding}, which is unknown for its type`;
}
