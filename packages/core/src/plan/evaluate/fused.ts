// One loop for a tree of formulas. It raises no error itself: a batch in which anything is out of
// the ordinary goes to the twin, so errors and their rows are exactly those of the plain way.

import {
  canCompile,
  compile,
  LoopCache,
  MOST_ROWS,
  narrowSelection,
  numberClassOf,
  numberVector,
  rowsWhere,
  Scratch,
  selectAll,
  selectedRows,
  selectRows,
  unrolledLoop,
  type Batch,
  type NumberVector,
  type Reuse,
  type Selection,
  type Vector,
} from "../../data";
import { flagsOf } from "./conditional";
import type { Evaluator, RowFilter } from "./evaluator";
import { FormulaSource, type LeafAccess } from "./formula-source";
import type { FormulaTree } from "./formula-tree";

export interface FusedParts {
  /** For each leaf of the tree, its column in the batch or the way to compute it. */
  readonly leaves: readonly (
    { readonly column: (batch: Batch) => Vector } | { readonly compute: Evaluator }
  )[];
  /** Computes the tree from a batch of its leaves. */
  readonly twin: Evaluator;
}

type Numbers = NumberVector["values"];

/** Gives the number of rows that it wrote, or −1. */
type Loop = (
  count: number,
  rows: Int32Array | null,
  leaves: readonly NumberVector[],
  constants: readonly unknown[],
  results: Numbers,
  present: Uint8Array | null,
) => number;

interface Variant {
  readonly loop: Loop;
  readonly constants: readonly unknown[];
  readonly nullable: boolean;
}

const loops = new LoopCache<object>();

/** Statements of about this many characters in all are repeated in one turn of a loop. */
const UNROLLED_SOURCE = 1600;

export function fusedEvaluator(tree: FormulaTree, parts: FusedParts, reuse: Reuse): Evaluator {
  const [variantFor, scratch] = [variants(tree, parts, "values"), new Scratch(reuse)];
  const Results = numberClassOf(tree.root.type)!;
  return (selection) => {
    const { length } = selection;
    const leaves = leavesOf(parts, selection);
    const variant = variantFor(leaves, selection);
    if (variant !== undefined) {
      const results = scratch.array(Results, length);
      const present = variant.nullable ? scratch.array(Uint8Array, length, 1) : null;
      if (attempt(variant, selection, leaves, results, present) >= 0)
        return numberVector(results, present);
    }
    return parts.twin(selectAll(leafBatch(parts, leaves, selection)));
  };
}

export function fusedFilter(tree: FormulaTree, parts: FusedParts): RowFilter {
  const [variantFor, scratch] = [variants(tree, parts, "rows"), new Scratch()];
  return (selection) => {
    const leaves = leavesOf(parts, selection);
    const variant = variantFor(leaves, selection);
    const kept = scratch.array(Int32Array, selection.length);
    const count = variant ? attempt(variant, selection, leaves, kept, null) : -1;
    if (count >= 0) return selectRows(selection.batch, kept.subarray(0, count));
    const flags = flagsOf(parts.twin(selectAll(leafBatch(parts, leaves, selection))));
    return narrowSelection(selection, rowsWhere(flags));
  };
}

function leavesOf({ leaves }: FusedParts, selection: Selection): Vector[] {
  return leaves.map((leaf) =>
    "column" in leaf ? leaf.column(selection.batch) : leaf.compute(selection),
  );
}

function leafBatch(parts: FusedParts, leaves: readonly Vector[], selection: Selection): Batch {
  const columns = parts.leaves.map((leaf, k) =>
    "column" in leaf ? selectedRows(selection, leaves[k]) : leaves[k],
  );
  return { length: selection.length, columns };
}

function attempt(
  { loop, constants }: Variant,
  { length, rows }: Selection,
  leaves: readonly Vector[],
  results: Numbers,
  present: Uint8Array | null,
): number {
  try {
    return loop(length, rows, leaves as NumberVector[], constants, results, present);
  } catch {
    return -1;
  }
}

/** Finds the loop for a batch, by which leaves have nulls and whether rows are selected. */
function variants(
  tree: FormulaTree,
  parts: FusedParts,
  gives: "values" | "rows",
): (leaves: readonly Vector[], selection: Selection) => Variant | undefined {
  const known = new Map<string, Variant>();
  return (leaves, { rows }) => {
    if (!canCompile() || leaves.some(({ kind }) => kind !== "number")) return undefined;
    let key = rows === null ? "" : "selected";
    for (const { validity } of leaves) key += validity === null ? "-" : "?";
    if (!known.has(key)) {
      const access = parts.leaves.map((leaf, k) => ({
        inBatch: "column" in leaf,
        hasNulls: leaves[k].validity !== null,
      }));
      known.set(key, writeLoop(tree, access, rows !== null, gives));
    }
    return known.get(key);
  };
}

function writeLoop(
  tree: FormulaTree,
  leaves: readonly LeafAccess[],
  selected: boolean,
  gives: "values" | "rows",
): Variant {
  const source = new FormulaSource(leaves);
  const result = source.write(tree.root);
  const nullable = result.present !== "1";
  let store = `results[i] = ${result.value};`;
  // No branch: a filter's outcome is what a CPU predicts worst.
  if (gives === "rows")
    store = `results[kept] = row; kept = (kept + ${source.isTrue(result)}) | 0;`;
  else if (nullable) {
    store = `results[i] = ${result.present} === 1 ? ${result.value} : 0; present[i] = ${result.present};`;
  }
  const body = `const row = ${selected ? "rows[i]" : "i"}; ${source.body} ${store}`.replace(
    /\s+/g,
    " ",
  );
  const text = `return (length, rows, leaves, constants, results, present) => {
    ${leaves.map((_, k) => `const values${k} = leaves[${k}].values, valid${k} = leaves[${k}].validity;`).join("")}
    ${source.prologue}
    const count = length | 0;
    let i = 0, kept = 0;
    ${unrolledLoop(body, Math.max(1, Math.min(MOST_ROWS, Math.floor(UNROLLED_SOURCE / body.length))))}
    return kept;
  };`;
  // V8 slows a loop that has seen several classes of array.
  const classes = [tree.root, ...tree.columns].map(
    ({ type }) => numberClassOf(type)!.BYTES_PER_ELEMENT,
  );
  const loop = loops.get(writeLoop, `${classes.join()} ${source.owners} ${text}`, () =>
    compile<Loop>(text, { Math }),
  );
  return { loop, constants: source.constants, nullable };
}
