import type { Expression } from "./expression";
import type { Plan } from "./plan";
import { childrenOf, inputsOf } from "./traverse";

/** The shape of a tree. A node that appears in several places counts each time, as a walk would. */
export interface Extent {
  readonly depth: number;
  readonly size: number;
}

/** Remembers each answer, so that measuring a tree as it grows costs only its new nodes. */
function measuring<Node extends object>(
  children: (node: Node) => readonly Node[],
): (node: Node) => Extent {
  const known = new WeakMap<Node, Extent>();
  return function measure(node) {
    let extent = known.get(node);
    if (extent === undefined) {
      let [depth, size] = [0, 1];
      for (const child of children(node)) {
        const inner = measure(child);
        depth = Math.max(depth, inner.depth);
        size += inner.size;
      }
      known.set(node, (extent = { depth: depth + 1, size }));
    }
    return extent;
  };
}

const LEAF: Extent = { depth: 1, size: 1 };
const measureExpression = measuring<Expression>(childrenOf);

export function expressionExtent(expression: Expression): Extent {
  const leaf = expression.kind === "attribute" || expression.kind === "literal";
  return leaf ? LEAF : measureExpression(expression);
}

export const planExtent = measuring<Plan>(inputsOf);
