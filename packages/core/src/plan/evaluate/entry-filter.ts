import {
  gather,
  narrowSelection,
  Scratch,
  selectLoop,
  withCapacity,
  type Batch,
  type Selection,
  type Vector,
} from "../../data";
import { EntryKeys, listUnknown } from "./entry-keys";
import type { RowFilter } from "./evaluator";

/** What is known of a key, beside `UNKNOWN`. */
const FAILS = 1;
const PASSES = 2;

/** Past this many keys, their outcomes are not kept. */
export const MOST_OUTCOMES = 2 ** 25;

const listNotFailing = selectLoop(
  "outcomes, keys",
  `+(outcomes[keys[i]] !== ${FAILS})`,
  (i, outcomes: Uint8Array, keys: Int32Array) => outcomes[keys[i]] !== FAILS,
);

/**
 * `byRow`, asked only about rows whose entries of the string `columns` have no known outcome.
 * With `shared`, all the threads of a query keep those there. Two that race write the same byte.
 */
export function entryFilter(
  columns: readonly ((batch: Batch) => Vector)[],
  byRow: RowFilter,
  shared?: Uint8Array,
): RowFilter {
  const keys = new EntryKeys(columns, MOST_OUTCOMES, shared !== undefined);
  const [first, second, third] = [new Scratch(), new Scratch(), new Scratch()];
  let outcomes = shared ?? new Uint8Array(0);
  let era = 0;
  return (given) => {
    const all = keys.of(given);
    if (all === undefined) return byRow(given);
    if (shared === undefined)
      outcomes = withCapacity(era === keys.era ? outcomes : new Uint8Array(0), keys.count);
    era = keys.era;
    const open = listNotFailing(all.length, first.array(Int32Array, all.length), outcomes, all);
    const selection = narrowSelection(given, open, first);
    const openKeys =
      open.length === all.length ? all : gather(all, open, first.array(Int32Array, open.length, 2));
    return settle(selection, openKeys);
  };

  function settle(selection: Selection, rowKeys: Int32Array): Selection {
    const unknown = listUnknown(
      rowKeys.length,
      second.array(Int32Array, rowKeys.length),
      outcomes,
      rowKeys,
    );
    if (unknown.length > 0) {
      const asked = narrowSelection(selection, unknown, second);
      const passed = byRow(asked);
      for (let i = 0, next = 0; i < unknown.length; i++) {
        const row = asked.rows === null ? i : asked.rows[i];
        const passes = next < passed.length && (passed.rows === null || passed.rows[next] === row);
        outcomes[rowKeys[unknown[i]]] = passes ? PASSES : FAILS;
        next += +passes;
      }
    } else if (shared === undefined) return selection;
    const kept = listNotFailing(
      rowKeys.length,
      third.array(Int32Array, rowKeys.length),
      outcomes,
      rowKeys,
    );
    return narrowSelection(selection, kept, third);
  }
}
