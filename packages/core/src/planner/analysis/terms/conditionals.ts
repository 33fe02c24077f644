import { FoldframeError } from "../../../base";
import { NullType } from "../../../data";
import { caseText, isDeterministic, literal, type Expression } from "../../../plan";
import type { CaseTerm } from "../../syntax/term";
import { callBuiltIn } from "./bind";
import { asCondition, unify } from "./casts";
import { resolveTerm } from "./resolve-term";
import type { Resolved, Scope } from "./scope";

export const NULL: Expression = literal(null, NullType);

/** The result after the first condition that holds. `name` is for the error about mixed types. */
export function choose(
  name: string,
  branches: readonly (readonly [when: Expression, then: Expression])[],
  otherwise: Expression,
): Expression {
  const { type, values } = unify([...branches.map(([, then]) => then), otherwise], name);
  return {
    kind: "case",
    branches: branches.map(([when], i) => ({ when, then: values[i] })),
    otherwise: values[branches.length],
    type,
    nullable: values.some((value) => value.nullable),
  };
}

/** The first of `args` that is not null. */
export function firstPresent(name: string, args: readonly Expression[]): Expression {
  const { type, values } = unify(args, name);
  return { kind: "coalesce", args: values, type, nullable: values.every((v) => v.nullable) };
}

/** `operand` for a form that reads it more than once and must see one value. */
export function reusable(operand: Resolved, { deferred, variables }: Scope): Resolved {
  if (variables && !isDeterministic(operand.expression)) {
    const detail = `In a lambda, ${operand.label} would be computed twice and may differ. Compute it in a transform of its own.`;
    throw new FoldframeError("UNSUPPORTED_FEATURE", detail);
  }
  return { ...operand, expression: deferred.once(operand.expression, operand.label) };
}

export function resolveCase(term: CaseTerm, scope: Scope): Resolved {
  const operand = term.operand && reusable(resolveTerm(term.operand, scope), scope);
  const test = (when: Resolved): Resolved =>
    operand === undefined
      ? when
      : {
          expression: callBuiltIn("=", [operand, when], scope.context),
          label: `(${operand.label} = ${when.label})`,
        };
  const branches = term.branches.map(({ when, then }) => [
    test(resolveTerm(when, scope)),
    resolveTerm(then, scope),
  ]);
  const otherwise = term.otherwise && resolveTerm(term.otherwise, scope);
  const checked = branches.map(
    ([when, then]) => [asCondition(when, "WHEN"), then.expression] as const,
  );
  return {
    expression: choose("CASE", checked, otherwise?.expression ?? NULL),
    label: caseText(
      branches.map((pair) => pair.map((part) => part.label)),
      otherwise?.label,
    ),
  };
}
