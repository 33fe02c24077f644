import { FoldframeError, type Settings } from "../../base";
import {
  childrenOf,
  constantValue,
  isFoldable,
  literal,
  mapChildren,
  type Case,
  type Expression,
  type Logical,
} from "../../plan";

/** Computes the constant parts of `expression`. One that fails stays, to fail if a row reaches it. */
export function foldConstants(expression: Expression, settings: Settings): Expression {
  const folded = mapChildren(expression, (child) => foldConstants(child, settings));
  if (folded.kind === "literal") return folded;
  if (folded.kind === "and" || folded.kind === "or") return foldLogical(folded);
  if (folded.kind === "case") return foldCase(folded);
  if (!childrenOf(folded).every((child) => child.kind === "literal") || !isFoldable(folded))
    return folded;
  try {
    return literal(constantValue(folded, settings), folded.type);
  } catch (error) {
    if (error instanceof FoldframeError) return folded;
    throw error;
  }
}

function foldLogical(logical: Logical): Expression {
  const { left, right } = logical;
  const decisive = logical.kind === "or";
  if (is(left, decisive) || is(right, !decisive)) return left;
  return is(right, decisive) || is(left, !decisive) ? right : logical;
}

function foldCase(choice: Case): Expression {
  const possible = choice.branches.filter(({ when }) => !is(when, false) && !is(when, null));
  const certain = possible.findIndex(({ when }) => is(when, true));
  const branches = certain < 0 ? possible : possible.slice(0, certain);
  const otherwise = certain < 0 ? choice.otherwise : possible[certain].then;
  return branches.length > 0 ? { ...choice, branches, otherwise } : otherwise;
}

function is(expression: Expression, value: boolean | null): boolean {
  return expression.kind === "literal" && expression.value === value;
}
