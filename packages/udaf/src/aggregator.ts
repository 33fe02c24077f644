import type { Encoder } from "@foldframe/core/data";
import { LIBRARY_CLASS } from "@foldframe/core/user-code";
import { AggregatorColumn } from "./aggregator-column";
import { combination } from "./combinators/combination";
import { mapInput, mapResult, orNull, treeOf, where } from "./combinators/tree";
import { checkDefinition } from "./definition";
import { userAggregate } from "./user-aggregate";

/** The members of a typed aggregate. */
export interface AggregatorDefinition<IN, BUF, OUT> {
  /** What errors and column names call it. */
  readonly name?: string;
  /** The state of no rows. Merging it with any state must give that state. */
  zero(): BUF;
  /** Adds one row. It may change `state`, and must return the new state. */
  reduce(state: BUF, input: IN): BUF;
  /** Combines two states, where `a` has the earlier rows. It may change `a`, and returns the result. */
  merge(a: BUF, b: BUF): BUF;
  /** The result for a state. */
  finish(state: BUF): OUT;
  /** How the state is stored, which one that is not plain data needs in order to be saved. */
  readonly bufferEncoder?: Encoder<unknown>;
  /** The type of the result. Without it, the result is a double. */
  readonly outputEncoder?: Encoder<unknown>;
}

/** The members that a definition has beside those of every aggregate. */
export type OwnMembers<Own> = {
  [Name in keyof Own]: Name extends keyof AggregatorDefinition<never, never, never>
    ? unknown
    : Own[Name];
};

/** The encoders of an `Aggregator`. A subclass may have each as a field, as a getter, or not at all. */
export abstract class AggregatorEncoders<BUF, OUT> {
  /** How the state is stored, which one that is not plain data needs in order to be saved. */
  abstract readonly bufferEncoder: Encoder<BUF> | undefined;
  /** The type of the result. Without it, the result is a double. */
  abstract readonly outputEncoder: Encoder<OUT> | undefined;
}

/** The optional members of an `Aggregator`. */
// An abstract member needs no `override` and may be a getter. Only through `Partial` is it optional too.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Aggregator<IN, BUF, OUT> extends Partial<AggregatorEncoders<BUF, OUT>> {}

/**
 * Spark's typed aggregate: rows of type `IN` are reduced into a state `BUF`, which gives an `OUT`.
 * Pass an instance to `udaf`, or call `toColumn()` on it.
 *
 * @example
 * class Total extends Aggregator<number, number, number> {
 *   zero() { return 0; }
 *   reduce(total: number, x: number) { return total + x; }
 *   merge(a: number, b: number) { return a + b; }
 *   finish(total: number) { return total; }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export abstract class Aggregator<IN, BUF, OUT> {
  /** The state of no rows. Merging it with any state must give that state. */
  abstract zero(): BUF;
  /** Adds one row. It may change `state`, and must return the new state. */
  abstract reduce(state: BUF, input: IN): BUF;
  /** Combines two states, where `a` has the earlier rows. It may change `a`, and returns the result. */
  abstract merge(a: BUF, b: BUF): BUF;
  /** The result for a state. */
  abstract finish(state: BUF): OUT;
  /** A column that aggregates whole rows, for `Dataset.select` and `groupByKey(...).agg`. */
  toColumn(): AggregatorColumn<IN, OUT> {
    return new AggregatorColumn(userAggregate({ flavor: "aggregate", code: this, options: {} }));
  }

  /** This aggregator over other rows, each of which `convert` turns into one of its inputs. */
  mapInput<Row>(convert: (row: Row) => IN): Aggregator<Row, BUF, OUT> {
    return combination(mapInput(treeOf(this), convert));
  }

  /** This aggregator with its result converted. A result that is no double needs `outputEncoder`. */
  mapResult<Result>(
    convert: (result: OUT) => Result,
    outputEncoder?: Encoder<Result>,
  ): Aggregator<IN, BUF, Result> {
    return combination(mapResult(treeOf(this), convert, outputEncoder));
  }

  /** This aggregator over only the rows that pass `test`. */
  where(test: (input: IN) => boolean): Aggregator<IN, BUF, OUT> {
    return combination(where(treeOf(this), test));
  }

  /** Null, in place of the result for no rows. Rows that a `where` has dropped do not count. */
  orNull(): Aggregator<IN, { seen: boolean; state: BUF }, OUT | null> {
    return combination(orNull(treeOf(this)));
  }
}

Object.defineProperty(Aggregator.prototype, LIBRARY_CLASS, { value: true });

/**
 * An `Aggregator` without a class. Its methods can read any other members through `this`.
 *
 * @example
 * const mean = aggregator({
 *   zero: () => ({ sum: 0, n: 0 }),
 *   reduce: (b, x: number) => ({ sum: b.sum + x, n: b.n + 1 }),
 *   merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }),
 *   finish: (b) => b.sum / b.n,
 * });
 */
export function aggregator<IN, BUF, OUT, Own>(
  definition: AggregatorDefinition<IN, BUF, OUT> &
    OwnMembers<Own> &
    ThisType<AggregatorDefinition<IN, BUF, unknown> & Own>,
): Aggregator<IN, BUF, OUT>;
/** An `Aggregator` without a class, whose types are named. */
export function aggregator<IN, BUF, OUT>(
  definition: AggregatorDefinition<IN, BUF, OUT>,
): Aggregator<IN, BUF, OUT>;
export function aggregator<IN, BUF, OUT>(
  definition: AggregatorDefinition<IN, BUF, OUT>,
): Aggregator<IN, BUF, OUT> {
  checkDefinition(definition);
  if (definition instanceof Aggregator) return definition as Aggregator<IN, BUF, OUT>;
  // The user's functions are kept as they are, unwrapped, so that their source can be read.
  const members: PropertyDescriptorMap = {};
  for (let from: object | null = definition; from !== null;) {
    const next = Object.getPrototypeOf(from) as object | null;
    if (next === null && from !== definition) break;
    for (const [key, member] of Object.entries(Object.getOwnPropertyDescriptors(from))) {
      if (key !== "constructor" && !Object.hasOwn(members, key)) members[key] = member;
    }
    from = next;
  }
  return Object.create(Aggregator.prototype, members) as Aggregator<IN, BUF, OUT>;
}
