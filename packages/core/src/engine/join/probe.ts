import type { Settings } from "../../base";
import { rowsWhere, takeArray, takeOrNull, takeVector, type Batch, type Table } from "../../data";
import {
  compileExpression,
  flagsOf,
  positionOf,
  referencesIn,
  type Attribute,
  type Expression,
} from "../../plan";
import type { Step } from "../fragment/fragment";
import { bucketFinder, type JoinIndex } from "./join-index";
import { padded, PairCursor, type Pairs } from "./pairs";

/**
 * Joins the rows of `input` to a side that has been built. Rows come out in the order of `input`,
 * and those of one probing row in the order of the built side, however the input is cut up.
 */
export interface Probe extends Step {
  readonly kind: "probe";
  /** As if `input` were the left side. */
  readonly type: "inner" | "left" | "semi" | "anti";
  readonly keys: readonly Expression[];
  readonly condition?: Expression;
  readonly built: { readonly table: Table; readonly output: readonly Attribute[] };
  readonly index: JoinIndex;
  /** About how many pairs a probing row brings, and at least 1. */
  readonly fanOut: number;
  readonly output: readonly Attribute[];
}

/** Prepares `step`. Each batch gives at least one, none longer than twice the usual size. */
export function prober(step: Probe, settings: Settings): (batch: Batch) => Iterable<Batch> {
  const { type, index, input } = step;
  const keys = step.keys.map((key) => compileExpression(key, input.output, settings));
  const find = bucketFinder(index);
  const emit = pairReader(step, step.output);
  const narrow = step.condition && pairFilter(step, step.condition, settings);
  const { batchRows } = settings.tuning;
  const scratch = { probing: new Int32Array(batchRows), built: new Int32Array(batchRows) };
  const filters = type === "semi" || type === "anti";

  return function* (batch) {
    const buckets = find({ length: batch.length, columns: keys.map((key) => key(batch)) });
    const matched = new Uint8Array(type === "inner" ? 0 : batch.length);
    const cursor = new PairCursor(index, buckets);
    if (filters && !narrow) markFilled(buckets, index.offsets, matched);
    else {
      do {
        const start = cursor.row;
        const candidates = cursor.next(scratch);
        const pairs = narrow ? narrow(batch, candidates) : candidates;
        if (type !== "inner") mark(pairs.probing, matched);
        if (filters && matched[cursor.row] === 1) cursor.skipRow();
        if (filters) yield emit(batch, NO_PAIRS);
        else yield emit(batch, type === "left" ? padded(pairs, matched, start, cursor.row) : pairs);
      } while (!cursor.done);
    }
    if (!filters) return;
    yield emit(batch, { ...NO_PAIRS, probing: rowsWhere(matched, type === "semi" ? 1 : 0) });
  };
}

const NO_PAIRS: Pairs = { probing: new Int32Array(0), built: new Int32Array(0) };

export function mark(rows: Int32Array, flags: Uint8Array): void {
  for (let i = 0; i < rows.length; i++) flags[rows[i]] = 1;
}

function markFilled(buckets: Int32Array, offsets: Int32Array, flags: Uint8Array): void {
  for (let row = 0; row < buckets.length; row++) {
    const bucket = buckets[row];
    if (bucket >= 0 && offsets[bucket + 1] > offsets[bucket]) flags[row] = 1;
  }
}

/** Gives `attributes`, of either side, for some pairs. */
function pairReader(
  { input, built }: Probe,
  attributes: readonly Attribute[],
): (batch: Batch, pairs: Pairs) => Batch {
  const layout = [...input.output, ...built.output];
  const positions = attributes.map((attribute) => positionOf(attribute, layout));
  const width = input.output.length;
  return (batch, pairs) => {
    // Each row finding one partner is the usual case, and needs no copy of the probing side.
    const whole = isEveryRow(pairs.probing, batch.length);
    const columns = positions.map((at) => {
      if (at >= width) return takeOrNull(built.table.columns[at - width], pairs.built);
      return whole ? batch.columns[at] : takeVector(batch.columns[at], pairs.probing);
    });
    return { length: pairs.probing.length, columns };
  };
}

function isEveryRow(rows: Int32Array, length: number): boolean {
  if (rows.length !== length) return false;
  for (let i = 0; i < length; i++) if (rows[i] !== i) return false;
  return true;
}

function pairFilter(
  step: Probe,
  condition: Expression,
  settings: Settings,
): (batch: Batch, pairs: Pairs) => Pairs {
  const used = [...new Map(referencesIn([condition]).map((a) => [a.id, a])).values()];
  const read = pairReader(step, used);
  const test = compileExpression(condition, used, settings);
  return (batch, pairs) => {
    if (pairs.probing.length === 0) return pairs;
    const kept = rowsWhere(flagsOf(test(read(batch, pairs))));
    return { probing: takeArray(pairs.probing, kept), built: takeArray(pairs.built, kept) };
  };
}
