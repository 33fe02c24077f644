import { deepCopy } from "./deep-copy";
import { fingerprint } from "./fingerprint";
import type { Item } from "./item";
import { Refusal } from "./refusal";
import { survey } from "./survey";
import { unwrap } from "./unwrap";
import { wrap } from "./wrap";

export { LIBRARY_CLASS } from "./members";

/** A user's code and data in a form that `structuredClone` takes. */
export interface Parcel {
  /**
   * Equal for equal code and data. A parcel of large data has none, and shares that data with the
   * original until it is posted.
   */
  readonly key?: string;
  readonly root: Item;
}

/**
 * Packs `value`, usually the `code` and `options` of a recipe, for another thread, or says in a
 * sentence why it must stay on this one. Source is parsed once, and fields are read every time.
 *
 * Source cannot show that an arrow was moved from another instance, nor, where Node has no
 * inspector, that a global's name is shadowed: try the copy against the original before trusting it.
 */
export function pack(value: unknown): { parcel: Parcel } | { reason: string } {
  try {
    const { root, data } = wrap(value, survey(value));
    const key = fingerprint(root);
    if (key === undefined) return { parcel: { root } };
    // A later change to a field must not reach a worker under this key.
    const copies = deepCopy(data.map((item) => item.value));
    data.forEach((item, i) => (item.value = copies[i]));
    return { parcel: { key, root } };
  } catch (error) {
    if (error instanceof Refusal) return { reason: error.message };
    throw error;
  }
}

/** Makes an equivalent of what was packed. */
export function unpack(parcel: Parcel): unknown {
  return unwrap(parcel.root);
}
