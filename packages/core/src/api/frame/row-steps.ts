import type { ColumnOrName } from "./column/column";
import { type DataFrame } from "./data-frame";
import { FrameActions } from "./frame-actions";
import type { FrameState } from "./frame-state";
import type { Checked } from "./typing/checks";
import type { Typed } from "./typing/column-types";
import type { AllIn, AllSeen, Columns, DroppedBy, RowOf } from "./typing/frame-types";
import { hint } from "./verbs/hints";
import * as rows from "./verbs/rows";
import { randomSplit, sample } from "./verbs/sample";

/** A condition on the rows of `S`, as a column or as SQL text. */
type Condition<S extends DataFrame, C> = C extends Typed ? Checked<Columns<S>, C, DroppedBy<S>> : C;

type Test<S extends DataFrame> = (row: RowOf<S>) => boolean | null | undefined;

export type Keys = readonly ColumnOrName[];

/** The steps of a `DataFrame` that pick, order or move its rows, and keep its columns. */
export abstract class RowSteps<Row, Dropped extends string> extends FrameActions<Row, Dropped> {
  /** Keeps the rows for which a column, SQL text or a function of the row is true. */
  filter<S extends DataFrame, C extends Typed | string = never>(
    this: S,
    condition: Condition<S, C> | Test<S>,
  ): S {
    return like(this, rows.filter(this.state, condition));
  }
  /** The same as `filter`. */
  where<S extends DataFrame, C extends Typed | string = never>(
    this: S,
    condition: Condition<S, C> | Test<S>,
  ): S {
    return like(this, rows.filter(this.state, condition));
  }
  /** Sorts, ascending unless a key says `.desc()`. Rows that tie keep their order. */
  orderBy<S extends DataFrame, const K extends Keys>(this: S, ...keys: AllSeen<S, K>): S {
    return like(this, rows.orderBy(this.state, keys));
  }
  /** The same as `orderBy`. */
  sort<S extends DataFrame, const K extends Keys>(this: S, ...keys: AllSeen<S, K>): S {
    return like(this, rows.orderBy(this.state, keys));
  }
  /** Keeps the first `n` rows. */
  limit(n: number): this {
    return like(this, rows.slice(this.state, "limit", n));
  }
  /** Skips the first `n` rows. */
  offset(n: number): this {
    return like(this, rows.slice(this.state, "offset", n));
  }
  /** Keeps one of each set of equal rows. */
  distinct(): this {
    return like(this, rows.dropDuplicates(this.state, []));
  }
  /** Keeps the first row for each value of these columns, or of all columns. */
  dropDuplicates<S extends DataFrame, const N extends readonly (string | readonly string[])[]>(
    this: S,
    ...names: AllIn<S, N>
  ): S {
    return like(this, rows.dropDuplicates(this.state, names));
  }

  /** Keeps each row with the probability `fraction`. A seed gives the same rows on any number of threads. */
  sample(fraction: number, seed?: number | bigint): this;
  sample(withReplacement: false, fraction: number, seed?: number | bigint): this;
  sample(...given: unknown[]): this {
    return like(this, sample(this.state, given));
  }

  /** Deals every row to one of several frames, with probabilities in proportion to `weights`. */
  randomSplit(weights: readonly number[], seed?: number | bigint): this[] {
    return randomSplit(this.state, weights, seed).map((part) => like(this, part));
  }

  /** On Spark, spreads the rows over a number of partitions, by some columns, or both. Here it changes nothing. */
  repartition(partitions: number | ColumnOrName, ...keys: Keys): this {
    return this.hint("repartition", partitions, ...keys);
  }

  /** On Spark, merges partitions without a shuffle. Here it changes nothing. */
  coalesce(partitions: number): this {
    return this.hint("coalesce", partitions);
  }

  /** On Spark, one of its hints for joins or partitions, such as `broadcast`. Here it changes nothing. */
  hint(name: string, ...parameters: readonly (number | ColumnOrName)[]): this {
    return like(this, hint(this.state, name, parameters));
  }

  /** On Spark, sorts each partition by itself. Here there is one, so it is `orderBy`. */
  sortWithinPartitions<S extends DataFrame, const K extends Keys>(
    this: S,
    ...keys: AllSeen<S, K>
  ): S {
    return like(this, rows.orderBy(this.state, keys, true));
  }
}

/** A frame of the same class as `frame`. */
function like<Frame extends object>(frame: Frame, state: FrameState): Frame {
  return new (frame.constructor as new (state: FrameState) => Frame)(state);
}
