import { isNativeError } from "node:util/types";
import { FoldframeError } from "../../../base";
import type { Relation, Statement } from "../../../planner";
import { createFunction } from "./create-function";
import { createTable } from "./create-table";
import { createFileView, createView } from "./create-view";
import { describeFunction, describeRelation } from "./describe";
import { drop } from "./drop";
import type { StatementHost } from "./host";
import { insert } from "./insert";
import { listing } from "./listing";
import { show } from "./show";

/** Resolves a query, or carries out any other statement now. A command gives no columns. */
export function runStatement(statement: Statement, host: StatementHost): Relation {
  try {
    return run(statement, host) ?? listing({}, []);
  } catch (error) {
    // The parser bounds one statement, but deep views can be stacked on each other.
    if (!isNativeError(error) || !error.message.startsWith("Maximum call stack")) throw error;
    const detail = "The query and its views are nested too deeply. Keep a step in a table.";
    throw new FoldframeError("SQL_TOO_DEEP", detail, { cause: error });
  }
}

function run(statement: Statement, host: StatementHost): Relation | void {
  switch (statement.kind) {
    case "query":
      return host.resolve(statement.query);
    case "explain": {
      const text = host.explain(host.resolve(statement.query).plan, statement.analyze);
      return listing({ plan: "string" }, [[text]]);
    }
    case "describe":
      return describeRelation(host.resolve(statement.query));
    case "describeFunction":
      return describeFunction(statement.name, host.catalog);
    case "show":
      return show(statement, host.catalog);
    case "createView":
      return createView(statement, host);
    case "createFileView":
      return createFileView(statement, host);
    case "createTable":
      return createTable(statement, host);
    case "createFunction":
      return createFunction(statement, host);
    case "insert":
      return insert(statement, host);
    case "drop":
      return drop(statement, host.catalog);
  }
}
