import { FoldframeError } from "../../../base";
import type { CreateFileView, CreateView } from "../../../planner";
import type { StatementHost } from "./host";
import { mayCreate, quoted, requireDistinctColumns } from "./names";
import { QueryView } from "./query-view";

export function createView(statement: CreateView, host: StatementHost): void {
  const { name, lifetime, columns } = statement;
  const { relations } = host.catalog;
  if (!mayCreate(statement, "view", lifetime, host.catalog)) return;
  const view = new QueryView(name, statement.query, columns, host);
  const found = view.columns.length;
  if (columns !== undefined && columns.length !== found) {
    throw new FoldframeError(
      `CREATE_VIEW_COLUMN_ARITY_MISMATCH.${found > columns.length ? "TOO_MANY" : "NOT_ENOUGH"}_DATA_COLUMNS`,
      `The view ${quoted(name)} names ${columns.length} columns, but its query gives ${found}.`,
    );
  }
  requireDistinctColumns(columns ?? view.columns, name);
  const replaced = relations.get(name, lifetime)?.item;
  if (replaced !== undefined && view.reads(replaced)) {
    throw new FoldframeError(
      "RECURSIVE_VIEW",
      `The view ${quoted(name)} would read itself. Give the new view another name.`,
    );
  }
  relations.set(name, lifetime, view);
}

export function createFileView(statement: CreateFileView, host: StatementHost): void {
  const { name, noun, lifetime, format, path, options, schema } = statement;
  host.catalog.requireFileAccess(`read ${JSON.stringify(path)}`);
  if (!mayCreate(statement, noun, lifetime, host.catalog)) return;
  const relation = host.open(format, { from: [path], options, schema });
  host.catalog.relations.set(name, lifetime, { noun, relation: () => relation });
}
