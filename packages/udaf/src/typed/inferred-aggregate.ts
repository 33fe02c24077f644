import { boxedVector, sliceVector, type Value, type Vector } from "@foldframe/core/data";
import type { Accumulator, BoundAggregate } from "@foldframe/core/functions";
import { withoutNullRows } from "../null-rows";
import type { NamedOptions } from "../options";
import { isLiteralZero, keepsShape } from "./closed-shape";
import type { TypedCode } from "./code";
import { flatTypedAggregate, MAX_FLAT_LEAVES, Misshapen, type FlatStates } from "./flat-aggregate";
import type { TypedInput } from "./input";
import { LEAF, type FlatLayout, type LeafKind, type Structure } from "./structure";

/** A layout, and the source of the functions that were found to keep to it. */
interface InferredLayout extends FlatLayout {
  readonly source: string;
}

/** By `reduce`, since parsing costs more than a small query. */
const verdicts = new WeakMap<object, { readonly key: string; readonly keeps: boolean }>();

/** How the state of `code` can be flat: a number, or a record or a tuple of numbers and booleans. */
export function inferLayout(code: TypedCode): InferredLayout | undefined {
  let zero: unknown;
  try {
    zero = code.zero();
  } catch {
    // If a group ever needs that state, the run reports the fault.
    return undefined;
  }
  const isLeaf = typeof zero !== "object" || zero === null;
  const values: unknown[] = isLeaf ? [zero] : Object.values(zero as object);
  if (values.length === 0 || values.length > MAX_FLAT_LEAVES) return undefined;
  if (!values.every((value) => typeof value === "number" || typeof value === "boolean"))
    return undefined;
  const parts = values.map(() => LEAF);
  const structure: Structure = isLeaf
    ? LEAF
    : Array.isArray(zero)
      ? { kind: "tuple", parts }
      : { kind: "record", names: Object.keys(zero as object), parts };
  const leaves = values.map((value): LeafKind =>
    typeof value === "number" ? "double" : "boolean",
  );
  return keepsTo(code, structure) ? { structure, leaves, source: sourceOf(code) } : undefined;
}

function sourceOf({ zero, reduce, merge }: TypedCode): string {
  return [zero, reduce, merge].map((fn) => Function.prototype.toString.call(fn)).join("\n");
}

function keepsTo(code: TypedCode, structure: Structure): boolean {
  const { zero, reduce, merge } = code;
  const key = JSON.stringify(structure) + sourceOf(code);
  if (verdicts.get(reduce)?.key !== key) {
    const keeps =
      isLiteralZero(zero, structure) &&
      keepsShape(reduce, 1, structure) &&
      keepsShape(merge, 2, structure);
    verdicts.set(reduce, { key, keeps });
  }
  return verdicts.get(reduce)!.keeps;
}

/** `live`, with flat states until a field of one gets a value of another type. */
export function inferredAggregate(
  live: BoundAggregate,
  given: object,
  code: TypedCode,
  options: NamedOptions,
  input: TypedInput,
): BoundAggregate {
  const layout = given as InferredLayout;
  const flat = flatTypedAggregate(code, options, layout, input, live);
  // A worker may have its functions from a module, which need not be those that were read.
  const fits =
    sourceOf(code) === layout.source ||
    JSON.stringify({ ...inferLayout(code), source: layout.source }) === JSON.stringify(layout);
  const wrap = (inner: Accumulator, isFlat: boolean): Accumulator =>
    new InferredStates(inner, isFlat, live, options.skipNulls === true);
  return {
    ...flat,
    start: () => wrap((fits ? flat : live).start(), fits),
    importStates: (states) =>
      wrap((states.kind === "boxed" ? live : flat).importStates(states), states.kind !== "boxed"),
  };
}

class InferredStates implements Accumulator {
  constructor(
    private inner: Accumulator,
    private isFlat: boolean,
    private readonly live: BoundAggregate,
    private readonly skipsNulls: boolean,
  ) {}

  get bytes(): number {
    return this.inner.bytes;
  }

  grow(count: number): void {
    this.inner.grow(count);
  }

  update(allSlots: Int32Array, allArgs: readonly Vector[]): void {
    const [slots, args] = this.skipsNulls
      ? withoutNullRows(allSlots, allArgs)
      : [allSlots, allArgs];
    const done = this.attempt(slots, () => this.inner.update(slots, args));
    if (done < slots.length)
      this.inner.update(
        slots.subarray(done),
        args.map((arg) => sliceVector(arg, done, slots.length)),
      );
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const other = source as InferredStates;
    const both = this.isFlat && other.isFlat;
    const done = both ? this.attempt(into, () => this.inner.merge(into, other.inner, from)) : 0;
    if (both && done === into.length) return;
    this.turnLive();
    other.turnLive();
    this.inner.merge(into.subarray(done), other.inner, from.subarray(done));
  }

  exportStates(slots: Int32Array): Vector {
    return this.inner.exportStates(slots);
  }

  finish(slots: Int32Array, keep?: boolean): Vector {
    return this.inner.finish(slots, keep);
  }

  /** How many of `slots` `step` got through. A state that does not fit is kept, so no call is repeated. */
  private attempt(slots: Int32Array, step: () => void): number {
    try {
      step();
      return slots.length;
    } catch (thrown) {
      if (!(thrown instanceof Misshapen)) throw thrown;
      this.turnLive((states) => (states[slots[thrown.row]] = thrown.state));
      return thrown.row + 1;
    }
  }

  private turnLive(mend?: (states: unknown[]) => void): void {
    if (!this.isFlat) return;
    const states = (this.inner as FlatStates).toObjects();
    mend?.(states);
    [this.inner, this.isFlat] = [this.live.importStates(boxedVector(states as Value[])), false];
  }
}
