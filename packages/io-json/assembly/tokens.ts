import { digitRun } from "../../io/assembly/digits";

// Strict JSON. Each function gives the position after its token, or 0 if there is none.

let multiLine = false;
/** Set by a string with an escape, and never cleared here. */
export let sawEscape = false;

export function setLayout(spansLines: boolean): void {
  multiLine = spansLines;
}

export function forgetEscapes(): void {
  sawEscape = false;
}

export function skipSpace(at: usize): usize {
  for (let byte: u8; (byte = load<u8>(at)) <= 32; at++) {
    if (byte !== 32 && byte !== 9 && !(multiLine && (byte === 10 || byte === 13))) break;
  }
  return at;
}

/** From the byte after the opening quote. */
export function passString(at: usize): usize {
  while (true) {
    const bytes = v128.load(at);
    const marks = v128.or(i8x16.eq(bytes, i8x16.splat(34)), i8x16.eq(bytes, i8x16.splat(92)));
    const stops = i8x16.bitmask(v128.or(marks, i8x16.lt_u(bytes, i8x16.splat(32))));
    if (stops === 0) at += 16;
    else if (load<u8>((at += ctz<i32>(stops))) === 34) return at + 1;
    else if ((at = passEscape(at)) === 0) return 0;
  }
}

function passEscape(at: usize): usize {
  if (load<u8>(at) !== 92) return 0;
  sawEscape = true;
  if (load<u8>(at, 1) !== 117) {
    // The bytes of `"\/bfnrt`.
    const letters = i8x16(34, 92, 47, 98, 102, 110, 114, 116, 34, 34, 34, 34, 34, 34, 34, 34);
    return v128.any_true(i8x16.eq(letters, i8x16.splat(load<i8>(at, 1)))) ? at + 2 : 0;
  }
  for (let i: usize = 2; i < 6; i++) {
    const byte = u32(load<u8>(at + i));
    if (byte - 48 > 9 && (byte | 32) - 97 > 5) return 0;
  }
  return at + 6;
}

/** Longer numbers are left to the general parser, which knows the limit. */
const MOST_NUMBER_BYTES: usize = 40;

export function passNumber(start: usize): usize {
  let at = start + usize(load<u8>(start) === 45);
  let run = inline.always(digitRun(at));
  if (run === 0 || (load<u8>(at) === 48 && run > 1)) return 0;
  at += run;
  if (load<u8>(at) === 46) at += 1 + (run = inline.always(digitRun(at + 1)));
  if (run > 0 && (load<u8>(at) | 32) === 101) {
    const sign = load<u8>(++at);
    at += usize(sign === 43 || sign === 45);
    at += run = digitRun(at);
  }
  return run === 0 || at - start > MOST_NUMBER_BYTES ? 0 : at;
}

export function passBoolean(at: usize): usize {
  if (load<u32>(at) === 0x65757274) return at + 4;
  return load<u32>(at) === 0x736c6166 && load<u8>(at, 4) === 101 ? at + 5 : 0;
}

export function isNull(at: usize): bool {
  return load<u32>(at) === 0x6c6c756e;
}
