/** Below this many values, sorting by insertion beats partitioning. */
const FEW = 12;

/**
 * Rearranges `values[start..end)`, which holds no NaN, so that position `target` has the value that
 * sorting would put there, with none larger before it and none smaller after it. Linear time,
 * except that input which keeps defeating the pivots is sorted.
 */
export function select(values: Float64Array, start: number, end: number, target: number): void {
  for (let rounds = 64; end - start > FEW; rounds--) {
    if (rounds === 0) return void values.subarray(start, end).sort();
    const quarter = (end - start) >> 2;
    const a = values[start + quarter];
    const b = values[start + 2 * quarter];
    const c = values[start + 3 * quarter];
    const pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    const below = moveForward(values, start, end, pivot);
    if (target < below) end = below;
    else if (below > start) start = below;
    else {
      // The pivot is the least value, perhaps many times over.
      start = moveEqualForward(values, start, end, pivot);
      if (target < start) return;
    }
  }
  for (let i = start + 1; i < end; i++) {
    const x = values[i];
    let at = i;
    for (; at > start && values[at - 1] > x; at--) values[at] = values[at - 1];
    values[at] = x;
  }
}

/** Moves the NaNs of a range to its end, and returns the position of the first. */
export function moveNaNsBack(values: Float64Array, start: number, end: number): number {
  for (let i = end - 1; i >= start; i--) {
    if (values[i] === values[i]) continue;
    values[i] = values[--end];
    values[end] = NaN;
  }
  return end;
}

// Both partitions swap every element: a comparison with the pivot is a branch no CPU can predict.

function moveForward(values: Float64Array, start: number, end: number, pivot: number): number {
  let next = start;
  for (let i = start; i < end; i++) {
    const x = values[i];
    values[i] = values[next];
    values[next] = x;
    next += +(x < pivot);
  }
  return next;
}

function moveEqualForward(values: Float64Array, start: number, end: number, pivot: number): number {
  let next = start;
  for (let i = start; i < end; i++) {
    const x = values[i];
    values[i] = values[next];
    values[next] = x;
    next += +(x === pivot);
  }
  return next;
}
