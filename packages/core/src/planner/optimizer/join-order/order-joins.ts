import { mapInputs, project, type Plan } from "../../../plan";
import { caller } from "../calls";
import type { Estimator } from "../estimates/estimator";
import { attachmentOf, Combiner, type Tree } from "./combine";
import { isJoinTree, JoinGraph, type Tables } from "./flatten";

/** Joins that cost less than so many batches of rows keep their written order, and so do their rows. */
const NEGLIGIBLE_BATCHES = 6;
/** Another order is taken if it is expected to cost at most this share of the written one. */
const WORTHWHILE = 0.8;
/** About how many pairs of trees a search may try. */
const EFFORT = 1600;

/** Orders each tree of joins by its estimated cost. Filters have been pushed down. */
export function orderJoins(plan: Plan, estimator: Estimator): Plan {
  const visit = (node: Plan): Plan => orderJoins(node, estimator);
  if (!isJoinTree(plan)) return mapInputs(plan, visit);
  const graph = new JoinGraph(plan, caller(estimator.settings), visit);
  const combiner = new Combiner(graph, estimator);
  const written = inWrittenOrder(combiner);
  const isCheap = written.cost < NEGLIGIBLE_BATCHES * estimator.settings.tuning.batchRows;
  const best =
    graph.tables.length < 3 || (isCheap && written.crosses === 0) ? written : cheapest(combiner);
  const isBetter =
    best.crosses < written.crosses || (!isCheap && best.cost < WORTHWHILE * written.cost);
  return project(combiner.planOf(isBetter ? best : written), graph.columns, plan.output);
}

/** Each next table is the first one that has a key with those before it, or failing that a test. */
function inWrittenOrder(combiner: Combiner): Tree {
  let [tree] = combiner.leaves;
  for (let count = 1; count < combiner.leaves.length; count++) {
    let next: Tree | undefined;
    // A table that nothing links is the last resort.
    const isNear = ({ tables }: Tree): number => Number((tables & tree.neighbours) !== 0n);
    for (const leaf of combiner.leaves.toSorted((a, b) => isNear(b) - isNear(a))) {
      const wider = combiner.combine(tree, leaf);
      if (wider && (!next || wider.keyed || (wider.linked && !next.linked))) next = wider;
      if (next?.keyed) break;
    }
    tree = next!;
  }
  return tree;
}

/**
 * Dynamic programming over sets of tables, of which only the most promising of each size go on. For
 * a few tables that is all of them, and for very many it is a greedy search.
 */
function cheapest(combiner: Combiner): Tree {
  const { leaves } = combiner;
  const width = Math.ceil(EFFORT / leaves.length ** 2);
  // A tree must not look cheap for having left out the large tables.
  const outlook = (tree: Tree): number => tree.cost + tree.rows - tree.read;
  const bySize = [[], leaves];
  for (let size = 2; size <= leaves.length; size++) {
    const found = new Map<Tables, Tree>();
    const consider = (tree: Tree): void => {
      const known = found.get(tree.tables);
      if (!known || (tree.crosses - known.crosses || tree.cost - known.cost) < 0)
        found.set(tree.tables, tree);
    };
    for (let larger = size - 1; larger >= size / 2; larger--) {
      for (const one of bySize[larger]) {
        const joined = (others: readonly Tree[]): Tree[] =>
          others.flatMap((other) => combiner.combine(...inOrder(one, other)) ?? []);
        const near = one.neighbours & ~one.tables;
        const linked = joined(bySize[size - larger].filter(({ tables }) => tables & near)).filter(
          (tree) => tree.linked,
        );
        (linked.length > 0 || larger < size - 1 ? linked : joined(leaves)).forEach(consider);
      }
    }
    const ranked = [...found.values()].sort(
      (a, b) => a.crosses - b.crosses || outlook(a) - outlook(b),
    );
    bySize.push(ranked.slice(0, width));
  }
  return bySize[leaves.length][0];
}

/** The tree with the table that was written first is the left one. */
function inOrder(a: Tree, b: Tree): [Tree, Tree] {
  const first = ({ tables }: Tree): Tables => tables & -tables;
  return attachmentOf(a) || (!attachmentOf(b) && first(b) < first(a)) ? [b, a] : [a, b];
}
