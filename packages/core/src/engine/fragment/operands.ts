import type { Expression } from "../../plan";

/** The columns that an operator wants side by side. An attribute is listed once. */
export class Operands {
  readonly expressions: Expression[];

  constructor(first: readonly Expression[] = []) {
    this.expressions = [...first];
  }

  /** The position of `operand`, which is added if it is new. */
  place(operand: Expression): number {
    const known = this.expressions.findIndex(
      (e) => e.kind === "attribute" && operand.kind === "attribute" && e.id === operand.id,
    );
    return known >= 0 ? known : this.expressions.push(operand) - 1;
  }
}
