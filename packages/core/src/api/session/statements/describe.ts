import { typeName } from "../../../data";
import { callableNames, findCallable, type ObjectName, type Relation } from "../../../planner";
import type { SessionCatalog } from "../session-catalog";
import { listing } from "./listing";
import { noSuchFunction } from "./names";

export function describeRelation({ plan }: Relation): Relation {
  const rows = plan.output.map(({ name, type }) => [name, typeName(type), null]);
  return listing({ col_name: "string", data_type: "string", comment: "string" }, rows);
}

export function describeFunction(name: ObjectName, catalog: SessionCatalog): Relation {
  const found = catalog.functions.find(name)?.item.definition ?? findCallable(name.join("."));
  if (!found) throw noSuchFunction(name, [...catalog.functionNames(), ...callableNames()]);
  const usage = `Usage: ${found.name}(${found.parameters}) - ${found.summary}`;
  const lines = [`Function: ${found.name}`, usage];
  return listing(
    { function_desc: "string" },
    lines.map((line) => [line]),
  );
}
