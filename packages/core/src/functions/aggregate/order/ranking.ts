import { isFloat64Array } from "node:util/types";
import { FoldframeError } from "../../../base";
import {
  compareValues,
  LongType,
  rowRange,
  valuesOf,
  type NumberVector,
  type Vector,
} from "../../../data";
import { moveNaNsBack, select } from "./select";

/** The values of one group at a time, by their rank from 0 in ascending order. NaN comes last. */
export interface Ranking {
  /** Turns to the rows from `start` up to `end`, and returns the number of ranks. */
  open(start: number, end: number): number;
  at(rank: number): number;
}

/** Finds ranks by selection, in place. Asking in ascending order is cheapest. */
export class SelectedRanking implements Ranking {
  private readonly values: Float64Array;
  private start = 0;
  /** Where the NaNs begin. */
  private end = 0;
  /** The last position that was selected. It splits the range for the next. */
  private placed = 0;

  /** With `sorts`, for more ranks than selection pays for, each group is sorted instead. */
  constructor(
    vector: Vector,
    private readonly sorts: boolean,
  ) {
    const { values } = vector as NumberVector;
    this.values = isFloat64Array(values) ? values : new Float64Array(values);
  }

  open(start: number, end: number): number {
    this.start = start;
    this.end = moveNaNsBack(this.values, start, end);
    this.placed = start - 1;
    if (this.sorts) this.values.subarray(start, this.end).sort();
    return end - start;
  }

  at(rank: number): number {
    const { values, start, end, placed } = this;
    const target = start + rank;
    if (this.sorts || target >= end || target === placed) return values[target];
    if (target === placed + 1) return smallest(values, target, end);
    if (target > placed) select(values, placed + 1, end, target);
    else select(values, start, placed, target);
    this.placed = target;
    return values[target];
  }
}

function smallest(values: Float64Array, start: number, end: number): number {
  let least = values[start];
  for (let i = start + 1; i < end; i++) if (values[i] < least) least = values[i];
  return least;
}

/** Each value takes as many ranks as its frequency says. */
export class WeightedRanking implements Ranking {
  private readonly values: NumberVector["values"];
  private readonly frequencies: Float64Array;
  private rows: Int32Array = new Int32Array(0);

  constructor(values: Vector, frequencies: Vector) {
    this.values = (values as NumberVector).values;
    this.frequencies = Float64Array.from(valuesOf(frequencies, LongType), Number);
  }

  open(start: number, end: number): number {
    const { values, frequencies } = this;
    this.rows = rowRange(start, end).sort((a, b) => compareValues(values[a], values[b]));
    return this.rows.reduce((total, row) => total + checkedFrequency(frequencies[row]), 0);
  }

  at(rank: number): number {
    let seen = 0;
    const found = this.rows.find((row) => (seen += this.frequencies[row]) > rank);
    // Past 2^53 ranks, the last one rounds up to the total.
    return this.values[found ?? this.rows.findLast((row) => this.frequencies[row] > 0)!];
  }
}

function checkedFrequency(frequency: number): number {
  if (frequency >= 0) return frequency;
  throw new FoldframeError(
    "NEGATIVE_VALUES_IN_FREQUENCY_EXPRESSION",
    `percentile got the frequency ${frequency}, but none may be negative. Filter such rows out.`,
  );
}
