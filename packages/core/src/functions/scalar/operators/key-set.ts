// The keys of one side of a join as bits, for a filter of the other side. It lets every key of the
// set through, and perhaps some others.
import { allocate, arrayLoop, BooleanType, type Integer, type NumberVector } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";

/** Integers from `least` on, each at its own bit; or with `shift`, at the bit of its hash. */
export interface KeySet {
  readonly least: number;
  readonly greatest: number;
  readonly shift: number;
  /** Without `shift`, the first word is 0 and stands for no integer. */
  readonly bits: Int32Array;
}

/** A bit for each integer of a range is worth this much memory, and more for many keys. */
const FREE_BITS = 2 ** 24;
const HASHED_BITS_PER_KEY = 32;
const MOST_BITS = 2 ** 29;

const hashed = (x: number, shift: number): number =>
  Math.imul(x % 4294967291, 0x9e3779b1) >>> shift;

/** The set of `keys`, which are integers from `least` to `greatest`. */
export function keySetOf(keys: NumberVector["values"], least: number, greatest: number): KeySet {
  const room = Math.min(MOST_BITS, HASHED_BITS_PER_KEY * Math.max(2048, keys.length));
  const span = greatest - least + 1;
  const shift = span <= Math.max(FREE_BITS, room) ? 0 : Math.clz32(room - 1);
  const bits = allocate(Int32Array, Math.ceil((shift ? 2 ** (32 - shift) : span) / 32) + 1);
  if (shift)
    setBits(
      keys.length,
      keys.map((x) => hashed(x, shift)),
      bits,
      0,
    );
  else setBits(keys.length, keys, bits, least - 32);
  return { least, greatest, shift, bits };
}

const setBits = arrayLoop(
  "keys, bits, least",
  "const at = (keys[i] - least) | 0; bits[at >> 5] |= 1 << at;",
  (i, keys: NumberVector["values"], bits: Int32Array, least: number) =>
    (bits[(keys[i] - least) >> 5] |= 1 << (keys[i] - least)),
);

/** Whether the set may hold an integer from `from` to `to`. */
export function mayHoldSome(set: KeySet, from: number, to: number): boolean {
  const [first, last] = [Math.max(from, set.least), Math.min(to, set.greatest)];
  if (first > last || set.shift) return first <= last;
  const words = set.bits.subarray(((first - set.least) >> 5) + 1, ((last - set.least) >> 5) + 2);
  return words.some((word) => word !== 0);
}

function mayHold({ least, greatest, shift, bits }: KeySet, key: Integer): boolean {
  if (key < least || key > greatest) return false;
  const at = shift ? hashed(Number(key), shift) : Number(key) - least + 32;
  return ((bits[at >> 5] >> at) & 1) === 1;
}

export const AMONG_KEYS: ScalarFunction = scalar({
  name: "among_keys",
  hidden: true,
  parameters: "key, slot",
  summary: "Whether a key may have a partner in a join. It is true until the join gives its keys.",
  infallible: true,
  label: ([key, slot]) => `(${key} among keys ${slot})`,
  bind(call) {
    const set = call.signature.keys;
    const row = (key: Integer): boolean => set === undefined || mayHold(set, key);
    // Whatever is outside the range reads the first word, and does so without a branch.
    const formula =
      set &&
      (set.shift
        ? { local: "q(x, limit)", value: "(p[w >> 5] >> w) & 1", q: hashed, limit: set.shift }
        : {
            local: "(x - q) | 0",
            value: "(p[(w & (((w - (limit | 0)) & ~w) >> 31)) >> 5] >> w) & 1",
            q: set.least - 32,
            limit: 32 * set.bits.length,
          });
    const bound = call.lift(call.types, BooleanType, row, {
      formula: formula && { ...formula, p: set.bits },
    });
    // It is left out where a null can have a partner, so it cannot be counted on to drop one.
    return { ...bound, strict: false };
  },
});
