import { isMap } from "node:util/types";
import { FoldframeError } from "../../base";
import { isRecord } from "../../data";
import type { ParameterTerms, Parser, Term } from "../../planner";
import { operandBuilder } from "../frame/column/column";
import { invalidArgument } from "../frame/invalid-argument";

/** Values for the markers in SQL text: an array for `?`, or an object or a `Map` for `:name`. */
export type SqlParameters = readonly unknown[] | object;

/** Each value as a constant. A `Column`, such as `lit("1.50").cast("decimal(3,2)")`, is its term. */
export function parameterTerms(parameters: SqlParameters, parser: Parser): ParameterTerms {
  const termOf = (value: unknown, marker: unknown): Term => {
    if (value === undefined) throw unbound(marker, "is undefined. For a null, pass null");
    return operandBuilder(value)({
      parseTerm: (text) => parser.parseTerm(text),
      parseType: (text) => parser.parseType(text),
      wholeRow() {
        throw unbound(marker, "is an aggregate, not a value");
      },
    });
  };
  if (Array.isArray(parameters)) return Array.from(parameters, (value, i) => termOf(value, i + 1));
  if (!isMap(parameters) && !isRecord(parameters)) {
    throw invalidArgument("The parameters", "an array or an object", parameters);
  }
  const entries = isMap(parameters) ? [...parameters] : Object.entries(parameters);
  const given = entries.filter(([, value]) => value !== undefined);
  return new Map(given.map(([name, value]) => [String(name), termOf(value, name)]));
}

function unbound(marker: unknown, reason: string): FoldframeError {
  return new FoldframeError("UNBOUND_SQL_PARAMETER", `Parameter ${String(marker)} ${reason}.`);
}
