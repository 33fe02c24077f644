import { LIBRARY_CLASS } from "@foldframe/core/user-code";
import { Aggregator } from "../aggregator";
import { QUICK_REDUCE, type TypedCode } from "../typed/code";
import { codeOf } from "./steps";
import { nameOf, TREE, treeIn, type Tree } from "./tree";

/**
 * The aggregator for `tree`. Its methods and encoders sit on a prototype of its own that is marked
 * as the library's, so that only the tree is sent to a worker.
 */
export function combination<IN, BUF, OUT>(tree: Tree): Aggregator<IN, BUF, OUT> {
  let quick: TypedCode["reduce"] | undefined;
  const members = {
    ...codeOf(tree, false),
    name: nameOf(tree),
    [LIBRARY_CLASS]: true,
    // It is asked for only once the state is known to be flat.
    get [QUICK_REDUCE]() {
      return (quick ??= codeOf(tree, true).reduce);
    },
  };
  const prototype = Object.create(
    Aggregator.prototype,
    Object.getOwnPropertyDescriptors(members),
  ) as object;
  return Object.assign(Object.create(prototype) as Aggregator<IN, BUF, OUT>, { [TREE]: tree });
}

/** Makes a combination again from its copy on a worker. Anything else is returned as it is. */
export function recombined(value: unknown): unknown {
  const tree = treeIn(value);
  return tree === undefined || value instanceof Aggregator ? value : combination(tree);
}
