import type { Settings } from "../../base";
import {
  repeatValue,
  Scratch,
  selectAll,
  selectedRows,
  sliceVector,
  stringVector,
  valueReader,
  type NumberVector,
  type StructVector,
  type Value,
  type Vector,
} from "../../data";
import { castKernel } from "../../functions";
import type { Attribute, Call, Expression, Literal } from "../expression";
import { isCheap } from "../properties";
import { entryColumns, entryEvaluator } from "./by-entry";
import { caseEvaluator, coalesceEvaluator, filterBy, logicalEvaluator } from "./conditional";
import { entryFilter } from "./entry-filter";
import {
  bindScalar,
  columnFinder,
  isColumnPath,
  type Evaluation,
  type Evaluator,
  type RowFilter,
} from "./evaluator";
import { formulaTree, type FormulaTree } from "./formula-tree";
import { fusedEvaluator, fusedFilter, type FusedParts } from "./fused";
import { compileLambda } from "./lambda";
import { asChoiceOfCodes } from "./text-choice";

/**
 * Prepares `expression` for batches whose columns are `layout`. A function of dictionaries runs once
 * an entry, a tree of formulas is one loop, and anything else runs a kernel for each node.
 */
export function compileExpression(
  expression: Expression,
  layout: readonly Attribute[],
  how: Evaluation,
): Evaluator {
  if (how.plain || isCheap(expression)) return compileNode(expression, layout, how);
  const choice = asChoiceOfCodes(expression);
  if (choice !== undefined) {
    const choose = compileExpression(choice.codes, layout, how);
    return (selection) => {
      const { values, validity } = choose(selection) as NumberVector;
      return stringVector(values as Int32Array, choice.dictionary, validity);
    };
  }
  const coded = entryColumns(expression, how);
  if (coded === undefined) return compileByRow(expression, layout, how);
  const byRow = compileByRow(expression, layout, { ...how, keptBy: coded.length });
  return entryEvaluator(
    expression,
    coded.map((path) => columnFinder(path, layout)),
    byRow,
    how,
  );
}

/** Prepares one condition of a filter. `outcomes` is shared memory for `entryFilter`. */
export function compileFilter(
  test: Expression,
  layout: readonly Attribute[],
  given: Evaluation,
  outcomes?: Uint8Array,
): RowFilter {
  const how = { ...given, reuse: () => true };
  const coded = how.plain ? undefined : entryColumns(test, how);
  if (coded !== undefined) {
    const byRow = compileFilter(test, layout, { ...how, keptBy: coded.length });
    return entryFilter(
      coded.map((path) => columnFinder(path, layout)),
      byRow,
      outcomes,
    );
  }
  const tree = how.plain ? undefined : formulaTree(test, how.settings);
  return tree
    ? fusedFilter(tree, fusedParts(tree, layout, how))
    : filterBy(compileExpression(test, layout, how));
}

/** The value of an expression that refers to no column. */
export function constantValue(expression: Expression, settings: Settings): Value {
  if (expression.kind === "literal") return expression.value;
  const evaluate = compileNode(expression, [], { settings, plain: true });
  return valueReader(evaluate(selectAll({ length: 1, columns: [] })), expression.type)(0);
}

function compileByRow(
  expression: Expression,
  layout: readonly Attribute[],
  how: Evaluation,
): Evaluator {
  const tree = formulaTree(expression, how.settings);
  return tree
    ? fusedEvaluator(tree, fusedParts(tree, layout, how), how)
    : compileNode(expression, layout, how);
}

function fusedParts(tree: FormulaTree, layout: readonly Attribute[], how: Evaluation): FusedParts {
  let twin: Evaluator | undefined;
  return {
    leaves: tree.leaves.map((leaf) =>
      isColumnPath(leaf)
        ? { column: columnFinder(leaf, layout) }
        : { compute: compileExpression(leaf, layout, how) },
    ),
    // Only the root loses its formula, so one awkward value does not slow the whole tree.
    twin: (selection) => (twin ??= compileNode(tree.skeleton, tree.columns, how))(selection),
  };
}

/** The root of `expression` by its kernel, and its children in the best way that each allows. */
function compileNode(
  expression: Expression,
  layout: readonly Attribute[],
  how: Evaluation,
): Evaluator {
  const compile = (child: Expression): Evaluator => compileExpression(child, layout, how);
  if (expression.kind === "attribute" || isColumnPath(expression)) {
    const [find, scratch] = [columnFinder(expression, layout), new Scratch(how)];
    return (selection) => selectedRows(selection, find(selection.batch), scratch);
  }
  switch (expression.kind) {
    case "literal":
      return literalEvaluator(expression);
    case "cast": {
      const input = compile(expression.input);
      const cast = castKernel(
        expression.input.type,
        expression.type,
        expression.orNull,
        how.settings,
      );
      return (selection) => cast(input(selection));
    }
    case "call":
      return callEvaluator(expression, layout, how);
    case "field": {
      const input = compile(expression.input);
      return (selection) => (input(selection) as StructVector).children[expression.index];
    }
    case "and":
    case "or":
      return logicalEvaluator(expression.kind, compile(expression.left), compile(expression.right));
    case "case": {
      const branches = expression.branches.map((b) => [compile(b.when), compile(b.then)] as const);
      return caseEvaluator(branches, compile(expression.otherwise));
    }
    case "coalesce":
      return coalesceEvaluator(expression.args.map(compile));
    case "parameter":
    case "subquery":
      throw new TypeError("A subquery must become a join before a plan runs.");
    case "lambda":
    case "variable":
      throw new TypeError("A lambda is evaluated only by its function.");
  }
}

function literalEvaluator({ type, value }: Literal): Evaluator {
  let repeated: Vector | undefined;
  return ({ length }) => {
    if (repeated === undefined || repeated.length < length) {
      repeated = repeatValue(type, value, length);
    }
    return sliceVector(repeated, 0, length);
  };
}

function callEvaluator(call: Call, layout: readonly Attribute[], how: Evaluation): Evaluator {
  const { kernel, unrepeated } = bindScalar(call, how.settings);
  const values = call.args.filter(({ kind }) => kind !== "lambda");
  const args = values.map((arg, i): Evaluator => {
    if (arg.kind !== "literal" || !unrepeated?.includes(i))
      return compileExpression(arg, layout, how);
    const single = repeatValue(arg.type, arg.value, 1);
    return () => single;
  });
  const lambdas = call.args.flatMap((arg) =>
    arg.kind === "lambda" ? [compileLambda(arg, layout, how)] : [],
  );
  return (selection) =>
    kernel(
      args.map((arg) => arg(selection)),
      selection.length,
      lambdas.map((over) => over(selection)),
    );
}
