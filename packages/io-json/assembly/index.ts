// The loops of the fast path. `src/fast/fast-scanner.ts` has their signatures. A function that reads
// a value gives the position after it, or 0 if in doubt.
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
import { fits, Form, Kind } from "../../io/assembly/forms";
import { accepts } from "./host";
import { findMember, hasKey, keyEnd, Member, Shape } from "./shapes";
import {
  forgetEscapes,
  isNull,
  passBoolean,
  passNumber,
  passString,
  sawEscape,
  skipSpace,
} from "./tokens";
import { unescape } from "./unescape";

export { placeColumn } from "../../io/assembly/column";
export { pack } from "../../io/assembly/pack";
export { addMember } from "./shapes";
export { setLayout } from "./tokens";

/** Deeper values are left to the general parser, which knows the limit. */
const MOST_DEPTH: u32 = 64;
/** Where `Shape.first` is. */
const FIRST = offsetof<Shape>("first");

/**
 * Notes in `cells` where each good record and each of its `width` members starts, and after the last
 * where it ends. Gives the count of records, of which only the first starts at `limit` or later.
 */
export function split(
  at: usize,
  limit: usize,
  most: usize,
  root: Shape,
  width: usize,
  cells: usize,
  needsComma: bool,
): usize {
  let rows: usize = 0;
  let end = at;
  do {
    const next = splitObject(at, root, 0, cells + 4, width);
    if (next === 0) break;
    store<u32>(cells, at);
    cells += 4 * (width + 1);
    rows++;
    at = end = next;
    if (load<u8>(at) === 44) at++;
    else if (needsComma) break;
    for (let byte: u8; (byte = load<u8>(at)) === 10 || byte === 32 || byte === 13 || byte === 9;)
      at++;
  } while (at < limit && rows < most);
  store<u32>(cells, end);
  return rows;
}

/** Notes where each of `width` members starts, or −1. A key that is given twice is a doubt. */
export function splitObject(
  at: usize,
  shape: Shape,
  depth: u32,
  cells: usize,
  width: usize,
): usize {
  for (let i: usize = 0; i < 4 * width; i += 16) v128.store(cells + i, i32x4.splat(-1));
  return load<u8>(at) === 123 ? passObject(at, shape, depth + 1, cells) : 0;
}

/** Notes where each element starts. Gives their count, or −1 if in doubt or there are more than `room`. */
export function splitArray(at: usize, shape: Shape, depth: u32, cells: usize, room: usize): i32 {
  return load<u8>(at) === 91 && passArray(at, shape, depth + 1, cells, room) !== 0
    ? i32(elements)
    : -1;
}

function passObject(at: usize, shape: Shape, depth: u32, cells: usize): usize {
  at = inline.always(skipSpace(at + 1));
  if (load<u8>(at) === 125) return at + 1;
  // Keys mostly come in the order that they did before, so each is first compared with that guess.
  for (let guess = changetype<usize>(shape) + FIRST; load<u8>(at++) === 34;) {
    let member = load<usize>(guess);
    if (member !== 0 && inline.always(hasKey(changetype<Member>(member), at))) {
      at += changetype<Member>(member).length;
    } else {
      member = findMember(shape, at);
      if ((at = keyEnd) === 0 || (member === 0 && shape.inner === 0)) return 0;
      if (member !== 0) store<usize>(guess, member);
    }
    if (load<u8>(at) !== 58 && load<u8>((at = skipSpace(at))) !== 58) return 0;
    at = inline.always(skipSpace(at + 1));
    let inner = shape.inner;
    if (member !== 0) {
      guess = member;
      inner = changetype<Member>(member).shape;
      if (cells !== 0) {
        const cell = cells + changetype<Member>(member).cell;
        if (load<i32>(cell) >= 0) return 0;
        store<u32>(cell, at);
      }
    }
    if ((at = inline.always(passValue(at, changetype<Shape>(inner), depth))) === 0) return 0;
    if (load<u8>(at) !== 44 && load<u8>((at = inline.always(skipSpace(at)))) !== 44) {
      return load<u8>(at) === 125 ? at + 1 : 0;
    }
    at = inline.always(skipSpace(at + 1));
  }
  return 0;
}

/** How many the last array had. */
let elements: usize = 0;

function passArray(at: usize, shape: Shape, depth: u32, cells: usize, room: usize): usize {
  const element = changetype<Shape>(shape.inner);
  let count: usize = 0;
  at = skipSpace(at + 1);
  for (let more = load<u8>(at) !== 93; more; count++) {
    if (count === room) return 0;
    if (cells !== 0) store<u32>(cells + 4 * count, at);
    if ((at = inline.always(passValue(at, element, depth))) === 0) return 0;
    more = load<u8>((at = inline.always(skipSpace(at)))) === 44;
    if (more) at = inline.always(skipSpace(at + 1));
  }
  elements = count;
  return load<u8>(at) === 93 ? at + 1 : 0;
}

/** Text takes any value. What is not of the shape's form goes to the host. */
function passValue(at: usize, shape: Shape, depth: u32): usize {
  const byte = load<u8>(at);
  const kind = i32(shape.kind);
  let end: usize = 0;
  if (byte === 34) {
    end = inline.always(passString(at + 1));
    if (kind !== Kind.Text && !(end !== 0 && kind >= Kind.Date && fits(shape, at + 1, end - 1)))
      end = 0;
  } else if (byte <= 57) {
    end = inline.always(passNumber(at));
    const takesAny = kind === Kind.Text || kind === Kind.Double;
    if (!takesAny && !(end !== 0 && kind < Kind.Date && inline.always(fits(shape, at, end))))
      end = 0;
  } else if (isNull(at)) end = at + 4;
  else if (byte === 123 || byte === 91) {
    const fitsHere =
      depth < MOST_DEPTH &&
      (kind === Kind.Text || kind === (byte === 91 ? Kind.Array : Kind.Object));
    if (fitsHere)
      end =
        byte === 91 ? passArray(at, shape, depth + 1, 0, -1) : passObject(at, shape, depth + 1, 0);
  } else if (kind === Kind.Text || kind === Kind.Boolean) end = passBoolean(at);
  return end !== 0 ? end : usize(max<i32>(0, accepts(shape.id, at, depth)));
}

/** Reads the column of scalars whose `rows` cells are noted at `cells`, `stride` apart. */
export function convert(form: Form, cells: usize, stride: usize, rows: usize): usize {
  startColumn(rows);
  // The bytes of `,}] `.
  storeShortNumbers(form, cells, stride, rows, i32x4.splat(0x205d7d2c));
  const isQuoted = form.kind === Kind.Text || i32(form.kind) >= Kind.Date;
  for (let row: usize = 0; row < rows; row++, cells += 4 * stride) {
    const at = load<usize>(cells);
    if (isStored(row) || i32(at) < 0 || isNull(at)) continue;
    let end: usize = 0;
    if (!isQuoted)
      end = form.kind === Kind.Boolean ? passBoolean(at) : inline.always(passNumber(at));
    else if (load<u8>(at) === 34) {
      forgetEscapes();
      end = inline.always(passString(at + 1));
      if (sawEscape) {
        end = form.kind === Kind.Text && end !== 0 ? unescape(at + 1, end - 1, spareEnd) : 0;
        if (end === 0) storeOdd(row, at, at, 0);
        else storeSpareText(row, end);
        continue;
      }
    }
    const quotes = usize(isQuoted);
    if (end === 0 || !inline.always(storeValue(form, row, at + quotes, end - quotes)))
      storeOdd(row, at, at, 0);
  }
  return endColumn();
}
