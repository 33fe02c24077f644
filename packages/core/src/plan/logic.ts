import { BooleanType } from "../data";
import type { Expression } from "./expression";

/** Joins one or more operands in a balanced tree, which evaluates them in the order given. */
export function connect(kind: "and" | "or", operands: readonly Expression[]): Expression {
  if (operands.length === 1) return operands[0];
  const middle = Math.ceil(operands.length / 2);
  const left = connect(kind, operands.slice(0, middle));
  const right = connect(kind, operands.slice(middle));
  return { kind, left, right, type: BooleanType, nullable: left.nullable || right.nullable };
}

/** The conditions that must all hold, in the order in which they are evaluated. */
export function conjunctsOf(condition: Expression): Expression[] {
  if (condition.kind !== "and") return [condition];
  return conjunctsOf(condition.left).concat(conjunctsOf(condition.right));
}
