import type { TypedArray } from "../vector/allocate";
import { canCompile, compile } from "./compile";
import { unrolledLoop } from "./unroll";

const ROWS_PER_TURN = 8;

type Arrays = [first: TypedArray, ...others: TypedArray[]];

export type ArrayLoop<Given extends Arrays> = (count: number, ...arrays: Given) => void;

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
  const source = `return (count, ${names}) => { let i = 0; ${unrolledLoop(body, ROWS_PER_TURN)} };`;
  const loops = new Map<object, ArrayLoop<Given>>();
  return (count, ...arrays) => {
    if (!canCompile()) {
      for (let i = 0; i < count; i++) twin(i, ...arrays);
      return;
    }
    const Class = arrays[0].constructor;
    if (!loops.has(Class)) loops.set(Class, compile(source, {}));
    loops.get(Class)!(count, ...arrays);
  };
}
