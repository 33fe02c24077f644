import type { Settings } from "../../base";
import {
  repeatValue,
  sliceVector,
  takeVector,
  valueReader,
  type Batch,
  type StructVector,
  type Value,
  type Vector,
} from "../../data";
import { castKernel, definitionOf } from "../../functions";
import type { Attribute, Call, Expression, Literal } from "../expression";
import { childrenOf } from "../traverse";
import { caseEvaluator, coalesceEvaluator, logicalEvaluator, type OnRows } from "./conditional";

export type Evaluator = (batch: Batch) => Vector;

/** Prepares `expression` for batches whose columns are `layout`. Binds each function once. */
export function compileExpression(
  expression: Expression,
  layout: readonly Attribute[],
  settings: Settings,
): Evaluator {
  const compile = (child: Expression): Evaluator => compileExpression(child, layout, settings);
  const onRows = (child: Expression): OnRows => compileOnRows(child, layout, settings);
  switch (expression.kind) {
    case "attribute": {
      const column = positionOf(expression, layout);
      return (batch) => batch.columns[column];
    }
    case "literal":
      return literalEvaluator(expression);
    case "cast": {
      const input = compile(expression.input);
      const cast = castKernel(expression.input.type, expression.type, expression.orNull, settings);
      return (batch) => cast(input(batch));
    }
    case "call":
      return callEvaluator(expression, compile, settings);
    case "field": {
      const input = compile(expression.input);
      return (batch) => (input(batch) as StructVector).children[expression.index];
    }
    case "and":
    case "or":
      return logicalEvaluator(expression.kind, compile(expression.left), onRows(expression.right));
    case "case": {
      const branches = expression.branches.map((b) => [onRows(b.when), onRows(b.then)] as const);
      return caseEvaluator(branches, onRows(expression.otherwise));
    }
    case "coalesce":
      return coalesceEvaluator(expression.args.map(onRows));
    case "subquery":
      throw new TypeError("A subquery must be replaced by its value before a plan runs.");
  }
}

/** The value of an expression that refers to no column. */
export function constantValue(expression: Expression, settings: Settings): Value {
  if (expression.kind === "literal") return expression.value;
  const vector = compileExpression(expression, [], settings)({ length: 1, columns: [] });
  return valueReader(vector, expression.type)(0);
}

export function positionOf(attribute: Attribute, layout: readonly Attribute[]): number {
  const position = layout.findIndex(({ id }) => id === attribute.id);
  if (position < 0) throw new TypeError(`The plan has lost its column ${attribute.name}.`);
  return position;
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

function callEvaluator(
  call: Call,
  compile: (child: Expression) => Evaluator,
  settings: Settings,
): Evaluator {
  const { kernel, unrepeated } = definitionOf(call.callee, "scalar").bind(call.signature, settings);
  const args = call.args.map((arg, i): Evaluator => {
    if (arg.kind !== "literal" || !unrepeated?.includes(i)) return compile(arg);
    const single = repeatValue(arg.type, arg.value, 1);
    return () => single;
  });
  return (batch) =>
    kernel(
      args.map((arg) => arg(batch)),
      batch.length,
    );
}

/** Copies out only the columns that `expression` reads. */
function compileOnRows(
  expression: Expression,
  layout: readonly Attribute[],
  settings: Settings,
): OnRows {
  const used = new Map<number, Attribute>();
  const collect = (node: Expression): void => {
    if (node.kind === "attribute") used.set(node.id, node);
    childrenOf(node).forEach(collect);
  };
  collect(expression);
  const columns = [...used.values()].map((attribute) => positionOf(attribute, layout));
  const evaluate = compileExpression(expression, [...used.values()], settings);
  return (batch, rows) => {
    const pick = (i: number): Vector =>
      rows.length === batch.length ? batch.columns[i] : takeVector(batch.columns[i], rows);
    return evaluate({ length: rows.length, columns: columns.map(pick) });
  };
}
