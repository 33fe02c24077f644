import type { ColumnOrName } from "./column/column";
import { type DataFrame, frame } from "./data-frame";
import type { FrameState } from "./frame-state";
import { invalidArgument } from "./invalid-argument";
import type { AnyRow } from "./typing/stored";
import { sampleBy } from "./verbs/sample";
import { approxQuantile, crosstab, ofPair } from "./verbs/statistics";

/** The statistics under `df.stat`. All but `sampleBy` run a query at once. */
export class DataFrameStatFunctions<Frame> {
  private readonly state: FrameState;

  /** @internal */
  constructor(state: FrameState) {
    this.state = state;
  }

  /**
   * A value for each probability, whose rank is off by at most `relativeError` of the rows; with 0, by
   * none. Nulls and NaN are left out, and a column of nothing else gives an empty array.
   */
  approxQuantile(column: string, probabilities: readonly number[], relativeError: number): number[];
  approxQuantile(
    columns: readonly string[],
    probabilities: readonly number[],
    relativeError: number,
  ): number[][];
  approxQuantile(columns: unknown, probabilities: unknown, relativeError: unknown): unknown {
    const quantiles = approxQuantile(this.state, [columns].flat(), probabilities, relativeError);
    return Array.isArray(columns) ? quantiles : quantiles[0];
  }

  /** Pearson's correlation, or NaN if a column does not vary. As in Spark, a null counts as zero. */
  corr(first: string, second: string, method: "pearson" = "pearson"): number {
    if (method !== "pearson") throw invalidArgument("The method of corr", '"pearson"', method);
    return ofPair(this.state, "corr", [first, second]);
  }

  /** The sample covariance. As in Spark, a null counts as zero. */
  cov(first: string, second: string): number {
    return ofPair(this.state, "cov", [first, second]);
  }

  /** How often each pair of values occurs: a row for each value of `down`, and a column for each of `across`. */
  crosstab(down: string, across: string): DataFrame<AnyRow> {
    return frame(crosstab(this.state, [down, across]));
  }

  /** Like `sample`, with a fraction for each value of `column`. Rows with any other value are left out. */
  sampleBy(
    column: ColumnOrName,
    fractions: ReadonlyMap<unknown, number> | Readonly<Record<string, number>>,
    seed?: number | bigint,
  ): Frame {
    return frame(sampleBy(this.state, column, fractions, seed));
  }
}
