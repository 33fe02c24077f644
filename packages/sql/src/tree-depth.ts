import type { Query, Term } from "@foldframe/core/planner";
import { MAX_DEPTH } from "./limits";

type Node = Query | Term;

/**
 * Whether a parsed tree stays within `MAX_DEPTH`. The cursor bounds what the parser recurses into;
 * this also bounds what its loops build, such as `a + b + c`.
 */
export function withinDepth(tree: object): boolean {
  // LIKE ANY puts one subtree in several places.
  const known = new Map<object, number>();

  const heightOf = (value: unknown, above: number): number => {
    if (typeof value !== "object" || value === null) return 0;
    if (above > MAX_DEPTH) return Infinity;
    let height = known.get(value);
    if (height === undefined) known.set(value, (height = measure(value, above)));
    return height;
  };

  const measure = (value: object, above: number): number => {
    const node = value as Node;
    if (node.kind === "literal" || node.kind === "column") return 0;
    const own = "kind" in value && value !== tree ? 1 : 0;
    const children = Object.values(value) as unknown[];
    return own + children.reduce<number>((most, c) => Math.max(most, heightOf(c, above + own)), 0);
  };

  return heightOf(tree, 0) <= MAX_DEPTH;
}
