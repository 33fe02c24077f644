import { sliceBatch, type Batch } from "../../data";
import type { Slice } from "../../plan";
import type { Fragment } from "./fragment";
import { workOf } from "./properties";

/** `fragment` in `count` slices of about equal work, which together give its rows in order. */
export function* splitFragment(fragment: Fragment, count: number): Generator<Fragment, void> {
  for (let i = 0; i < count; i++) {
    yield count === 1
      ? fragment
      : sliceFragment(fragment, { from: i / count, to: (i + 1) / count });
  }
}

export function sliceFragment(fragment: Fragment, slice: Slice): Fragment {
  if ("input" in fragment) return { ...fragment, input: sliceFragment(fragment.input, slice) };
  const work = workOf(fragment);
  const [start, end] = [Math.round(slice.from * work), Math.round(slice.to * work)];
  switch (fragment.kind) {
    case "table": {
      const { table } = fragment;
      return { ...fragment, table: { ...table, ...sliceBatch(table, start, end) } };
    }
    case "range":
      return {
        ...fragment,
        start: fragment.start + BigInt(start) * fragment.step,
        count: end - start,
      };
    case "computed":
      return { ...fragment, batches: sliceBatches(fragment.batches, start, end) };
    case "file": {
      const { from, to } = fragment.slice;
      const within = (share: number): number => (share === 1 ? to : from + share * (to - from));
      return { ...fragment, slice: { from: within(slice.from), to: within(slice.to) } };
    }
    case "union":
      return { ...fragment, inputs: sliceInputs(fragment.inputs, slice) };
  }
}

function sliceBatches(batches: readonly Batch[], start: number, end: number): Batch[] {
  let offset = 0;
  return batches.flatMap((batch) => {
    const [from, to] = [Math.max(0, start - offset), Math.min(batch.length, end - offset)];
    offset += batch.length;
    return from < to ? [sliceBatch(batch, from, to)] : [];
  });
}

function sliceInputs(inputs: readonly Fragment[], slice: Slice): Fragment[] {
  // Whole weights above 0 keep the sums exact, and give even an input of no work an owner.
  const weights = inputs.map((input) => Math.floor(workOf(input)) + 1);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let offset = 0;
  return inputs.flatMap((input, i) => {
    const share = (at: number): number =>
      Math.min(1, Math.max(0, (at * total - offset) / weights[i]));
    const [from, to] = [share(slice.from), share(slice.to)];
    offset += weights[i];
    return from < to ? [sliceFragment(input, { from, to })] : [];
  });
}
