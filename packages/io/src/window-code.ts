import { compile } from "@foldframe/core/data";
import type { ByteWindow } from "./byte-window";

// What the generated scanners of text formats share. In their code `b` and `v` are the window's
// bytes and view, `q` is a position, and `c`, `m`, `w` and `x` are locals.

/** By window and source, so that the parts of a file share code that V8 has already optimised. */
const compiled = new WeakMap<DataView, Map<string, unknown>>();
const MAX_COMPILED = 32;

/**
 * With the window's memory as a constant, V8 need not check its class and length after each loop.
 * Equal sources must come with equal `bindings`.
 */
export function compileForWindow<Result>(
  { bytes, view }: ByteWindow,
  source: string,
  bindings: Record<string, unknown>,
): Result {
  const known = compiled.get(view) ?? new Map<string, unknown>();
  compiled.set(view, known);
  if (!known.has(source)) {
    if (known.size === MAX_COMPILED) known.delete(known.keys().next().value!);
    known.set(
      source,
      compile(`const b = bytes, v = view;\n${source}`, { ...bindings, bytes, view }),
    );
  }
  return known.get(source) as Result;
}

/**
 * Moves `q` four bytes at a time, to the word in which `m` marks a stop. `stops` is an expression
 * over the word `w` that sets the top bit of the first byte to stop at, and of none before it.
 */
export function seekWordCode(stops: string): string {
  const test = `(w = v.getInt32(q, true), m = (${stops}) & -0x7f7f7f80) === 0`;
  return `while (${test}) q = q + 4 | 0;`;
}

/** Moves `q` to the stop itself. The last step takes no branch, for lengths that vary from row to row. */
export function seekByteCode(stops: string): string {
  return `${seekWordCode(stops)} q = q + (31 - Math.clz32(m & -m) >> 3) | 0;`;
}

/** Moves `q` past digits. If it `stores`, it appends them to the number `x`. */
export function passDigitsCode(stores: boolean): string {
  return stores
    ? "for (; (c = v.getUint8(q) - 48) >>> 0 <= 9; q = q + 1 | 0) x = x * 10 + c;"
    : seekByteCode("((w ^ 0x30303030) + 0x76767676) | w");
}

/**
 * Passes the sign and the whole part of the number at `p`, and leaves `s` at its first digit and `q`
 * after its last. With no digit, or with a leading zero, it leaves by `break unusual`.
 */
export function wholePartCode(stores: boolean): string {
  return `
    q = s = p; ${stores ? "x = 0;" : ""}
    if ((c = v.getUint8(p)) - 49 >>> 0 > 8) {
      if (c === 45) c = v.getUint8((q = s = p + 1 | 0));
      if (c - 48 >>> 0 > 9 || (c === 48 && v.getUint8(q + 1 | 0) - 48 >>> 0 <= 9)) break unusual;
    }
    ${passDigitsCode(stores)}`;
}
