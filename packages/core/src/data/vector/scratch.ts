import { allocate, type ArrayClass, type TypedArray } from "./allocate";

export interface Reuse {
  /** Whether the next batch may overwrite a result. Once it says no, it never says yes again. */
  readonly reuse?: () => boolean;
}

/**
 * The arrays that one step of a computation writes for each batch. Fresh memory costs more than
 * most loops that fill it, so they serve again where the `owner` allows.
 */
export class Scratch {
  private readonly arrays: (TypedArray | undefined)[] = [];
  private readonly views: TypedArray[] = [];

  constructor(private readonly owner: Reuse = { reuse: () => true }) {}

  /** An array with any content. A step that needs several at once gives each a `slot`. */
  array<T extends TypedArray>(Class: ArrayClass<T>, length: number, slot = 0): T {
    if (!this.owner.reuse?.()) return allocate(Class, length);
    let array = this.arrays[slot];
    if (array?.constructor !== Class || array.length < length) {
      array = this.arrays[slot] = new Class(Math.max(length, 2 * (array?.length ?? 0)));
    } else if (this.views[slot].length === length) return this.views[slot] as T;
    return (this.views[slot] = array.subarray(0, length)) as T;
  }
}
