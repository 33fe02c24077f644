import { detailOf, didYouMean, FoldframeError } from "../../../base";
import { canAssign, sameType, typeName, type Field, type Table } from "../../../data";
import { literal, type Attribute, type Expression, type Plan } from "../../../plan";
import type { Insert } from "../../../planner";
import { storedTable } from "./create-table";
import type { StatementHost } from "./host";
import { scanOf } from "./listing";
import { noSuchRelation, quoted, requireDistinctColumns } from "./names";

type Refuse = (code: string, detail: string, cause?: unknown) => never;

/** All the rows go in, or none does. */
export function insert(statement: Insert, host: StatementHost): void {
  const { name } = statement;
  const refuse: Refuse = (code, detail, cause) => {
    const message = `Cannot insert into ${quoted(name)}. ${detail}`;
    throw new FoldframeError(code, message, cause === undefined ? undefined : { cause });
  };
  const target = host.catalog.relations.find(name);
  if (target === undefined) throw noSuchRelation(name, host.catalog);
  const { schema, table } =
    target.item.content ??
    refuse("EXPECT_TABLE_NOT_VIEW.NO_ALTERNATIVE", "Only a table in memory takes rows.");
  const input = host.resolve(statement.query).plan;
  const sources = matchColumns(statement, schema, input.output, refuse);
  const expressions = schema.map((field) => assign(sources.get(field), field, refuse));
  const loose = schema.map((field) => ({ ...field, nullable: true }));
  const outputs = (): readonly Attribute[] => scanOf(loose, table).output;
  const added: Plan = { kind: "project", input, expressions, output: outputs() };
  const inputs = [scanOf(schema, table), added];
  const all: Plan = statement.overwrite ? added : { kind: "union", inputs, output: outputs() };
  const rows = materialize(all, host, refuse);
  const broken = schema.find(
    (field, i) => !field.nullable && rows.columns[i].validity?.includes(0),
  );
  if (broken) refuse("NOT_NULL_ASSERT_VIOLATION", `${quoted([broken.name])} is NOT NULL.`);
  host.catalog.relations.set([target.name], "stored", storedTable(schema, rows));
}

function matchColumns(
  { name, columns }: Insert,
  schema: readonly Field[],
  given: readonly Attribute[],
  refuse: Refuse,
): Map<Field, Attribute> {
  const known = schema.map((field) => field.name);
  const names = columns === "byName" ? given.map((column) => column.name) : (columns ?? known);
  requireDistinctColumns(names, name);
  if (names.length !== given.length) {
    refuse(
      `INSERT_COLUMN_ARITY_MISMATCH.${given.length > names.length ? "TOO_MANY" : "NOT_ENOUGH"}_DATA_COLUMNS`,
      `Got ${given.length} columns for these ${names.length}: ${names.join(", ")}.`,
    );
  }
  const fieldNamed = (column: string): Field =>
    schema.find((field) => field.name.toLowerCase() === column.toLowerCase()) ??
    refuse(
      "UNRESOLVED_COLUMN",
      `No column ${quoted([column])}.${didYouMean(column, known)} The columns are: ${known.join(", ")}.`,
    );
  return new Map(names.map((column, i) => [fieldNamed(column), given[i]]));
}

/** ANSI store assignment: numbers convert among themselves, but text does not become a number. */
function assign(input: Attribute | undefined, field: Field, refuse: Refuse): Expression {
  const type = field.dataType;
  if (input === undefined) return literal(null, type);
  if (sameType(input.type, type)) return input;
  if (!canAssign(input.type, type)) {
    refuse(
      "INCOMPATIBLE_DATA_FOR_TABLE.CANNOT_SAFELY_CAST",
      `${quoted([field.name])} is ${typeName(type)}, but got ${typeName(input.type)}. Use CAST.`,
    );
  }
  return { kind: "cast", input, type, nullable: true, orNull: false };
}

function materialize(plan: Plan, host: StatementHost, refuse: Refuse): Table {
  try {
    return host.materialize(plan);
  } catch (error) {
    if (!(error instanceof FoldframeError) || error.code !== "CAST_OVERFLOW") throw error;
    return refuse("CAST_OVERFLOW_IN_TABLE_INSERT", detailOf(error), error);
  }
}
