import {
  numberVector,
  selectAll,
  takeArray,
  takeOrNull,
  takeVector,
  type ListVector,
  type Selection,
  type StructVector,
} from "../../data";
import { compileExpression, positionOf, type Attribute, type Evaluation } from "../../plan";
import type { ExplodeStep } from "../physical/physical-plan";

/** Prepares `step`. However long a collection is, its rows come in batches of the usual size. */
export function exploder(
  step: ExplodeStep,
  layout: readonly Attribute[],
  how: Evaluation,
): (selection: Selection) => Iterable<Selection> {
  const { collection, withPosition, outer } = step;
  const evaluate = compileExpression(collection, layout, how);
  const kept = step.kept.map((attribute) => positionOf(attribute, layout));

  return function* (selection) {
    const { offsets, child } = evaluate(selection) as ListVector;
    const parts = collection.type.kind === "map" ? (child as StructVector).children : [child];
    for (const { rows, elements } of elementRuns(offsets, outer, how.settings.tuning.batchRows)) {
      const inBatch = selection.rows ? takeArray(selection.rows, rows) : rows;
      const columns = kept.map((column) => takeVector(selection.batch.columns[column], inBatch));
      if (withPosition) {
        const positions = elements.map((at, i) => (at < 0 ? 0 : at - offsets[rows[i]]));
        const present = outer ? Uint8Array.from(elements, (at) => Number(at >= 0)) : null;
        columns.push(numberVector(positions, present));
      }
      columns.push(...parts.map((part) => takeOrNull(part, elements)));
      yield selectAll({ length: rows.length, columns });
    }
  };
}

/** Each element and its row, in at least one run. With `outer`, an empty row has the element −1. */
function* elementRuns(
  offsets: Int32Array,
  outer: boolean,
  most: number,
): Iterable<{ rows: Int32Array; elements: Int32Array }> {
  const length = offsets.length - 1;
  const size = Math.min(most, offsets[length] - offsets[0] + length);
  let [row, at] = [0, offsets[0]];
  do {
    const [rows, elements] = [new Int32Array(size), new Int32Array(size)];
    let count = 0;
    while (row < length && count < size) {
      const end = offsets[row + 1];
      if (outer && offsets[row] === end) {
        rows[count] = row;
        elements[count++] = -1;
      }
      while (at < end && count < size) {
        rows[count] = row;
        elements[count++] = at++;
      }
      if (at === end) row++;
    }
    yield { rows: rows.subarray(0, count), elements: elements.subarray(0, count) };
  } while (row < length);
}
