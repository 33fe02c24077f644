import {
  gather,
  rowsWhere,
  Scratch,
  selectAll,
  takeArray,
  takeOrNull,
  takeVector,
  type Reuse,
  type Selection,
  type Table,
} from "../../data";
import {
  compileExpression,
  compileFilter,
  positionOf,
  referencesIn,
  type Attribute,
  type Evaluation,
  type Expression,
} from "../../plan";
import type { Operator } from "../physical/physical-plan";
import { bucketFinder, type JoinIndex } from "./join-index";
import { padded, PairCursor, type Pairs } from "./pairs";

/**
 * Joins the rows of a flow to a side that has been built. Rows come out in the order of the flow,
 * and those of one probing row in the order of the built side, however the input is cut up.
 */
export interface ProbeStep extends Operator {
  readonly kind: "probe";
  /** As if the flow were the left side. */
  readonly type: "inner" | "left" | "semi" | "anti";
  readonly keys: readonly Expression[];
  readonly condition?: Expression;
  readonly built: { readonly table: Table; readonly output: readonly Attribute[] };
  readonly index: JoinIndex;
  /** About how many pairs a probing row brings, and at least 1. */
  readonly fanOut: number;
}

/** Prepares `step`. Each batch gives at least one, none longer than twice the usual size. */
export function prober(
  step: ProbeStep,
  layout: readonly Attribute[],
  how: Evaluation,
): (selection: Selection) => Iterable<Selection> {
  const { type, index } = step;
  const keys = step.keys.map((key) => compileExpression(key, layout, how));
  const find = bucketFinder(index);
  const emit = pairReader(step, layout, step.output, how);
  const narrow = step.condition && pairFilter(step, layout, step.condition, how);
  const { batchRows } = how.settings.tuning;
  const scratch = { probing: new Int32Array(batchRows), built: new Int32Array(batchRows) };
  const filters = type === "semi" || type === "anti";

  return function* (selection) {
    const buckets = find({ length: selection.length, columns: keys.map((key) => key(selection)) });
    const matched = new Uint8Array(type === "inner" ? 0 : selection.length);
    const cursor = new PairCursor(index, buckets);
    if (filters && !narrow) markFilled(buckets, index.offsets, matched);
    else {
      do {
        const start = cursor.row;
        const candidates = cursor.next(scratch);
        const pairs = narrow ? narrow(selection, candidates) : candidates;
        if (type !== "inner") mark(pairs.probing, matched);
        if (filters && matched[cursor.row] === 1) cursor.skipRow();
        if (filters) yield emit(selection, NO_PAIRS);
        else
          yield emit(
            selection,
            type === "left" ? padded(pairs, matched, start, cursor.row) : pairs,
          );
      } while (!cursor.done);
    }
    if (!filters) return;
    yield emit(selection, { ...NO_PAIRS, probing: rowsWhere(matched, type === "semi" ? 1 : 0) });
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
  { built }: ProbeStep,
  layout: readonly Attribute[],
  attributes: readonly Attribute[],
  reuse: Reuse,
): (selection: Selection, pairs: Pairs) => Selection {
  const positions = attributes.map((attribute) =>
    positionOf(attribute, [...layout, ...built.output]),
  );
  const [scratches, rowScratch] = [positions.map(() => new Scratch(reuse)), new Scratch()];
  return ({ batch, rows: selected }, { probing, built: partners }) => {
    const { length } = probing;
    const rows = selected
      ? gather(selected, probing, rowScratch.array(Int32Array, length))
      : probing;
    // Each row finding one partner is the usual case, and needs no copy of the probing side.
    const whole = isEveryRow(rows, batch.length);
    const columns = positions.map((at, i) => {
      if (at >= layout.length)
        return takeOrNull(built.table.columns[at - layout.length], partners, scratches[i]);
      return whole ? batch.columns[at] : takeVector(batch.columns[at], rows, scratches[i]);
    });
    return selectAll({ length, columns });
  };
}

function isEveryRow(rows: Int32Array, length: number): boolean {
  if (rows.length !== length) return false;
  for (let i = 0; i < length; i++) if (rows[i] !== i) return false;
  return true;
}

function pairFilter(
  step: ProbeStep,
  layout: readonly Attribute[],
  condition: Expression,
  how: Evaluation,
): (selection: Selection, pairs: Pairs) => Pairs {
  const used = [...new Map(referencesIn([condition]).map((a) => [a.id, a])).values()];
  const read = pairReader(step, layout, used, { reuse: () => true });
  const test = compileFilter(condition, used, how);
  return (selection, pairs) => {
    const kept = pairs.probing.length > 0 ? test(read(selection, pairs)).rows : null;
    return kept
      ? { probing: takeArray(pairs.probing, kept), built: takeArray(pairs.built, kept) }
      : pairs;
  };
}
