import { isFixed, objectsIn } from "../values/contents";
import { deepCopy } from "../values/deep-copy";
import { fingerprint } from "./fingerprint";
import type { Item } from "./item";
import { Refusal } from "./refusal";
import { survey } from "./survey";
import { unwrap } from "./unwrap";
import { wrap } from "./wrap";

/** A user's code and data in a form that `structuredClone` takes. */
export interface Parcel {
  /**
   * Equal for equal code and data. A parcel of large data has none, and shares that data with the
   * original until it is posted.
   */
  readonly key?: string;
  readonly root: Item;
  /** The objects in its data that are frozen, which cloning forgets. */
  readonly frozen: readonly object[];
}

/**
 * Packs `value`, usually the `code` and `options` of a recipe, for another thread, or says in a
 * sentence why it must stay on this one. Source is parsed once, and values are read every time.
 *
 * Source cannot show that an arrow was moved from another instance: try the copy against the original
 * before trusting it. The collections that the code reads may have `mostValues` entries in all.
 */
export function pack(
  value: unknown,
  mostValues = Infinity,
): { parcel: Parcel } | { reason: string } {
  try {
    const { root, data } = wrap(value, survey(value, mostValues));
    const key = fingerprint(root);
    const values = data.map((item) => item.value);
    const frozen = [...objectsIn(values)].filter(isFixed);
    if (key === undefined) return { parcel: { root, frozen } };
    // A later change to a field must not reach a worker under this key.
    const [copies, frozenCopies] = deepCopy([values, frozen] as const);
    data.forEach((item, i) => (item.value = copies[i]));
    return { parcel: { key, root, frozen: frozenCopies } };
  } catch (error) {
    if (error instanceof Refusal) return { reason: error.message };
    throw error;
  }
}

/** Makes an equivalent of what was packed. */
export function unpack(parcel: Parcel): unknown {
  parcel.frozen.forEach(Object.freeze);
  return unwrap(parcel.root);
}
