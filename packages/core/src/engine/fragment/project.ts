import { expressionText, newAttribute, type Expression } from "../../plan";
import type { Fragment } from "./fragment";

/** `input` as exactly these columns, for an operator that wants its operands side by side. */
export function project(input: Fragment, expressions: readonly Expression[]): Fragment {
  const output = expressions.map((e) =>
    e.kind === "attribute" ? e : newAttribute(expressionText(e), e.type, e.nullable),
  );
  return { kind: "project", input, expressions, output };
}
