// The loops of the fast path. `src/fast-scanner.ts` has their signatures.
import {
  endColumn,
  isStored,
  spareEnd,
  startColumn,
  storeOdd,
  storeShortNumbers,
  storeSpareText,
  storeValue,
} from "../../io/assembly/column";
import { fits, Form, isShortNumber, Kind } from "../../io/assembly/forms";
import {
  comment,
  cutCell,
  end,
  isSpace,
  mayBeNullNumber,
  Quoting,
  quote,
  quoting,
  sep,
  spellsNull,
  start,
  trims,
  unescape,
} from "./cell";
import { accepts } from "./host";

export { placeColumn } from "../../io/assembly/column";
export { pack } from "../../io/assembly/pack";
export { setDialect } from "./cell";

const FORM_BYTES: usize = 16;

/**
 * Notes in `cells` where each good record and each of its `width` cells starts, and after the last
 * where the next record does. Gives the count of records, of which none starts at `limit` or later.
 */
export function split(
  at: usize,
  limit: usize,
  most: usize,
  forms: usize,
  width: usize,
  cells: usize,
): usize {
  let rows: usize = 0;
  for (; at < limit && rows < most; rows++, cells += 4 * (width + 1)) {
    const next = inline.always(splitRecord(at, forms, width, cells));
    if (next === 0) break;
    store<u32>(cells, at);
    at = next;
  }
  store<u32>(cells, at);
  return rows;
}

/** Gives the position after the record's line break, or 0 if in doubt. */
function splitRecord(at: usize, forms: usize, width: usize, cells: usize): usize {
  const first = load<u8>(at);
  if (first === comment || ((first <= 32 || first === sep) && mayBeEmpty(at))) return 0;
  const delimiter = sep,
    isPlain = !trims();
  const seps = i8x16.splat(i8(sep)),
    quotes = i8x16.splat(i8(quote));
  for (let column: usize = 0; ; at++) {
    store<u32>(cells + 4 * column, at, 4);
    const form = changetype<Form>(forms + FORM_BYTES * column);
    const isLast = column + 1 === width;
    // Most cells are short and bare, and text or a number.
    const bytes = v128.load(at);
    const marks = v128.or(i8x16.eq(bytes, seps), i8x16.eq(bytes, quotes));
    const length = ctz<u32>(i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(14)))));
    const isShort =
      isPlain && length < 16 && inline.always(endsCell(at + length, delimiter, isLast));
    if (
      isShort &&
      (form.kind === Kind.Text || length === 0 || inline.always(isShortNumber(form, at, length)))
    )
      at += length;
    else if ((at = passCell(at, form, column, isLast)) === 0) return 0;
    if (isLast) break;
    column++;
  }
  while (load<u8>(at) === sep) at++;
  if (load<u8>(at) === 10) return at + 1;
  // What follows a CR at the end of the window is not known yet.
  const next = load<u8>(at, 1);
  return load<u8>(at) !== 13 || next === 0 ? 0 : at + 1 + usize(next === 10);
}

/** Gives the position after a cell of any kind, or 0 if in doubt. */
function passCell(at: usize, form: Form, column: usize, isLast: bool): usize {
  at = inline.always(cutCell(at));
  if (!endsCell(at, sep, isLast)) return 0;
  const isUsual =
    form.kind === Kind.Text || inline.always(isNull(form)) || inline.always(fits(form, start, end));
  return isUsual || accepts(column, start, end, quoting) ? at : 0;
}

function endsCell(at: usize, delimiter: u32, isLast: bool): bool {
  const byte = load<u8>(at);
  return byte === delimiter || (isLast && (byte === 10 || byte === 13));
}

function mayBeEmpty(at: usize): bool {
  while (isSpace(at) || load<u8>(at) === sep) at++;
  return load<u8>(at) <= 13;
}

/** Quotes make a cell text or bytes, whatever it spells. */
function isNull(form: Form): bool {
  return inline.always(spellsNull()) && (quoting === Quoting.Bare || i32(form.kind) > Kind.Other);
}

/** Reads the column whose `rows` cells are noted at `cells`, `stride` apart. */
export function convert(form: Form, cells: usize, stride: usize, rows: usize): usize {
  startColumn(rows);
  if (!mayBeNullNumber() && form.mark !== sep) {
    storeShortNumbers(form, cells, stride, rows, i32x4.splat(sep | 0x0d0d0a00));
  }
  for (let row: usize = 0; row < rows; row++, cells += 4 * stride) {
    if (isStored(row)) continue;
    inline.always(cutCell(load<usize>(cells)));
    if (inline.always(isNull(form))) continue;
    if (quoting === Quoting.Escaped) {
      if (form.kind === Kind.Text) storeSpareText(row, unescape(spareEnd));
      else storeOdd(row, start, end, quoting);
    } else if (start === end || !inline.always(storeValue(form, row, start, end)))
      storeOdd(row, start, end, quoting);
  }
  return endColumn();
}
