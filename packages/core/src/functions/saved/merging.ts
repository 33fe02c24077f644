import { detailOf, FoldframeError } from "../../base";
import {
  BinaryType,
  repeatValue,
  rowRange,
  valueReader,
  vectorOf,
  type DataType,
  type Value,
  type Vector,
} from "../../data";
import type { Accumulator, BoundAggregate } from "../accumulator";
import { SlotError } from "../slot-error";
import { Malformed } from "./bytes";
import { damagedState, unseal } from "./envelope";
import { foreignState, type Recognise } from "./recognise";
import type { StateFormat } from "./state-format";

/** What the accumulators of one call of `f_merge` share. */
export interface MergeLogic {
  /** The call, as errors name it. */
  readonly label: string;
  readonly recognise: Recognise;
  /** Gives the results when there was no state to merge. */
  readonly typical: BoundAggregate;
  /** Turns results of the aggregate that saved the states into results of the call. */
  convert(results: Vector, type: DataType): Vector;
}

/** Merges saved states, into an accumulator that it starts once it has seen whose they are. */
export class Merging implements Accumulator {
  private count = 0;
  private started: { readonly format: StateFormat; readonly inner: Accumulator } | undefined;

  constructor(private readonly logic: MergeLogic) {}

  get bytes(): number {
    return this.started?.inner.bytes ?? 0;
  }

  grow(count: number): void {
    this.count = Math.max(this.count, count);
    this.started?.inner.grow(count);
  }

  /** The argument is binary, or text in base64. */
  update(slots: Int32Array, [column]: readonly Vector[]): void {
    const read = valueReader(column, BinaryType);
    const [into, values]: [number[], Value[]] = [[], []];
    slots.forEach((slot, row) => {
      const saved = read(row) as Uint8Array | string | null;
      if (saved === null) return;
      into.push(slot);
      values.push(
        this.load(typeof saved === "string" ? Buffer.from(saved, "base64") : saved, slot),
      );
    });
    if (this.started === undefined) return;
    const { format, inner } = this.started;
    const states = format.bound.importStates(vectorOf(format.stateType, values));
    inner.merge(Int32Array.from(into), states, rowRange(0, into.length));
  }

  merge(into: Int32Array, source: Accumulator, from: Int32Array): void {
    const other = (source as Merging).started;
    if (other === undefined) return;
    this.blaming(-1, () => this.start(other.format)).merge(into, other.inner, from);
  }

  exportStates(slots: Int32Array): Vector {
    if (this.started === undefined) return repeatValue(BinaryType, null, slots.length);
    return this.started.format.save(this.started.inner.exportStates(slots));
  }

  finish(slots: Int32Array, keep?: boolean): Vector {
    const bound = this.started?.format.bound ?? this.logic.typical;
    const inner = this.started?.inner ?? bound.start();
    inner.grow(this.count);
    return this.logic.convert(inner.finish(slots, keep), bound.type);
  }

  private load(bytes: Uint8Array, slot: number): Value {
    return this.blaming(slot, () => {
      const state = unseal(bytes);
      const format = this.logic.recognise(state);
      this.start(format);
      return format.load(state);
    });
  }

  private start(format: StateFormat): Accumulator {
    if (this.started === undefined) {
      this.started = { format, inner: format.bound.start() };
      this.started.inner.grow(this.count);
    }
    if (this.started.format === format) return this.started.inner;
    throw foreignState(format.text, `${this.started.format.text} like those before it`);
  }

  private blaming<Result>(slot: number, action: () => Result): Result {
    try {
      return action();
    } catch (thrown) {
      const error = thrown instanceof Malformed ? damagedState() : thrown;
      if (!(error instanceof FoldframeError) || error instanceof SlotError) throw error;
      throw new SlotError(error.code, slot, `${this.logic.label} failed`, `: ${detailOf(error)}`);
    }
  }
}
