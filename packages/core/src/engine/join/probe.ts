import type { Settings } from "../../base";
import {
  gather,
  rowsWhere,
  Scratch,
  selectAll,
  takeOrNull,
  takeVector,
  type Reuse,
  type Selection,
  type Table,
} from "../../data";
import {
  compileFilter,
  distinctAttributes,
  positionOf,
  referencesIn,
  type Attribute,
  type Evaluation,
  type Expression,
} from "../../plan";
import type { Operator } from "../physical/physical-plan";
import type { JoinIndex } from "./join-index";
import { cursorOpener } from "./open-cursor";
import { padded, type Cursor, type Pairs } from "./pairs";

/**
 * Joins the rows of a flow to a side that has been built. Rows come out in the order of the flow,
 * and those of one probing row in the order of the built side or of its ranges, however the input is cut up.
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

/** Prepares `step`. Each batch gives at least one, none longer than itself and a usual batch together. */
export function prober(
  step: ProbeStep,
  layout: readonly Attribute[],
  how: Evaluation,
): (selection: Selection) => Iterable<Selection> {
  const { type } = step;
  const open = cursorOpener(step.keys, step.index, layout, how);
  const emit = pairReader(step, layout, step.output, how);
  const narrow = step.condition && pairFilter(step, layout, step.condition, how);
  const room = roomForPairs(how.settings.tuning.batchRows);
  const [flags, kept] = [new Scratch(), new Scratch()];

  const pairsOf = (selection: Selection, cursor: Cursor): Pairs =>
    narrow ? narrow(selection, cursor.next(room)) : cursor.next(room);

  function* joining(selection: Selection): Iterable<Selection> {
    const matched = flags.array(Uint8Array, type === "left" ? selection.length : 0).fill(0);
    const cursor = open(selection)(ALL_PAIRS);
    do {
      const start = cursor.row;
      const pairs = pairsOf(selection, cursor);
      if (type === "left") mark(pairs.probing, matched);
      yield emit(selection, type === "left" ? padded(pairs, matched, start, cursor.row) : pairs);
    } while (!cursor.done);
  }

  // One partner is enough, so each round tries more pairs, of only the rows that have none yet.
  function* filtering(selection: Selection): Iterable<Selection> {
    const matched = flags.array(Uint8Array, selection.length).fill(0);
    const reopen = open(selection);
    for (
      let [most, isOpen] = [FIRST_PAIRS, true];
      isOpen;
      most = Math.min(ALL_PAIRS, most * GROWTH)
    ) {
      const cursor = reopen(most, most > FIRST_PAIRS ? matched : undefined);
      do {
        mark(pairsOf(selection, cursor).probing, matched);
        if (!cursor.done) yield NO_ROWS;
      } while (!cursor.done);
      isOpen = cursor.wasCut;
    }
    yield emit(selection, {
      probing: rowsWhere(matched, type === "semi" ? 1 : 0, kept),
      built: NO_ROWS.rows,
    });
  }

  return type === "semi" || type === "anti" ? filtering : joining;
}

/** How many pairs of each row a semi or anti join tries first. */
export const FIRST_PAIRS = 8;
const GROWTH = 8;
const ALL_PAIRS = 2 ** 30 - 1;

const NO_ROWS = { batch: { length: 0, columns: [] }, rows: new Int32Array(0), length: 0 };

function roomForPairs(length: number): Pairs {
  return { probing: new Int32Array(length), built: new Int32Array(length) };
}

const COUNTED_PAIRS = 2 ** 14;

/** How many pairs the condition of `step` would be tried on for these rows, up to a bound for each. */
export function countCandidates(
  step: ProbeStep,
  layout: readonly Attribute[],
  rows: Selection,
  settings: Settings,
): number {
  const [cursor, room] = [
    cursorOpener(step.keys, step.index, layout, { settings, plain: true })(rows)(COUNTED_PAIRS),
    roomForPairs(settings.tuning.batchRows),
  ];
  let count = 0;
  while (!cursor.done) count += cursor.next(room).probing.length;
  return count;
}

export function mark(rows: Int32Array, flags: Uint8Array): void {
  for (let i = 0; i < rows.length; i++) flags[rows[i]] = 1;
}

/** Gives `attributes`, of either side, for some pairs. */
function pairReader(
  { built, index, type }: ProbeStep,
  layout: readonly Attribute[],
  attributes: readonly Attribute[],
  reuse: Reuse,
  isOutput = true,
): (selection: Selection, pairs: Pairs) => Selection {
  const positions = attributes.map((attribute) =>
    positionOf(attribute, [...layout, ...built.output]),
  );
  const [scratches, rowScratch] = [positions.map(() => new Scratch(reuse)), new Scratch()];
  // Rows that come at most once each, and bring no column, are only selected.
  const isOnce = "only" in index.rows || (isOutput && (type === "semi" || type === "anti"));
  const selects = isOutput && isOnce && positions.every((at) => at < layout.length);
  return ({ batch, rows: selected, length: given }, { probing, built: partners }) => {
    const { length } = probing;
    const isAll = length === given && (isOnce || isEveryRow(probing));
    const rows = isAll
      ? selected
      : selected
        ? gather(selected, probing, rowScratch.array(Int32Array, length))
        : probing;
    if (selects)
      return {
        batch: { length: batch.length, columns: positions.map((at) => batch.columns[at]) },
        rows,
        length,
      };
    const columns = positions.map((at, i) => {
      if (at >= layout.length)
        return takeOrNull(built.table.columns[at - layout.length], partners, scratches[i]);
      // Each row finding one partner is the usual case, and needs no copy of the probing side.
      return rows === null ? batch.columns[at] : takeVector(batch.columns[at], rows, scratches[i]);
    });
    return selectAll({ length, columns });
  };
}

function isEveryRow(rows: Int32Array): boolean {
  for (let i = 0; i < rows.length; i++) if (rows[i] !== i) return false;
  return true;
}

function pairFilter(
  step: ProbeStep,
  layout: readonly Attribute[],
  condition: Expression,
  how: Evaluation,
): (selection: Selection, pairs: Pairs) => Pairs {
  const used = distinctAttributes(referencesIn([condition]));
  const read = pairReader(step, layout, used, { reuse: () => true }, false);
  const scratch = new Scratch();
  const test = compileFilter(condition, used, how);
  return (selection, pairs) => {
    const kept = pairs.probing.length > 0 ? test(read(selection, pairs)).rows : null;
    if (kept === null) return pairs;
    const [probing, built] = [pairs.probing, pairs.built].map((rows, slot) =>
      gather(rows, kept, scratch.array(Int32Array, kept.length, slot)),
    );
    return { probing, built };
  };
}
