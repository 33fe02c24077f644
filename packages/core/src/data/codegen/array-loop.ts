import type { TypedArray } from "../vector/allocate";
import { canCompile, compile } from "./compile";
import { LoopCache } from "./loop-cache";
import { MOST_ROWS, unrolledLoop } from "./unroll";

type Arrays = [first: TypedArray, ...others: TypedArray[]];

export type ArrayLoop<Given extends Arrays> = (count: number, ...arrays: Given) => void;

const loops = new LoopCache<object>();

/**
 * A loop of one short statement for each `i` below `count`, which is up to twice as fast unrolled.
 * `body` names the arrays as `names` does, and `twin` is the same statement as a function. There is
 * one copy for each class of the first array, because V8 slows a loop that has seen several.
 */
export function arrayLoop<Given extends Arrays>(
  names: string,
  body: string,
  twin: (i: number, ...arrays: Given) => void,
): ArrayLoop<Given> {
  const make = (): ArrayLoop<Given> =>
    compile(`return (count, ${names}) => { let i = 0; ${unrolledLoop(body, MOST_ROWS)} };`, {});
  return (count, ...arrays) => {
    if (canCompile()) loops.get(twin, arrays[0].constructor.name, make)(count, ...arrays);
    else for (let i = 0; i < count; i++) twin(i, ...arrays);
  };
}
