import {
  attributeFor,
  expressionText,
  type Attribute,
  type Expression,
  type SortKey,
} from "../../plan";
import type { SortColumn } from "../sort/order-key";
import type { ProjectStep } from "./physical-plan";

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

export function sortColumn({ expression, ...direction }: SortKey, operands: Operands): SortColumn {
  return { ...direction, column: operands.place(expression), type: expression.type };
}

/** The step that makes exactly `expressions` from the columns `given`, unless those are they. */
export function projection(
  given: readonly Attribute[],
  expressions: readonly Expression[],
): Omit<ProjectStep, "id"> | undefined {
  const passes = (e: Expression, i: number): boolean =>
    e.kind === "attribute" && e.id === given[i].id;
  if (given.length === expressions.length && expressions.every(passes)) return undefined;
  const output = expressions.map((e) =>
    e.kind === "attribute" ? e : attributeFor(expressionText(e), e),
  );
  return { kind: "project", expressions, output };
}
