import { FORM_BYTES, writeForm, type Annex } from "@foldframe/io";
import type { JsonKernels } from "./kernels";
import type { Shape } from "./shape";

/** A shape as kernels have it. */
export interface Placed {
  readonly at: number;
  /** The one that checks values, and the one that stores them, if any does. */
  readonly check: Shape;
  readonly store?: Shape;
  /** The shapes inside it, and the address of each member. */
  readonly children: readonly Placed[];
  readonly members: readonly number[];
}

// The sizes of the classes in `assembly/shapes.ts`.
const SHAPE_BYTES = 40;
const MEMBER_BYTES = 16;

/** It comes first in the table. */
const ANYTHING: Shape = { form: { kind: "text" }, accept: () => true };

/** The most that `placeShapes` writes for `shape`. */
export function tableBytes({ keys, members = [], element }: Shape): number {
  const own = 2 * SHAPE_BYTES + 6 * (keys?.byteLength ?? 0) + members.length * (MEMBER_BYTES + 32);
  return members.reduce(
    (sum, member) => sum + tableBytes(member),
    own + (element ? tableBytes(element) : 0),
  );
}

/**
 * Writes a tree of shapes into the annex, and gives them by the ids that kernels know, the root last.
 * Unless `isWary`, a value that is stored is checked only for its syntax until then.
 */
export function placeShapes(
  annex: Annex,
  kernels: JsonKernels,
  root: Shape,
  stores: Shape | undefined,
  isWary: boolean,
): Placed[] {
  const { words, space, table } = annex;
  const placed: Placed[] = [];
  let end = table;
  const take = (size: number): number => (end += Math.ceil(size / 8) * 8) - Math.ceil(size / 8) * 8;
  const checkerOf = ({ at, store }: Placed): number => (store && !isWary ? table : at);

  const place = (check: Shape, store?: Shape): Placed => {
    const { keys, members: shapes = [], element, ignoresOthers } = check;
    const stored = (shape?: Shape): Shape | undefined => shape?.column && shape;
    const at = take(SHAPE_BYTES);
    const children = element
      ? [place(element, stored(store?.element))]
      : shapes.map((shape, i) => place(shape, stored(store?.members![i])));
    const size = shapes.length === 0 ? 1 : 2 ** (33 - Math.clz32(shapes.length - 1));
    const slots = take(4 * size);
    const inner = element
      ? checkerOf(children[0])
      : ignoresOthers || check.form.kind === "text"
        ? table
        : 0;
    words.fill(0, slots >> 2, (slots >> 2) + size);
    writeForm(space.bytes, at, check.form);
    words.set([placed.length, inner, slots, size - 1, 0], (at + FORM_BYTES) >> 2);
    const members = shapes.map((_, i) => {
      const key = Buffer.from(JSON.stringify(keys!.text(i)).slice(1));
      const member = take(MEMBER_BYTES + key.length);
      words.set([0, checkerOf(children[i]), 4 * i, key.length], member >> 2);
      space.bytes.set(key, member + MEMBER_BYTES);
      kernels.addMember(at, member);
      return member;
    });
    return placed[placed.push({ at, check, store, children, members }) - 1];
  };
  place(ANYTHING);
  place(root, stores);
  return placed;
}
