import { describeValue, FoldframeError } from "../../../base";
import { userFunctionIn } from "../../../functions";
import type { CreateFunction } from "../../../planner";
import { loadExport, moduleExport } from "../../../user-code";
import type { StatementHost } from "./host";
import { quoted } from "./names";

export function createFunction(statement: CreateFunction, host: StatementHost): void {
  const { name, ifExists, exportName } = statement;
  const { catalog } = host;
  const file = JSON.stringify(statement.module);
  catalog.requireFileAccess(`load ${file}`);
  const lifetime = statement.temporary ? "temporary" : "stored";
  if (ifExists !== "replace" && catalog.functions.get(name, lifetime)) {
    if (ifExists === "ignore") return;
    const detail = `The function ${quoted(name)} exists. Use CREATE OR REPLACE, or another name.`;
    throw new FoldframeError("ROUTINE_ALREADY_EXISTS", detail);
  }
  if (/\.jar$/i.test(statement.module)) {
    throw new FoldframeError(
      "UNSUPPORTED_FEATURE",
      `${file} is a Java archive, and foldframe runs no JVM code. Write the function in ` +
        `JavaScript or TypeScript, export it, and name that module after USING FILE.`,
    );
  }
  const module = moduleExport(statement.module, exportName);
  const exported = loadExport(module);
  if (Object(exported) !== exported) {
    throw new FoldframeError(
      "NO_HANDLER_FOR_UDAF",
      `The export ${JSON.stringify(exportName)} of ${file} is ${describeValue(exported)}. ` +
        `Export a result of udaf() or udf(), or an aggregate or its class.`,
    );
  }
  const definition = userFunctionIn(exported) ?? host.reviveAggregate(exported, module);
  catalog.functions.set(name, lifetime, definition.renamed(name[name.length - 1]).located(module));
}
