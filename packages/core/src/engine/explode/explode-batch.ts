import type { Settings } from "../../base";
import {
  numberVector,
  takeOrNull,
  takeVector,
  type Batch,
  type ListVector,
  type StructVector,
} from "../../data";
import { compileExpression, positionOf, type Explode } from "../../plan";
import type { Step } from "../fragment/fragment";

export type ExplodeStep = Omit<Explode, "input"> & Step;

/** Prepares `step`. However long a collection is, its rows come in batches of the usual size. */
export function exploder(step: ExplodeStep, settings: Settings): (batch: Batch) => Iterable<Batch> {
  const { input, collection, withPosition, outer } = step;
  const evaluate = compileExpression(collection, input.output, settings);
  const kept = step.kept.map((attribute) => positionOf(attribute, input.output));
  return function* (batch) {
    const { offsets, child } = evaluate(batch) as ListVector;
    const parts = collection.type.kind === "map" ? (child as StructVector).children : [child];
    for (const { rows, elements } of elementRuns(offsets, outer, settings.tuning.batchRows)) {
      const columns = kept.map((column) => takeVector(batch.columns[column], rows));
      if (withPosition) {
        const positions = elements.map((at, i) => (at < 0 ? 0 : at - offsets[rows[i]]));
        const present = outer ? Uint8Array.from(elements, (at) => Number(at >= 0)) : null;
        columns.push(numberVector(positions, present));
      }
      columns.push(...parts.map((part) => takeOrNull(part, elements)));
      yield { length: rows.length, columns };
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
