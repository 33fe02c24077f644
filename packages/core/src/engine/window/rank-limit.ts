import {
  Grouper,
  narrowSelection,
  Scratch,
  selectedRows,
  withCapacity,
  type NumberVector,
} from "../../data";
import type { RowFilter } from "../../plan";
import type { RankLimitStep } from "../physical/physical-plan";

/** Past this many partitions, it goes on only if it has dropped most rows. */
const MOST_PARTITIONS = 2 ** 15;

/**
 * Drops rows that cannot be among the first `step.limit` of their partition, because that many others
 * that this thread has seen beat them on the first sort key. Which others it drops shows in no result.
 */
export function openRankLimit(step: RankLimitStep): RowFilter {
  const { partitionBy, first, limit, output } = step;
  const sign = first.ascending ? 1 : -1;
  const grouper = new Grouper(
    partitionBy.map(
      (column) => step.facts?.[column] ?? { type: output[column].type, nullable: true },
    ),
    { directLimit: MOST_PARTITIONS },
  );
  const [scratch, scratches] = [new Scratch(), [first, ...partitionBy].map(() => new Scratch())];
  /** For each partition, a heap of its `limit` best numbers, with the worst of them on top. */
  let heaps = new Float64Array(0);
  let [seen, kept] = [0, 0];

  return (selection) => {
    const { batch, length } = selection;
    const pays =
      grouper.size <= MOST_PARTITIONS ||
      (2 * kept < seen && grouper.size * limit <= 64 * MOST_PARTITIONS);
    if (!pays || batch.columns[first.column].kind !== "number") return selection;
    const [key, ...others] = [first.column, ...partitionBy].map((column, i) =>
      selectedRows(selection, batch.columns[column], scratches[i]),
    );
    const slots = grouper.assign(others, length);
    const before = heaps.length;
    heaps = withCapacity(heaps, grouper.size * limit).fill(Infinity, before);
    const { values, validity } = key as NumberVector;
    const rows = scratch.array(Int32Array, length);
    let count = 0;
    for (let i = 0; i < length; i++) {
      const x = sign * values[i];
      const top = slots[i] * limit;
      const present = validity === null || validity[i] === 1;
      if (present && x > heaps[top]) continue;
      if (present && x < heaps[top]) replaceTop(heaps, top, limit, x);
      rows[count++] = i;
    }
    // Later rows of the batch may have beaten earlier ones, as in a log that is sorted the other way.
    const open = rows
      .subarray(0, count)
      .filter((i) => validity?.[i] === 0 || !(sign * values[i] > heaps[slots[i] * limit]));
    [seen, kept] = [seen + length, kept + open.length];
    return narrowSelection(selection, open, scratch);
  };
}

function replaceTop(heaps: Float64Array, top: number, size: number, value: number): void {
  let at = 0;
  for (let child = 1; child < size; child = 2 * at + 1) {
    if (child + 1 < size && heaps[top + child + 1] > heaps[top + child]) child++;
    if (heaps[top + child] <= value) break;
    heaps[top + at] = heaps[top + child];
    at = child;
  }
  heaps[top + at] = value;
}
