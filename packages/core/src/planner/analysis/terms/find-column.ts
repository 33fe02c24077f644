import { didYouMean, FoldframeError } from "../../../base";
import type { Attribute } from "../../../plan";
import type { ColumnTerm } from "../../syntax/term";
import type { Context } from "../context";
import type { NamedColumn, Relation } from "../relation";
import { extractPath } from "./extract";
import { resolvedColumn, sameName, type Reference, type Resolved } from "./scope";

const LISTED_COLUMNS = 30;

/** The column or the field that `reference` means in `relation`. An ambiguous one is an error. */
export function findColumn(
  reference: Reference,
  relation: Relation,
  context: Context,
): Resolved | undefined {
  if (reference.kind === "attribute") return findAttribute(reference.attribute, relation);
  const { path, text } = reference;
  const whole = text === undefined || path.length === 1 ? [] : columnsNamed(text, relation.columns);
  if (whole.length === 0) return findPath(path, relation, context);
  try {
    const found = findPath(path, relation, context);
    if (found) return found;
  } catch (error) {
    if (!(error instanceof FoldframeError) || error.code.startsWith("AMBIGUOUS")) throw error;
  }
  return resolvedColumn(onlyColumn(whole, text!), text);
}

export function columnsNamed(name: string, columns: readonly NamedColumn[]): NamedColumn[] {
  return indexOf(columns).byName.get(name.toLowerCase()) ?? [];
}

/** Whether `prefix` is the end of the column's qualifier. */
export function isQualifiedBy({ qualifier = [] }: NamedColumn, prefix: readonly string[]): boolean {
  const start = qualifier.length - prefix.length;
  return start >= 0 && prefix.every((part, i) => sameName(part, qualifier[start + i]));
}

/** The error for a name that `relation` does not have. */
export function unresolvedColumn(reference: Reference, relation: Relation): FoldframeError {
  const names = relation.columns.map((column) => column.attribute.name);
  if (reference.kind === "attribute") {
    return new FoldframeError(
      "MISSING_ATTRIBUTES.RESOLVED_ATTRIBUTE_MISSING_FROM_INPUT",
      `The column ${JSON.stringify(reference.attribute.name)} belongs to another frame, or an ` +
        `earlier step dropped or replaced it. ${listColumns(names)}`,
    );
  }
  const name = nameIn(reference);
  const qualified = reference.path.length > 1 ? relation.columns.map(qualifiedName) : [];
  const hint = didYouMean(name, [...qualified, ...names]) || didYouMean(reference.path[0], names);
  return new FoldframeError(
    "UNRESOLVED_COLUMN",
    `No column ${JSON.stringify(name)}.${hint} ${listColumns(qualified.length > 0 ? qualified : names)}`,
  );
}

export function listColumns(names: readonly string[]): string {
  if (names.length === 0) return "There are no columns here.";
  const rest = names.length - LISTED_COLUMNS;
  const more = rest > 0 ? ` and ${rest} more` : "";
  return `The columns are: ${names.slice(0, LISTED_COLUMNS).join(", ")}${more}.`;
}

export function nameIn(term: ColumnTerm): string {
  return term.text ?? term.path.join(".");
}

export function ambiguousAttribute({ name }: Attribute): FoldframeError {
  return new FoldframeError(
    "AMBIGUOUS_COLUMN_REFERENCE",
    `The column ${JSON.stringify(name)} is on both sides of a join of a frame with itself. Name ` +
      `the sides, as in df.as("a").join(df.as("b"), ...), and use col(${JSON.stringify(`a.${name}`)}).`,
  );
}

function findAttribute(attribute: Attribute, relation: Relation): Resolved | undefined {
  const column =
    indexOf(relation.columns).byId.get(attribute.id) ??
    relation.hidden?.find((hidden) => hidden.attribute.id === attribute.id);
  if (column) return resolvedColumn(column);
  if (relation.ambiguous?.has(attribute.id)) throw ambiguousAttribute(attribute);
  return undefined;
}

/** As much of the path as can be is read as a qualifier, and what follows the column as fields. */
function findPath(
  path: readonly string[],
  relation: Relation,
  context: Context,
): Resolved | undefined {
  for (let at = path.length - 1; at >= 0; at--) {
    const prefix = path.slice(0, at);
    const among = (columns: readonly NamedColumn[]): NamedColumn[] =>
      columnsNamed(path[at], columns).filter((column) => isQualifiedBy(column, prefix));
    let matches = among(relation.columns);
    if (matches.length === 0 && at > 0 && relation.hidden) matches = among(relation.hidden);
    if (matches.length === 0) continue;
    const column = resolvedColumn(onlyColumn(matches, path.join(".")), path[at]);
    return extractPath(column, path.slice(at + 1), context);
  }
  return undefined;
}

function onlyColumn(matches: readonly NamedColumn[], name: string): NamedColumn {
  const origins = new Set(matches.map((column) => column.copyOf ?? column.attribute.id));
  if (origins.size === 1) return matches[0];
  throw new FoldframeError(
    "AMBIGUOUS_REFERENCE",
    `${JSON.stringify(name)} could be any of: ${matches.map(qualifiedName).join(", ")}. ` +
      "Qualify it with the name of its table, or rename one of the columns.",
  );
}

function qualifiedName({ qualifier = [], attribute }: NamedColumn): string {
  return [...qualifier, attribute.name].join(".");
}

interface ColumnIndex {
  readonly byId: ReadonlyMap<number, NamedColumn>;
  readonly byName: ReadonlyMap<string, NamedColumn[]>;
}

// A select over a wide frame looks up every column, which a scan would make quadratic.
const indexes = new WeakMap<readonly NamedColumn[], ColumnIndex>();

function indexOf(columns: readonly NamedColumn[]): ColumnIndex {
  const known = indexes.get(columns);
  if (known) return known;
  const byName = new Map<string, NamedColumn[]>();
  for (const column of columns) {
    const name = column.attribute.name.toLowerCase();
    byName.set(name, [...(byName.get(name) ?? []), column]);
  }
  const index = { byName, byId: new Map(columns.map((column) => [column.attribute.id, column])) };
  indexes.set(columns, index);
  return index;
}
