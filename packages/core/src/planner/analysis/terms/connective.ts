import { BooleanType } from "../../../data";
import { connect, type Expression } from "../../../plan";
import type { CallTerm, Term } from "../../syntax/term";
import { checkExpressionSize } from "../limits";
import { asCondition, coerce } from "./casts";
import { resolveTerm } from "./resolve-term";
import type { Resolved, Scope } from "./scope";
import type { SpecialForm } from "./special-forms";

/** A chain of one operator is walked in a loop and balanced, so that its length is no depth. */
export function connective(name: "and" | "or", summary: string): SpecialForm {
  const word = name.toUpperCase();
  const resolve = (term: CallTerm, scope: Scope): Resolved => {
    const operands: Expression[] = [];
    const labels = flatten(term, name).map((piece) => {
      if (typeof piece === "string") return piece;
      const operand = resolveTerm(piece, scope);
      operands.push(
        operand.expression.type.kind === "string"
          ? coerce(operand.expression, BooleanType)
          : asCondition(operand, word, "DATATYPE_MISMATCH.BINARY_OP_WRONG_TYPE"),
      );
      return operand.label;
    });
    return { expression: connect(name, operands), label: labels.join("") };
  };
  return { name, parameters: "left, right", summary, arity: [2, 2], resolve };
}

/** The operands of a chain in order, with the text that stands between them in its name. */
function flatten({ args }: CallTerm, name: string): (Term | string)[] {
  const between = ` ${name.toUpperCase()} `;
  const pieces: (Term | string)[] = [];
  const pending = [")", args[1], between, args[0], "("];
  for (let operands = 2; pending.length > 0;) {
    const next = pending.pop()!;
    if (
      typeof next === "string" ||
      next.kind !== "call" ||
      next.callee !== name ||
      next.args.length !== 2
    ) {
      pieces.push(next);
    } else {
      checkExpressionSize(++operands);
      pending.push(")", next.args[1], between, next.args[0], "(");
    }
  }
  return pieces;
}
