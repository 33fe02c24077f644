import { StringType } from "@foldframe/core/data";
import type { CallTerm, LiteralTerm, Term } from "@foldframe/core/planner";

/** A call that syntax stands for, which no user's function of that name can take over. */
export function builtIn(callee: string, ...args: Term[]): CallTerm {
  return { kind: "call", callee, args, builtIn: true };
}

/** Like `builtIn`, for a list too long to spread. */
export function builtInOver(callee: string, args: readonly Term[]): CallTerm {
  return { ...builtIn(callee), args };
}

export function stringLiteral(value: string): LiteralTerm {
  return { kind: "literal", value, type: StringType };
}

/** Joins operands, in order, into a tree of logarithmic depth: the shape Spark gives AND and OR. */
export function balanced<Node>(operands: readonly Node[], join: (a: Node, b: Node) => Node): Node {
  if (operands.length === 1) return operands[0];
  const half = Math.ceil(operands.length / 2);
  return join(balanced(operands.slice(0, half), join), balanced(operands.slice(half), join));
}

export function logical(operator: "and" | "or", operands: readonly Term[]): Term {
  return balanced(operands, (a, b) => builtIn(operator, a, b));
}

/** The fields of `(a, b)` or `struct(a, b)`, without their names; any other term alone. */
export function rowFields(term: Term): Term[] {
  const isRow = term.kind === "call" && term.builtIn && term.callee === "struct";
  return isRow ? term.args.map((arg) => (arg.kind === "alias" ? arg.input : arg)) : [term];
}
