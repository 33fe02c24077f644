import type { TypedArray } from "../vector/allocate";
import { canCompile, compile } from "./compile";
import { LoopCache } from "./loop-cache";
import { MOST_ROWS, unrolledLoop } from "./unroll";

type Arguments = [first: TypedArray, ...others: (TypedArray | number)[]];
export type ArrayLoop<Given extends Arguments> = (count: number, ...given: Given) => void;

/** Writes the chosen `i` to `rows`, which has room for `count`, and gives that part of it. */
export type SelectLoop<Given extends Arguments> = (
  count: number,
  rows: Int32Array,
  ...given: Given
) => Int32Array;

const loops = new LoopCache<object>();

/**
 * A loop of one short statement for each `i` below `count`, which is up to twice as fast unrolled.
 * `body` names the arguments as `names` does, and `twin` is the same statement as a function. There
 * is one copy for each class of the first array, because V8 slows a loop that has seen several.
 */
export function arrayLoop<Given extends Arguments>(
  names: string,
  body: string,
  twin: (i: number, ...given: Given) => void,
): ArrayLoop<Given> {
  const make = (): ArrayLoop<Given> =>
    compile(`return (count, ${names}) => { let i = 0; ${unrolledLoop(body, MOST_ROWS)} };`, {
      Math,
    });
  return (count, ...given) => {
    if (canCompile()) loops.get(twin, given[0].constructor.name, make)(count, ...given);
    else for (let i = 0; i < count; i++) twin(i, ...given);
  };
}

/**
 * The same for listing each `i` at which `test` is 1 and not 0. It does not branch, since the
 * outcome of a filter is what a CPU predicts worst.
 */
export function selectLoop<Given extends Arguments>(
  names: string,
  test: string,
  twin: (i: number, ...given: Given) => boolean,
): SelectLoop<Given> {
  const body = `rows[kept] = i; kept = (kept + (${test})) | 0;`;
  const make = (): ((...all: [number, Int32Array, ...Given]) => number) =>
    compile(
      `return (count, rows, ${names}) => { let i = 0, kept = 0; ${unrolledLoop(body, MOST_ROWS)} return kept; };`,
      {},
    );
  return (count, rows, ...given) => {
    let kept = 0;
    if (canCompile())
      kept = loops.get(twin, given[0].constructor.name, make)(count, rows, ...given);
    else for (let i = 0; i < count; i++) if (twin(i, ...given)) rows[kept++] = i;
    return rows.subarray(0, kept);
  };
}
