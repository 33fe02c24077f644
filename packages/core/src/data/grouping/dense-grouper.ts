import type { DataType } from "../types/data-type";
import { allocate, allocateLike, withZeros } from "../vector/allocate";
import { vectorOf } from "../vector/builder";
import { numberVector, stringVector, type Vector } from "../vector/vector";
import type { Groups } from "./groups";
import { integersOf, KeyEncoder } from "./key-encoder";
import { layOutKeys, type KeyColumn, type KeyLayout, type PackedPart } from "./key-layout";

/**
 * For keys that pack into one small word, which is then the key's slot. No row is looked up: it is
 * only noted which slots occur, and the keys are worked out from those.
 */
export class DenseGrouper implements Groups {
  size = 0;
  readonly slotCount: number;
  private readonly layout: KeyLayout;
  private readonly encoder: KeyEncoder;
  /** How many keys the domains allow. Once all have come, there is nothing left to note. */
  private readonly possible: number;
  private readonly seen: Uint8Array;
  /** The slots that occur, in the order of the groups, with room for one more. */
  private readonly order: Int32Array;
  private sortedSize = 0;
  /** For each column, a vector that shows how its values are stored. */
  private readonly samples: Vector[] = [];

  /** Groups are listed in order of first appearance, or with `bySlot` in the order of their slots. */
  constructor(
    private readonly columns: readonly KeyColumn[],
    readonly bySlot: boolean,
  ) {
    this.possible = layOutKeys(columns).limit!;
    this.layout = layOutKeys(columns.length === 1 ? [fromZero(columns[0])] : columns);
    this.slotCount = this.layout.limit!;
    this.encoder = new KeyEncoder(columns, this.layout);
    this.seen = withZeros(new Uint8Array(0), this.slotCount);
    this.order = new Int32Array(this.possible + 1);
  }

  get bytes(): number {
    return this.seen.byteLength + this.order.byteLength;
  }

  assign(keys: readonly Vector[], length: number): Int32Array {
    if (length === 0) return new Int32Array(0);
    keys.forEach((key, i) => (this.samples[i] = fuller(this.samples[i] ?? key, key)));
    const [words, base] = this.encoder.encodeOneWord(keys);
    const slots = (base === 0 ? words : this.encoder.encode(keys)).subarray(0, length);
    if (this.size < this.possible) this.size = noteSlots(slots, this.seen, this.order, this.size);
    return slots;
  }

  slots(): Int32Array {
    if (this.bySlot && this.sortedSize < this.size) {
      this.sortedSize = listSeen(this.seen, this.order);
    }
    return this.order.subarray(0, this.size);
  }

  /** With `bySlot`: the first group in each of `count` equal ranges of slots, and then `size`. */
  ranges(count: number): Int32Array {
    const slots = this.slots();
    const offsets = new Int32Array(count + 1);
    for (let range = 1, group = 0; range <= count; range++) {
      const end = (range * this.slotCount) / count;
      while (group < slots.length && slots[group] < end) group++;
      offsets[range] = group;
    }
    return offsets;
  }

  keys(): Vector[] {
    const slots = this.slots();
    return (this.layout.parts as PackedPart[]).map((part) =>
      keysOf(slots, part, this.samples[part.column], this.columns[part.column].type),
    );
  }
}

/** Integers that start near 0 serve as slots without a copy, at the price of a few unused ones. */
function fromZero(column: KeyColumn): KeyColumn {
  const { domain } = column;
  if (domain === undefined || domain.hasNull) return column;
  const near = domain.min > 0 && domain.min <= 16 + (domain.max - domain.min) / 4;
  return near ? { ...column, domain: { ...domain, min: 0 } } : column;
}

/** A batch of nothing but nulls may come with an empty dictionary. */
function fuller(a: Vector, b: Vector): Vector {
  return a.kind === "string" && b.kind === "string" && b.dictionary.size > a.dictionary.size
    ? b
    : a;
}

/** Appends the slots not yet `seen` to the `size` in `order`, and returns how many it then has. */
function noteSlots(slots: Int32Array, seen: Uint8Array, order: Int32Array, size: number): number {
  const { length } = slots;
  for (let row = 0; row < length;) {
    const end = Math.min(length, row + 8);
    const known =
      row + 8 === end &&
      seen[slots[row]] &
        seen[slots[row + 1]] &
        seen[slots[row + 2]] &
        seen[slots[row + 3]] &
        seen[slots[row + 4]] &
        seen[slots[row + 5]] &
        seen[slots[row + 6]] &
        seen[slots[row + 7]];
    if (known) row = end;
    // No branch, since a CPU cannot predict which of the eight are new.
    for (; row < end; row++) {
      const slot = slots[row];
      order[size] = slot;
      size += seen[slot] ^ 1;
      seen[slot] = 1;
    }
  }
  return size;
}

function listSeen(seen: Uint8Array, order: Int32Array): number {
  let size = 0;
  for (let slot = 0; slot < seen.length; slot++) {
    order[size] = slot;
    size += seen[slot];
  }
  return size;
}

function keysOf(
  slots: Int32Array,
  { base, scale, range, hasNull }: PackedPart,
  sample: Vector | undefined,
  type: DataType,
): Vector {
  if (sample === undefined) return vectorOf(type, []);
  const values = allocateLike(integersOf(sample), slots.length);
  const validity = hasNull ? allocate(Uint8Array, slots.length).fill(1) : null;
  for (let i = 0; i < slots.length; i++) {
    const rest = scale === 1 ? slots[i] : (slots[i] / scale) | 0;
    const digit = rest < range ? rest : rest % range;
    if (validity !== null && digit === 0) validity[i] = 0;
    else values[i] = base + digit;
  }
  return sample.kind === "string"
    ? stringVector(values as Int32Array, sample.dictionary, validity)
    : numberVector(values, validity);
}
