import type { FrameEdgeTerm, WindowSpecification } from "../../../planner";
import { invalidArgument } from "../invalid-argument";
import type { Need, NeedsOf } from "../typing/column-types";
import { columnBuilder, type ColumnOrName } from "./column";
import { literalTerm } from "./literal-term";
import { orderTerm, type TermBuilder } from "./term-builder";

/** Which rows a function sees when it is computed `over` a window. Begin one with `Window`. */
export class WindowSpec<Needs extends Need = Need> {
  /** Carries the columns read, for the compiler. It is never set. */
  declare readonly "~needs": Needs;

  /** @internal */
  readonly specification: TermBuilder<WindowSpecification>;

  /** @internal */
  constructor(specification: TermBuilder<WindowSpecification>) {
    this.specification = specification;
  }

  /** Rows see only those with the same `keys`. */
  partitionBy<Keys extends ColumnOrName[]>(
    ...keys: Keys
  ): WindowSpec<Needs | NeedsOf<Keys[number]>> {
    const builders = keys.flat().map(columnBuilder);
    return this.with((scope) => ({ partitionBy: builders.map((build) => build(scope)) }));
  }

  /** Orders each partition. The frame then runs from its start to the current row and its ties. */
  orderBy<Keys extends ColumnOrName[]>(...keys: Keys): WindowSpec<Needs | NeedsOf<Keys[number]>> {
    const builders = keys.flat().map(columnBuilder);
    return this.with((scope) => ({ orderBy: builders.map((build) => orderTerm(build(scope))) }));
  }

  /** A frame counted in rows from the current one, both ends included: -1 is the row before. */
  rowsBetween(start: number, end: number): WindowSpec<Needs> {
    const frame = { unit: "rows", start: edge(start), end: edge(end) } as const;
    return this.with(() => ({ frame }));
  }

  /** A frame measured in the sort key's values from the current row's, both ends included. */
  rangeBetween(start: number, end: number): WindowSpec<Needs> {
    const frame = { unit: "range", start: edge(start), end: edge(end) } as const;
    return this.with(() => ({ frame }));
  }

  private with(change: TermBuilder<Partial<WindowSpecification>>): WindowSpec<never> {
    return new WindowSpec((scope) => ({ ...this.specification(scope), ...change(scope) }));
  }
}

/** A window over all rows, and the names of the frame's edges. */
export interface WindowStart extends WindowSpec<never> {
  /** The first row of the partition. */
  readonly unboundedPreceding: number;
  /** The last row of the partition. */
  readonly unboundedFollowing: number;
  /** The current row, or in a range frame its ties too. */
  readonly currentRow: number;
}

/**
 * Begins a window.
 *
 * @example
 * avg("price").over(Window.partitionBy("ticker").orderBy("day").rowsBetween(-6, 0));
 */
export const Window: WindowStart = Object.freeze(
  Object.assign(new WindowSpec<never>(() => ({ partitionBy: [], orderBy: [] })), {
    unboundedPreceding: -Infinity,
    unboundedFollowing: Infinity,
    currentRow: 0,
  }),
) as WindowStart;

function edge(offset: number): FrameEdgeTerm {
  if (typeof offset !== "number" || Number.isNaN(offset)) {
    throw invalidArgument("The edge of a frame", "a number", offset);
  }
  if (offset === 0) return { kind: "current" };
  if (offset <= Number.MIN_SAFE_INTEGER) return { kind: "unboundedPreceding" };
  if (offset >= Number.MAX_SAFE_INTEGER) return { kind: "unboundedFollowing" };
  return { kind: offset < 0 ? "preceding" : "following", offset: literalTerm(Math.abs(offset)) };
}
