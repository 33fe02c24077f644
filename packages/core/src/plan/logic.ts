import { BooleanType } from "../data";
import { literal, type Expression } from "./expression";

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

/** The conditions of which one must hold. */
export function disjunctsOf(condition: Expression): Expression[] {
  if (condition.kind !== "or") return [condition];
  return disjunctsOf(condition.left).concat(disjunctsOf(condition.right));
}

/** The condition that all of `tests` hold, if there are any. */
export function allOf(tests: readonly Expression[]): Expression | undefined {
  return tests.length > 0 ? connect("and", tests) : undefined;
}

/** `value` for the rows where `guard` holds, and `otherwise` for those that must not reach it. */
export function guardedBy(
  guard: Expression | undefined,
  value: Expression,
  otherwise: Expression = literal(null, value.type),
): Expression {
  if (guard === undefined) return value;
  const nullable = value.nullable || otherwise.nullable;
  return {
    kind: "case",
    branches: [{ when: guard, then: value }],
    otherwise,
    type: value.type,
    nullable,
  };
}
