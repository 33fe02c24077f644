// No fixed tolerance tells rounding from a fault: a textbook variance can lose every digit. So the
// noise is measured. The same rows are run again with each state nudged as another rounding would
// have left it, and a difference is noise if nudging moves the result about as much.
import { isFloat32Array, isFloat64Array, isMap, isTypedArray } from "node:util/types";
import { decodeWith, encodeWith, type Value } from "@foldframe/core/data";
import { deepCopy, isFixed } from "@foldframe/core/user-code";
import { detached, type TypedCode } from "../typed/code";
import { lossIn } from "../typed/states/encoder-loss";
import type { Leaf } from "./leaves";
import type { Subject } from "./subject";

export const NUDGED_RUNS = 12;
const [DOUBLE_NUDGE, FLOAT_NUDGE] = [2 ** -50, 2 ** -21];

/** How many times larger than the measured noise a difference must be to count. */
const MARGIN = 16;

/** `subject`'s code with other rounding. Copies of the `inputs` were never rounded, and stay. */
export function nudgedCode(subject: Subject, inputs: ReadonlySet<number>, run: number): TypedCode {
  const { code } = subject;
  let random = Math.imul(run + 1, 0x9e3779b1);
  const nudge = (x: number, coarse = subject.coarse): number => {
    const exact = Math.abs(x) < (coarse ? 2 ** 24 : 2 ** 53) && (x % 1 === 0 || inputs.has(x));
    random = (Math.imul(random, 1664525) + 1013904223) | 0;
    return exact ? x : x * (1 + (random / 2 ** 31) * (coarse ? FLOAT_NUDGE : DOUBLE_NUDGE));
  };
  const nudged = (state: unknown): unknown => {
    if (isTransparent(state))
      return mapNumbers(deepCopy(state, { isConstant: isFixed }), nudge, new Set());
    const { bufferEncoder } = code;
    if (bufferEncoder === undefined || lossIn(state, bufferEncoder, () => false)) return state;
    const stored = mapNumbers(encodeWith(bufferEncoder)(state), nudge, new Set());
    return decodeWith(bufferEncoder, "the state")(stored as Value);
  };
  return {
    ...detached(code),
    reduce: (state, input) => nudged(code.reduce(state, input)),
    merge: (into, from) => nudged(code.merge(into, from)),
  };
}

/** Whether all of a state can be seen, as that of a closure or with `#private` fields cannot. */
export function isTransparent(state: unknown): boolean {
  try {
    deepCopy(state);
    return true;
  } catch {
    return false;
  }
}

/** Changes `value` in place. Keys of a `Map` and members of a `Set` are identities, and stay. */
function mapNumbers(
  value: unknown,
  change: (x: number, coarse?: boolean) => number,
  seen: Set<object>,
): unknown {
  if (typeof value === "number") return change(value);
  if (typeof value !== "object" || value === null || seen.has(value)) return value;
  seen.add(value);
  if (isFloat64Array(value) || isFloat32Array(value)) {
    value.forEach((x, i) => (value[i] = change(x, isFloat32Array(value))));
  } else if (isMap(value)) {
    for (const [key, item] of value) value.set(key, mapNumbers(item, change, seen));
  } else if (!isTypedArray(value)) {
    for (const [key, item] of Object.entries(value)) {
      Reflect.set(value, key, mapNumbers(item, change, seen));
    }
  }
  return value;
}

/** Whether a leaf that nudging took from `base` to `nudged` could as well have moved by `gap`. */
export function explains(base: Leaf, nudged: Leaf | undefined, gap: number): boolean {
  if (base === nudged || Object.is(base, nudged)) return false;
  if (typeof base !== "number" || typeof nudged !== "number") return true;
  const moved = Math.abs(nudged - base);
  // Between a number and NaN or infinity there is no distance, only a result that is unsteady.
  const needed = Number.isFinite(gap) ? gap : Math.abs(base);
  return !Number.isFinite(moved) || moved * MARGIN >= needed;
}
