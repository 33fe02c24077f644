import type { Cell } from "../records/cell";

const TRUE = Buffer.from("true").readInt32LE();
const FALS = Buffer.from("fals").readInt32LE();
const LOWER_CASE = 0x20202020;

/** Reads `true` or `false`, in any case, without decoding. */
export function booleanOf({ window: { view, bytes }, start, end }: Cell): boolean | undefined {
  const word = view.getInt32(start, true) | LOWER_CASE;
  if (end - start === 4) return word === TRUE ? true : undefined;
  return end - start === 5 && word === FALS && (bytes[start + 4] | 32) === 101 ? false : undefined;
}
