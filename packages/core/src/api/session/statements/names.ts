import { didYouMean, FoldframeError } from "../../../base";
import type { IfExists, Lifetime, ObjectName } from "../../../planner";
import type { CatalogRelation, SessionCatalog } from "../session-catalog";

export function quoted(name: ObjectName): string {
  return JSON.stringify(name.join("."));
}

/** Whether a `CREATE` of a view or table goes ahead. It throws if the name is in the way. */
export function mayCreate(
  { name, ifExists }: { readonly name: ObjectName; readonly ifExists: IfExists },
  noun: CatalogRelation["noun"],
  lifetime: Lifetime,
  catalog: SessionCatalog,
): boolean {
  const existing = catalog.relations.get(name, lifetime)?.item;
  if (existing === undefined || (ifExists === "replace" && existing.noun === noun)) return true;
  if (ifExists === "ignore") return false;
  const remedy = existing.noun === noun ? "Use CREATE OR REPLACE" : "Drop it";
  throw new FoldframeError(
    `${lifetime === "stored" ? "" : "TEMP_"}TABLE_OR_VIEW_ALREADY_EXISTS`,
    `The ${existing.noun} ${quoted(name)} exists. ${remedy}, or choose another name.`,
  );
}

export function noSuchRelation(name: ObjectName, catalog: SessionCatalog): FoldframeError {
  const hint = didYouMean(name.join("."), catalog.relationNames());
  return new FoldframeError("TABLE_OR_VIEW_NOT_FOUND", `No table or view ${quoted(name)}.${hint}`);
}

export function noSuchFunction(name: ObjectName, candidates: Iterable<string>): FoldframeError {
  const hint = didYouMean(name.join("."), candidates);
  return new FoldframeError("ROUTINE_NOT_FOUND", `No function ${quoted(name)}.${hint}`);
}

export function requireDistinctColumns(columns: readonly string[], owner: ObjectName): void {
  const seen = new Set<string>();
  const twice = columns.find((name) => seen.size === seen.add(name.toLowerCase()).size);
  if (twice === undefined) return;
  throw new FoldframeError(
    "COLUMN_ALREADY_EXISTS",
    `The column ${JSON.stringify(twice)} appears twice for ${quoted(owner)}. Rename one.`,
  );
}
