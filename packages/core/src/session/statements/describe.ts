import type { Relation } from "../../analysis/relation";
import { builtInNames, findBuiltIn } from "../../functions/registry";
import type { ObjectName } from "../../syntax/statement";
import { typeName } from "../../types/type-name";
import type { SessionCatalog } from "../session-catalog";
import { listing } from "./listing";
import { noSuchFunction } from "./names";

export function describeRelation({ plan }: Relation): Relation {
  const rows = plan.output.map(({ name, type }) => [name, typeName(type), null]);
  return listing({ col_name: "string", data_type: "string", comment: "string" }, rows);
}

export function describeFunction(name: ObjectName, catalog: SessionCatalog): Relation {
  const found = catalog.functions.find(name)?.item.definition ?? findBuiltIn(name.join("."));
  if (!found) throw noSuchFunction(name, [...catalog.functionNames(), ...builtInNames()]);
  const usage = `Usage: ${found.name}(${found.parameters}) - ${found.summary}`;
  const lines = [`Function: ${found.name}`, `Kind: ${found.kind}`, usage];
  return listing(
    { function_desc: "string" },
    lines.map((line) => [line]),
  );
}
