import type { Encoder } from "../../data";
import type { ColumnOrName } from "./column/column";
import { type DataFrame, frame, type Dataset } from "./data-frame";
import { RelationalGroupedDataset } from "./grouped-dataset";
import type { RowOf, TypedFrame } from "./typing/frame-types";
import type { Stored } from "./typing/stored";
import * as keyed from "./verbs/keyed";
import { orderBy } from "./verbs/rows";

/** What the compiler knows of rows that are grouped by a function. */
export interface TypedByKey<Frame extends TypedFrame = TypedFrame, Key = unknown> {
  /** Carries the type parameters for the compiler. It is never set. */
  readonly "~keyed": { frame: Frame; key: Key };
}

type KeyOf<G extends TypedByKey> = G["~keyed"]["key"];
type RowIn<G extends TypedByKey> = RowOf<G["~keyed"]["frame"]>;

/** A function of a group's key, and of its rows in input order. */
export type GroupFunction<G extends TypedByKey, Result> = (
  key: KeyOf<G>,
  rows: RowIn<G>[],
) => Result;

/** The rows of `groupByKey`. Besides aggregates, they take functions of a whole group. */
export class KeyValueGroupedDataset<Frame extends TypedFrame = DataFrame, Key = unknown>
  extends RelationalGroupedDataset<Frame, { key: Stored<Key> }>
  implements TypedByKey<Frame, Key>
{
  declare readonly "~keyed": { frame: Frame; key: Key };
  /** @internal */
  declare readonly grouping: keyed.Keyed;

  /** One row for each group: the function's result. */
  mapGroups<G extends TypedByKey, T>(
    this: G,
    convert: GroupFunction<G, T>,
    encoder: Encoder<T>,
  ): Dataset<T>;
  mapGroups(convert: unknown, encoder: unknown): unknown {
    return frame(keyed.mapGroups(this.grouping, "mapGroups", convert, encoder));
  }

  /** Any number of rows for each group. The function gives an array, or is a generator. */
  flatMapGroups<G extends TypedByKey, T>(
    this: G,
    convert: GroupFunction<G, Iterable<T>>,
    encoder: Encoder<T>,
  ): Dataset<T>;
  flatMapGroups(convert: unknown, encoder: unknown): unknown {
    return frame(keyed.mapGroups(this.grouping, "flatMapGroups", convert, encoder));
  }

  /** Like `flatMapGroups`, with each group's rows sorted by `order`. Rows that tie keep their order. */
  flatMapSortedGroups<G extends TypedByKey, T>(
    this: G,
    order: ColumnOrName | readonly ColumnOrName[],
    convert: GroupFunction<G, Iterable<T>>,
    encoder: Encoder<T>,
  ): Dataset<T>;
  flatMapSortedGroups(order: unknown, convert: unknown, encoder: unknown): unknown {
    const sorted = { ...this.grouping, frame: orderBy(this.grouping.frame, [order]) };
    return frame(keyed.mapGroups(sorted, "flatMapSortedGroups", convert, encoder));
  }

  /** Combines each group's rows two at a time, into pairs of the key and the result. `combine` must be associative. */
  reduceGroups<G extends TypedByKey>(
    this: G,
    combine: (a: RowIn<G>, b: RowIn<G>) => RowIn<G>,
  ): Dataset<[KeyOf<G>, RowIn<G>]>;
  reduceGroups(combine: unknown): unknown {
    return frame(keyed.reduceGroups(this.grouping, combine));
  }

  /** The same groups, with the function's result in place of each row. */
  mapValues<G extends TypedByKey, T>(
    this: G,
    convert: (row: RowIn<G>) => T,
    encoder: Encoder<T>,
  ): KeyValueGroupedDataset<Dataset<T>, KeyOf<G>>;
  mapValues(convert: unknown, encoder: unknown): unknown {
    return new KeyValueGroupedDataset(keyed.mapValues(this.grouping, convert, encoder));
  }

  /** Each key once. */
  keys(): Dataset<Key> {
    return frame(keyed.distinctKeys(this.grouping));
  }
}
