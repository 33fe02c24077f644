import {
  asBuffer,
  gather,
  narrowSelection,
  rowsWhere,
  Scratch,
  withCapacity,
  type Batch,
  type Selection,
  type Vector,
} from "../../data";
import { EntryKeys, UNKNOWN } from "./entry-keys";
import type { RowFilter } from "./evaluator";

/** What is known of a key, beside `UNKNOWN`. */
const FAILS = 1;
const PASSES = 2;

const ROWS_PER_KEY = 32;

/** Past this many keys, their outcomes are not kept. */
export const MOST_OUTCOMES = 2 ** 25;

/**
 * `byRow`, asked only about rows whose entries of `columns` have no known outcome. With `shared`,
 * all the threads of a query keep those there. Two that race write the same byte.
 */
export function entryFilter(
  columns: readonly ((batch: Batch) => Vector)[],
  byRow: RowFilter,
  shared?: Uint8Array,
): RowFilter {
  const keys = new EntryKeys(columns, MOST_OUTCOMES, shared !== undefined);
  const scratch = new Scratch();
  let known = shared ?? new Uint8Array(0);
  let era = 0;
  return (selection) => {
    const rowKeys = keys.of(selection);
    if (rowKeys === undefined) return byRow(selection);
    if (shared === undefined)
      known = withCapacity(era === keys.era ? known : new Uint8Array(0), keys.count);
    era = keys.era;
    const outcomes = gather(known, rowKeys, scratch.array(Uint8Array, rowKeys.length, 2));
    // Where keys are few, the first rows have most of them, and so answer for the rest.
    for (
      let most = ROWS_PER_KEY * keys.count;
      asBuffer(outcomes).includes(UNKNOWN);
      most = Infinity
    ) {
      const unknown = rowsWhere(outcomes, UNKNOWN, scratch).subarray(0, most);
      const asked = narrowSelection(selection, unknown, scratch);
      learn(asked, byRow(asked), unknown, rowKeys, outcomes, known);
      if (unknown.length === most) gather(known, rowKeys, outcomes);
    }
    return narrowSelection(selection, rowsWhere(outcomes, PASSES, scratch), scratch);
  };
}

/** Notes which of the `asked` rows have `passed`, at their `places` in `outcomes` and by their keys. */
function learn(
  asked: Selection,
  passed: Selection,
  places: Int32Array,
  keys: Int32Array,
  outcomes: Uint8Array,
  known: Uint8Array,
): void {
  const [rows, kept] = [asked.rows, passed.rows];
  for (let i = 0, next = 0; i < places.length; i++) {
    const passes =
      next < passed.length && (kept === null || kept[next] === (rows === null ? i : rows[i]));
    known[keys[places[i]]] = outcomes[places[i]] = passes ? PASSES : FAILS;
    next += +passes;
  }
}
