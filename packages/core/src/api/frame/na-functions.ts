import { frame } from "./data-frame";
import type { FrameState } from "./frame-state";
import { dropMissing, fillMissing, replaceValues } from "./verbs/missing";

/** A value that can fill or replace another. */
export type Filler = number | bigint | string | boolean;

function listed(columns: readonly string[] | undefined): string[] | undefined {
  return columns === undefined || columns === null ? undefined : [columns].flat();
}

/** The steps under `df.na`. A value is missing if it is null or NaN. */
export class DataFrameNaFunctions<Frame> {
  private readonly state: FrameState;

  /** @internal */
  constructor(state: FrameState) {
    this.state = state;
  }

  /**
   * Drops the rows in which `any` or `all` of `columns` are missing, or that have fewer values than
   * a given number. The default is `any`, of all columns.
   */
  drop(how?: "any" | "all" | number | readonly string[], columns?: readonly string[]): Frame {
    if (Array.isArray(how)) return this.drop("any", how);
    return frame(dropMissing(this.state, how ?? "any", listed(columns)));
  }

  /**
   * Puts `value` in place of missing ones in the columns of its kind, be it numbers, strings or
   * booleans. An object gives each column its own. The value is cast to the column's type.
   */
  fill(
    value: Filler | Readonly<Record<string, Filler | Date>>,
    columns?: readonly string[],
  ): Frame {
    return frame(fillMissing(this.state, value, listed(columns)));
  }

  /** Replaces values by others in `columns`, or with `"*"` in every column of their kind. */
  replace(
    columns: string | readonly string[],
    replacements: ReadonlyMap<Filler, Filler | null> | Readonly<Record<string, string | null>>,
  ): Frame {
    return frame(replaceValues(this.state, columns, replacements));
  }
}
