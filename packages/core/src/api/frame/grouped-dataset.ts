import { inspect } from "node:util";
import { termText } from "../../planner";
import { schemaLine } from "../display/schema-line";
import type { Column, ColumnOrName } from "./column/column";
import { frame, type DataFrame } from "./data-frame";
import { attributesOf } from "./frame-state";
import type { AllIn, Columns, In, Next, TypedFrame } from "./typing/frame-types";
import type { Flat, Selected, With } from "./typing/row-types";
import type { AnyRow } from "./typing/stored";
import { aggregate, aggregateEach, countRows, pivot, type Grouping } from "./verbs/group";

/** An aggregate, or the names of aggregates by column, as in `{ salary: "max" }`. */
export type Aggregation = Column | Readonly<Record<string, string>>;

/** What the compiler knows of grouped rows. */
export interface TypedGroups<
  Frame extends TypedFrame = TypedFrame,
  Keys = unknown,
  Pivoted = boolean,
> {
  /** Carries the type parameters for the compiler. It is never set. */
  readonly "~types": { frame: Frame; keys: Keys; pivoted: Pivoted };
}

type Source<G extends TypedGroups> = G["~types"]["frame"];

/** The keys and then `Aggregates`, whose names after a pivot depend on the data. */
type Aggregated<G extends TypedGroups, Aggregates> = Next<
  Source<G>,
  G["~types"]["pivoted"] extends false
    ? With<G["~types"]["keys"], Aggregates>
    : Flat<G["~types"]["keys"] & AnyRow>
>;

type Names = readonly string[];

/** Grouped rows that wait for their aggregates. The keys lead the columns of the result. */
export class RelationalGroupedDataset<
  Frame extends TypedFrame = DataFrame,
  Keys = unknown,
  Pivoted = false,
> implements TypedGroups<Frame, Keys, Pivoted> {
  declare readonly "~types": { frame: Frame; keys: Keys; pivoted: Pivoted };

  /** @internal */
  readonly grouping: Grouping;

  /** @internal */
  constructor(grouping: Grouping) {
    this.grouping = grouping;
  }

  /** @internal */
  [inspect.custom](): string {
    const { frame, keys, items, pivot } = this.grouping;
    const verb = { key: "groupBy", rollup: "rollup", cube: "cube", sets: "groupingSets" }[
      items[0]?.kind ?? "key"
    ];
    const grouped = `.${verb}(${keys.map((key) => termText(key)).join(", ")})`;
    const pivoted = pivot ? `.pivot(${termText(pivot.column)})` : "";
    return `${schemaLine(attributesOf(frame))}${grouped}${pivoted}, waiting for .agg()`;
  }

  /** One row for each group, with these aggregates. */
  agg<G extends TypedGroups, const A extends readonly Aggregation[]>(
    this: G,
    ...aggregates: AllIn<Source<G>, A>
  ): Aggregated<G, Selected<Columns<Source<G>>, A[number]>>;
  agg(...aggregates: unknown[]): unknown {
    return frame(aggregate(this.grouping, aggregates));
  }
  /** The number of rows in each group, in a column called `count`. */
  count<G extends TypedGroups>(this: G): Aggregated<G, { count: number }>;
  count(): unknown {
    return frame(countRows(this.grouping));
  }
  /** The sum of each of these columns, or of every numeric column, as `sum(name)`. */
  sum<G extends TypedGroups, const N extends Names>(
    this: G,
    ...names: AllIn<Source<G>, N>
  ): Aggregated<G, AnyRow>;
  sum(...names: unknown[]): unknown {
    return frame(aggregateEach(this.grouping, "sum", names));
  }
  /** The mean of each of these columns, or of every numeric column, as `avg(name)`. */
  avg<G extends TypedGroups, const N extends Names>(
    this: G,
    ...names: AllIn<Source<G>, N>
  ): Aggregated<G, AnyRow>;
  avg(...names: unknown[]): unknown {
    return frame(aggregateEach(this.grouping, "avg", names));
  }
  /** The same as `avg`. */
  mean<G extends TypedGroups, const N extends Names>(
    this: G,
    ...names: AllIn<Source<G>, N>
  ): Aggregated<G, AnyRow>;
  mean(...names: unknown[]): unknown {
    return frame(aggregateEach(this.grouping, "avg", names));
  }
  /** The least of each of these columns, or of every numeric column, as `min(name)`. */
  min<G extends TypedGroups, const N extends Names>(
    this: G,
    ...names: AllIn<Source<G>, N>
  ): Aggregated<G, AnyRow>;
  min(...names: unknown[]): unknown {
    return frame(aggregateEach(this.grouping, "min", names));
  }
  /** The greatest of each of these columns, or of every numeric column, as `max(name)`. */
  max<G extends TypedGroups, const N extends Names>(
    this: G,
    ...names: AllIn<Source<G>, N>
  ): Aggregated<G, AnyRow>;
  max(...names: unknown[]): unknown {
    return frame(aggregateEach(this.grouping, "max", names));
  }

  /**
   * Makes a column of each aggregate for each value of `column`. Without `values`, a query runs now
   * to find them.
   */
  pivot<G extends TypedGroups, C extends ColumnOrName>(
    this: G,
    column: In<Source<G>, C>,
    values?: readonly unknown[],
  ): RelationalGroupedDataset<Source<G>, G["~types"]["keys"], true>;
  pivot(column: unknown, values?: readonly unknown[]): unknown {
    return new RelationalGroupedDataset(pivot(this.grouping, column, values));
  }
}
