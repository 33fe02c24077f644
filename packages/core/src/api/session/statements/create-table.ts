import type { Field, Table } from "../../../data";
import { relationOf, type CreateTable } from "../../../planner";
import type { CatalogRelation } from "../session-catalog";
import type { StatementHost } from "./host";
import { scanOf, tableOf } from "./listing";
import { mayCreate, requireDistinctColumns } from "./names";

export function createTable(statement: CreateTable, host: StatementHost): void {
  const { name, content } = statement;
  if (!mayCreate(statement, "table", "stored", host.catalog)) return;
  const store = (schema: readonly Field[], rows: () => Table): void => {
    requireDistinctColumns(
      schema.map((field) => field.name),
      name,
    );
    host.catalog.relations.set(name, "stored", storedTable(schema, rows()));
  };
  if ("schema" in content) return store(content.schema, () => tableOf(content.schema, []));
  const { plan } = host.resolve(content.query);
  const schema = plan.output.map(({ name, type }) => ({ name, dataType: type, nullable: true }));
  store(schema, () => host.materialize(plan));
}

/** A table never changes: `INSERT` puts a new one under its name, and running queries keep theirs. */
export function storedTable(schema: readonly Field[], table: Table): CatalogRelation {
  const relation = relationOf(scanOf(schema, table));
  return { noun: "table", relation: () => relation, content: { schema, table } };
}
