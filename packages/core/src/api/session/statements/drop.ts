import { FoldframeError } from "../../../base";
import { findCallable, type Drop } from "../../../planner";
import type { SessionCatalog } from "../session-catalog";
import { noSuchFunction, noSuchRelation, quoted } from "./names";

export function drop(statement: Drop, catalog: SessionCatalog): void {
  const { noun, name, ifExists } = statement;
  if (noun !== "view" && noun !== "table") return dropFunction(statement, catalog);
  const entry = catalog.relations.find(name);
  // As in Spark, DROP TABLE also takes a temporary view.
  if (entry?.lifetime === "stored" && entry.item.noun !== noun) {
    const actual = entry.item.noun;
    const detail = `${quoted(name)} is a ${actual}. Use DROP ${actual.toUpperCase()}.`;
    throw new FoldframeError("WRONG_COMMAND_FOR_OBJECT_TYPE", detail);
  }
  if (!catalog.relations.remove(entry) && !ifExists) throw noSuchRelation(name, catalog);
}

function dropFunction({ noun, name, ifExists }: Drop, catalog: SessionCatalog): void {
  const { functions } = catalog;
  const stored = noun === "function" ? functions.get(name, "stored") : undefined;
  if (functions.remove(stored ?? functions.get(name, "temporary")) || ifExists) return;
  if (findCallable(name.join(".")) === undefined)
    throw noSuchFunction(name, catalog.functionNames());
  throw new FoldframeError(
    "FORBIDDEN_OPERATION",
    `${quoted(name)} is built in: it cannot be dropped.`,
  );
}
