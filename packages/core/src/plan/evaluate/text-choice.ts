import { IntegerType, StringInterner, type Dictionary } from "../../data";
import { literal, type Expression, type Literal } from "../expression";

/**
 * A CASE whose results are all constant strings, as one that gives codes, and their dictionary.
 * No string is then touched for any row.
 */
export function asChoiceOfCodes(
  expression: Expression,
): { codes: Expression; dictionary: Dictionary } | undefined {
  if (expression.kind !== "case" || expression.type.kind !== "string") return undefined;
  const { branches, otherwise } = expression;
  if (otherwise.kind !== "literal" || branches.some(({ then }) => then.kind !== "literal"))
    return undefined;
  const texts = new StringInterner();
  const codeOf = (result: Expression): Expression => {
    const { value } = result as Literal;
    return literal(value === null ? null : texts.intern(value as string), IntegerType);
  };
  const coded = branches.map(({ when, then }) => ({ when, then: codeOf(then) }));
  const codes = { ...expression, type: IntegerType, branches: coded, otherwise: codeOf(otherwise) };
  return { codes, dictionary: texts.dictionary() };
}
