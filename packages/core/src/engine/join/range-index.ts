// The rows of each bucket, sorted so that those whose range meets a probing row's are found without
// trying all. Bounds are compared as doubles, so it gives some rows too many, which the condition drops.
import type { Job } from "../../base";
import {
  allocate,
  bucketRows,
  compareValues,
  createTable,
  DoubleType,
  jointValidity,
  numberVector,
  StringType,
  takeArray,
  valueReader,
  valuesOf,
  type Buckets,
  type Integer,
  type Vector,
} from "../../data";
import type { RangeBounds } from "../physical/physical-plan";
import { orderKeys } from "../sort/order-key";
import { sortedOrder } from "../sort/records";
import type { HeldSide } from "./build-join";
import type { Cursor, Pairs } from "./pairs";

/** A row is a candidate if its end is at least the probing row's low, and its start at most the high. */
export interface RangeIndex extends Buckets {
  readonly bounds: RangeBounds;
  /** These go with `rows`. Ends ascend within a bucket. */
  readonly ends: Float64Array;
  readonly starts: Float64Array;
  /** The next place in the bucket with a smaller start, or the bucket's end. */
  readonly skips: Int32Array;
  /** The bounds that are strings, sorted. A string counts as its place among them. */
  readonly texts: readonly string[];
}

export function* buildRanges(
  { table, boundColumns, memory }: HeldSide,
  buckets: Buckets,
  bounds: RangeBounds,
): Job<RangeIndex> {
  const { offsets, rows } = buckets;
  const { length } = rows;
  const [low, high] = [boundColumns.low, boundColumns.high].map((at) =>
    at === undefined ? at : table.columns[at],
  );
  const strings = [low, high].flatMap((bound) =>
    bound?.kind === "string" ? valuesOf(bound, StringType) : [],
  );
  const texts = [...new Set(strings)]
    .filter((text) => typeof text === "string")
    .sort(compareValues);
  const listed = (bound: Vector | undefined, none: number): Float64Array =>
    takeArray(
      bound ? placesOf(bound, texts, -none) : new Float64Array(table.length).fill(none),
      rows,
    );
  const [ends, starts] = [listed(low, Infinity), listed(high, -Infinity)];
  memory.add(20 * length);

  const by = createTable({ length, columns: [numberVector(low ? ends : starts)] }, [DoubleType]);
  const keys = yield* orderKeys(by, [
    { column: 0, type: DoubleType, ascending: true, nullsFirst: true },
  ]);
  const sorted = yield* sortedOrder(keys, length);
  const bucketOf = new Int32Array(length);
  for (let b = 0; b + 1 < offsets.length; b++)
    if (offsets[b] < offsets[b + 1]) bucketOf.fill(b, offsets[b], offsets[b + 1]);
  const order = takeArray(sorted, bucketRows(takeArray(bucketOf, sorted), offsets.length - 1).rows);
  const index = {
    offsets,
    bounds,
    texts,
    rows: takeArray(rows, order),
    ends: takeArray(ends, order),
    starts: takeArray(starts, order),
  };
  const skips = allocate(Int32Array, length);
  for (let at = length - 1; at >= 0; at--) {
    const end = offsets[bucketOf[at] + 1];
    let next = at + 1;
    while (next < end && index.starts[next] >= index.starts[at]) next = skips[next];
    skips[at] = next;
  }
  return { ...index, skips };
}

/** Numbers that never contradict the order of the values. A null gets `missing`. */
function placesOf(vector: Vector, texts: readonly string[], missing: number): Float64Array {
  const { length, validity } = vector;
  const places = new Float64Array(length);
  if (vector.kind === "string") {
    const read = valueReader(vector, StringType);
    for (let row = 0; row < length; row++)
      if (validity?.[row] !== 0) places[row] = placeAmong(texts, read(row) as string);
  } else if (vector.kind === "number") places.set(vector.values);
  else places.set(Float64Array.from((vector as { values: ArrayLike<Integer> }).values, Number));
  for (let row = 0; row < length; row++) if (Number.isNaN(places[row])) places[row] = Infinity;
  for (let row = 0; validity !== null && row < length; row++)
    if (validity[row] === 0) places[row] = missing;
  return places;
}

/** `x + by`, and further in `direction` than any rounding could make up for. */
function moved(x: number, by: number, direction: number): number {
  return Number.isFinite(x) ? x + by + direction * (Math.abs(x) + Math.abs(by)) * 2 ** -50 : x;
}

function placeAmong(texts: readonly string[], text: string): number {
  let [from, to] = [0, texts.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (compareValues(texts[middle], text) < 0) from = middle + 1;
    else to = middle;
  }
  return texts[from] === text ? from : from - 0.5;
}

/** Walks through the candidates of one probing batch, whose bounds are `low` and `high`. */
export class RangeCursor implements Cursor {
  row = 0;
  /** The place from which the current row goes on, or −1 before its search. */
  private at = -1;
  private given = 0;
  wasCut = false;
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  private readonly present: Uint8Array | null;

  constructor(
    private readonly index: RangeIndex,
    private readonly buckets: Int32Array,
    private readonly most: number,
    [low, high]: readonly (Vector | undefined)[],
  ) {
    const listed = (bound: Vector | undefined, none: number): Float64Array =>
      bound ? placesOf(bound, index.texts, 0) : new Float64Array(buckets.length).fill(none);
    [this.lows, this.highs] = [listed(low, -Infinity), listed(high, Infinity)];
    const { low: from, high: to } = index.bounds;
    if (from?.slack !== undefined) this.lows = this.lows.map((x) => moved(x, -from.slack!, -1));
    if (to?.slack !== undefined) this.highs = this.highs.map((x) => moved(x, to.slack!, 1));
    this.present = jointValidity([low ?? [], high ?? []].flat());
  }

  get done(): boolean {
    return this.row === this.buckets.length;
  }

  next({ probing, built }: Pairs): Pairs {
    const { buckets, lows, highs, present, most } = this;
    const { offsets, rows, ends, starts, skips } = this.index;
    let { row, at, given } = this;
    let count = 0;
    for (; row < buckets.length; row++, at = -1, given = 0) {
      const bucket = buckets[row];
      if (bucket < 0 || (present !== null && present[row] === 0)) continue;
      const end = offsets[bucket + 1];
      if (at < 0) at = firstFrom(ends, offsets[bucket], end, lows[row]);
      while (at < end && count < probing.length) {
        if (starts[at] > highs[row]) at = skips[at];
        else if (given++ === most) [at, this.wasCut] = [end, true];
        else {
          probing[count] = row;
          built[count++] = rows[at++];
        }
      }
      if (at < end) break;
    }
    [this.row, this.at, this.given] = [row, at, given];
    return { probing: probing.subarray(0, count), built: built.subarray(0, count) };
  }
}

/** The first place from `start` up to `end` that has at least `least`. It does not branch on the values. */
function firstFrom(sorted: Float64Array, start: number, end: number, least: number): number {
  let at = start;
  let size = end - start;
  for (; size > 1; size -= size >> 1)
    at += (size >> 1) & (0 - +(sorted[at + (size >> 1) - 1] < least));
  return size > 0 && sorted[at] < least ? at + 1 : at;
}
