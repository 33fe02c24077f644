export enum Quoting {
  Bare,
  Quoted,
  Escaped,
}

// The dialect. A mark that it lacks is 256, which equals no byte, and in a vector the zero that
// stops every search anyway.
export let sep: u32 = 0;
export let comment: u32 = 0;
export let quote: u32 = 0;
let escape: u32 = 0;
let multiLine = false;
let trimsStart = false;
let trimsEnd = false;
let nullTexts: usize = 0;
let nullsEnd: usize = 0;
/** A bit for each length that a text of null has. */
let nullLengths: u32 = 0;
let hasNullNumber = false;

/** A text of null has at most sixteen bytes, and its length in the byte after those. */
const NULL_SLOT: usize = 32;

export function setDialect(
  sepByte: u32,
  quoteByte: u32,
  escapeByte: u32,
  commentByte: u32,
  spansLines: boolean,
  ignoresLeading: boolean,
  ignoresTrailing: boolean,
  nullAt: usize,
  nullCount: usize,
): void {
  sep = sepByte;
  quote = quoteByte;
  escape = escapeByte;
  comment = commentByte;
  multiLine = spansLines;
  trimsStart = ignoresLeading;
  trimsEnd = ignoresTrailing;
  nullTexts = nullAt;
  nullsEnd = nullAt + NULL_SLOT * nullCount;
  nullLengths = 0;
  hasNullNumber = false;
  for (let at = nullAt; at < nullsEnd; at += NULL_SLOT) {
    const length: u32 = load<u8>(at, 16);
    nullLengths |= 1 << length;
    if (load<u8>(at) === 45 || u32(load<u8>(at)) - 48 < 10) hasNullNumber = true;
  }
}

// The cell last cut, without its quotes.
export let start: usize = 0;
export let end: usize = 0;
export let quoting = Quoting.Bare;

/** Cuts the cell at `at`, and gives the position after it. In doubt, no delimiter or break is there. */
export function cutCell(at: usize): usize {
  if (trimsStart) while (isSpace(at) && load<u8>(at) !== sep) at++;
  if (load<u8>(at) === quote) return cutQuoted(at + 1);
  start = at;
  const stop = inline.always(seek(at, sep, 10, 13));
  end = stop;
  quoting = Quoting.Bare;
  if (trimsEnd) while (end > at && isSpace(end - 1)) end--;
  return stop;
}

function cutQuoted(first: usize): usize {
  start = first;
  quoting = Quoting.Quoted;
  let at = first;
  while (true) {
    const marked = inline.always(seek(at, quote, escape, 0));
    if (!multiLine && seek(at, quote, 10, 13) < marked) return first - 1;
    const byte = load<u8>(marked),
      next = load<u8>(marked, 1);
    if (byte === 0) return marked;
    end = marked;
    if (byte === quote && next !== quote) return marked + 1;
    const escapes = next === quote || next === escape;
    if (escapes) quoting = Quoting.Escaped;
    at = marked + 1 + usize(escapes);
  }
}

/** The position of the first of three bytes, or of a zero. */
function seek(at: usize, a: u32, b: u32, c: u32): usize {
  while (true) {
    const bytes = v128.load(at);
    const some = v128.or(i8x16.eq(bytes, i8x16.splat(i8(a))), i8x16.eq(bytes, i8x16.splat(i8(b))));
    const others = v128.or(i8x16.eq(bytes, i8x16.splat(i8(c))), i8x16.eq(bytes, i8x16.splat(0)));
    const stops = i8x16.bitmask(v128.or(some, others));
    if (stops !== 0) return at + ctz<i32>(stops);
    at += 16;
  }
}

/** Writes the cell without its escapes, and gives the end of that. */
export function unescape(to: usize): usize {
  for (let at = start; at < end; at++) {
    const byte = load<u8>(at),
      next = load<u8>(at, 1);
    if ((byte === quote || byte === escape) && at + 1 < end && (next === quote || next === byte))
      at++;
    store<u8>(to++, load<u8>(at));
  }
  return to;
}

/** Whether the cell is empty, or a text of null. */
export function spellsNull(): bool {
  if (((nullLengths >> u32(end - start)) & 1) === 0) return start === end;
  return isNullText();
}

function isNullText(): bool {
  const length = end - start;
  for (let at = nullTexts; at < nullsEnd; at += NULL_SLOT) {
    const same = i8x16.bitmask(i8x16.eq(v128.load(start), v128.load(at)));
    if (usize(load<u8>(at, 16)) === length && usize(ctz<i32>(~same)) >= length) return true;
  }
  return false;
}

export function mayBeNullNumber(): bool {
  return hasNullNumber;
}

export function trims(): bool {
  return trimsStart || trimsEnd;
}

export function isSpace(at: usize): bool {
  return load<u8>(at) === 32 || load<u8>(at) === 9;
}
