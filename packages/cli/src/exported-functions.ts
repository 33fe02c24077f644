import { basename } from "node:path";
import { internals } from "./internals";

/** An export that is a result of `udf` or `udaf`, or an aggregate or its class. */
export interface ExportedFunction {
  /** The name of the export; for the default one, that of the file. */
  readonly name: string;
  readonly exportName: string;
  readonly value: object;
  readonly isAggregate: boolean;
  readonly isClass: boolean;
}

const METHODS = ["zero", "reduce", "merge", "finish", "initialize", "update", "evaluate"];

/** The functions that a module exports. Its constants and plain functions are left out. */
export function exportedFunctions(path: string): ExportedFunction[] {
  return [...internals.loadAllExports(path)].flatMap(([exportName, value]) => {
    const known = internals.userFunctionIn(value);
    if (known === undefined && !looksLikeAggregate(value)) return [];
    const name = exportName === "default" ? basename(path).split(".")[0] : exportName;
    const isAggregate = known === undefined || known.definition.kind === "aggregate";
    const isClass = known === undefined && typeof value === "function";
    return [{ name, exportName, value: value as object, isAggregate, isClass }];
  });
}

/** Two methods are enough, so that an aggregate which lacks one is reported and not passed over. */
function looksLikeAggregate(value: unknown): boolean {
  const holder: unknown = typeof value === "function" ? value.prototype : value;
  const members = Object(holder) as Record<string, unknown>;
  return METHODS.filter((method) => typeof members[method] === "function").length >= 2;
}
