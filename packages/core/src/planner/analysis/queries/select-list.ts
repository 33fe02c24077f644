import { FoldframeError } from "../../../base";
import type { CallTerm, Term } from "../../syntax/term";
import { reusable } from "../terms/conditionals";
import { extractPath } from "../terms/extract";
import { generatorIn, resolveGenerator } from "../terms/generators";
import { resolveTerm } from "../terms/resolve-term";
import { nameOf, sameName, type Reference, type Resolved, type Scope } from "../terms/scope";
import { expandStar } from "../terms/stars";

/** One output column of a select. */
export interface Item extends Resolved {
  /** What it was resolved from. A star or a generator may give several items. */
  readonly term: Term;
}

/** Resolves items in order. A name that the input lacks may be the alias of an earlier item. */
export function resolveItems(terms: readonly Term[], outer: Scope): Item[] {
  const items: Item[] = [];
  const aliased: Item[] = [];
  const find: Scope["find"] = (reference, scope) =>
    outer.find(reference, scope) ?? findLateral(reference, aliased, scope);
  const scope = { ...outer, find };
  for (const term of terms) {
    for (const resolved of resolveItem(term, scope)) {
      const item = { ...resolved, term };
      items.push(item);
      if (term.kind === "alias") aliased.push(item);
    }
  }
  return items;
}

/** The item that `reference` names, as an expression that other clauses can read again. */
export function findItem(
  reference: Reference,
  items: readonly Resolved[],
  scope: Scope,
  ambiguity = "AMBIGUOUS_REFERENCE",
): Resolved | undefined {
  if (reference.kind !== "column") return undefined;
  const [name, ...fields] = reference.path;
  const matches = items.filter((item) => sameName(nameOf(item), name));
  if (matches.length === 0) return undefined;
  if (matches.some((match) => match.expression !== matches[0].expression)) {
    const detail = `${matches.length} items of the select are called ${JSON.stringify(name)}. Rename one.`;
    throw new FoldframeError(ambiguity, detail);
  }
  const item = reusable({ expression: matches[0].expression, label: name, name }, scope);
  return extractPath(item, fields, scope.context);
}

function findLateral(
  reference: Reference,
  aliased: readonly Item[],
  scope: Scope,
): Resolved | undefined {
  const found = findItem(reference, aliased, scope, "AMBIGUOUS_LATERAL_COLUMN_ALIAS");
  if (found && scope.inAggregate) {
    throw new FoldframeError(
      "UNSUPPORTED_FEATURE.LATERAL_COLUMN_ALIAS_IN_AGGREGATE_FUNC",
      `An aggregate cannot use "${found.label}", an alias in the same select. Repeat its expression.`,
    );
  }
  return found && { ...found, label: `lateralAliasReference(${found.label})` };
}

function resolveItem(term: Term, scope: Scope): Resolved[] {
  if (term.kind === "star") return expandStar(term, scope);
  let call: Term = term;
  while (call.kind === "alias") call = call.input;
  const generator = generatorIn(call, scope.context);
  if (generator === undefined) return [resolveTerm(term, scope)];
  return resolveGenerator(
    generator,
    call as CallTerm,
    term.kind === "alias" ? term.names : [],
    scope,
  );
}

/** The position that `term` gives, counted from 1, if it is a plain integer. */
export function ordinalIn(term: Term): number | undefined {
  const isOrdinal = term.kind === "literal" && term.type.kind === "integer" && term.value !== null;
  return isOrdinal ? (term.value as number) : undefined;
}
