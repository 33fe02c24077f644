import type { Settings } from "../../base";
import {
  Grouper,
  rowRange,
  rowsWhere,
  sliceVector,
  takeArray,
  takeVector,
  type Batch,
  type Groups,
  type KeyColumn,
  type Vector,
} from "../../data";
import {
  definitionOf,
  distinctAggregate,
  mapCallee,
  SlotError,
  type Accumulator,
  type BoundAggregate,
  type Callee,
  type ReplaceFunction,
} from "../../functions";
import { flagsOf, type AggregateCall } from "../../plan";
import { describeGroup } from "./describe-group";

/** One aggregate, with its operands as positions in a batch of rows. */
export interface CallSpec extends Pick<AggregateCall, "callee" | "signature" | "distinct"> {
  readonly args: readonly number[];
  readonly filter?: number;
  /** Set where `whyNotFlat` has found no reason. */
  readonly flat?: boolean;
  /** Calls with the same number here share one state, as `sum(x)` and `avg(x)` may. */
  readonly state?: number;
}

/**
 * An aggregation as plain data. Every batch that it takes or gives starts with the keys; a batch of
 * states or of results then has one column for each call.
 */
export interface AggregationSpec {
  readonly keys: readonly (KeyColumn & { readonly name?: string })[];
  readonly calls: readonly CallSpec[];
}

export interface HasCalls {
  readonly calls: readonly { readonly callee: Callee }[];
}

export function mapSpecFunctions<Spec extends HasCalls>(
  spec: Spec,
  replace: ReplaceFunction,
): Spec {
  return { ...spec, calls: spec.calls.map((call) => mapCallee(call, replace)) };
}

/** What the columns after the keys are. */
export type Content = "rows" | "states" | "results";

export function bindAggregate(
  call: Pick<CallSpec, "callee" | "signature" | "distinct" | "flat">,
  settings: Settings,
): BoundAggregate {
  const bound = definitionOf(call.callee, "aggregate").bind(call.signature, settings);
  if (call.distinct) return distinctAggregate(bound);
  return call.flat ? bound.flattened!() : bound;
}

/** `calls` with flat states wherever those can stand for objects. Finding out costs more than a few rows. */
export function withFlatStates<Call extends CallSpec>(
  calls: readonly Call[],
  settings: Settings,
): Call[] {
  return calls.map((call) => {
    if (typeof call.callee === "string") return call;
    const bound = bindAggregate(call, settings);
    return bound.whyNotFlat && bound.whyNotFlat() === undefined ? { ...call, flat: true } : call;
  });
}

/** Some groups and their states, on one thread. */
export class Aggregation {
  private readonly accumulators: readonly Accumulator[];
  /** For each call, the position of the first that shares its state. Only that one is folded into. */
  private readonly owners: readonly number[];
  /** Groups that have states. It lags behind the grouper between `group` and `fold`. */
  private started = 0;

  constructor(
    private readonly spec: AggregationSpec,
    private readonly aggregates: readonly BoundAggregate[],
    private readonly grouper: Groups = new Grouper(spec.keys),
  ) {
    this.accumulators = aggregates.map((aggregate) => aggregate.start());
    this.owners = spec.calls.map(({ state }, i) =>
      state === undefined ? i : spec.calls.findIndex((call) => call.state === state),
    );
  }

  get groups(): number {
    return this.grouper.size;
  }

  get bytes(): number {
    return this.accumulators.reduce((sum, { bytes }) => sum + bytes, this.grouper.bytes);
  }

  /** The group of each row, to be passed to `fold`. */
  group(batch: Batch): Int32Array {
    return this.grouper.assign(batch.columns.slice(0, this.spec.keys.length), batch.length);
  }

  /** With `only`, the calls at other positions are left out. */
  fold(batch: Batch, content: Content, slots = this.group(batch), only?: readonly number[]): void {
    const { keys, calls } = this.spec;
    this.started = this.groups;
    this.forEach((accumulator, i) => {
      if (this.owners[i] !== i || (only !== undefined && !only.includes(i))) return;
      if (content === "states") {
        const states = this.aggregates[i].importStates(batch.columns[keys.length + i]);
        return accumulator.merge(slots, states, rowRange(0, batch.length));
      }
      const { args, filter } = calls[i];
      const vectors = args.map((column) => batch.columns[column]);
      if (filter === undefined) return accumulator.update(slots, vectors);
      const rows = rowsWhere(flagsOf(batch.columns[filter]));
      const chosen = vectors.map((vector) => takeVector(vector, rows));
      return accumulator.update(takeArray(slots, rows), chosen);
    });
  }

  /** One row for each group that has been folded into. An aggregation without keys always has one. */
  output(content: Content): Batch {
    if (this.spec.keys.length === 0) this.started = 1;
    const slots = this.grouper.slots().subarray(0, this.started);
    const keys = this.grouper.keys().map((key) => sliceVector(key, 0, this.started));
    const values = this.forEach((accumulator, i): Vector => {
      if (content === "results" && this.owners[i] === i) return accumulator.finish(slots);
      const states = this.accumulators[this.owners[i]].exportStates(slots);
      return content === "states"
        ? states
        : this.aggregates[i].importStates(states).finish(rowRange(0, slots.length));
    });
    return { length: slots.length, columns: [...keys, ...values] };
  }

  private forEach<Result>(action: (accumulator: Accumulator, i: number) => Result): Result[] {
    try {
      return this.accumulators.map((accumulator, i) => {
        if (this.owners[i] === i)
          accumulator.grow(this.started === this.groups ? this.grouper.slotCount : this.started);
        return action(accumulator, i);
      });
    } catch (error) {
      const { spec, grouper } = this;
      if (!(error instanceof SlotError) || spec.keys.length === 0) throw error;
      const group = grouper.slots().indexOf(error.slot);
      throw group < 0
        ? error
        : error.inGroup(`group ${describeGroup(spec.keys, grouper.keys(), group)}`);
    }
  }
}
