import { didYouMean } from "@foldframe/core/base";
import type { ParameterTerms, Term } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { name } from "../text/names";

function isPositional(parameters: ParameterTerms | undefined): parameters is readonly Term[] {
  return Array.isArray(parameters);
}

/** The value that was given for `?` or `:name`. */
export function parameter(cursor: Cursor): Term {
  const { parameters } = cursor;
  const token = cursor.next();
  const marker = token.key === "?" ? undefined : name(cursor);
  if (parameters !== undefined && isPositional(parameters) !== (marker === undefined)) {
    const detail = "Use ? with an array of parameters, or :name with an object, and never both.";
    cursor.fail("INVALID_QUERY_MIXED_QUERY_PARAMETERS", detail, token);
  }
  const unbound = (what: string, hint = ""): never => {
    const detail = `No value for ${what}.${hint} Pass it in the second argument of sql().`;
    return cursor.fail("UNBOUND_SQL_PARAMETER", detail, token);
  };
  if (marker === undefined || isPositional(parameters)) {
    const position = cursor.positionalMarkers++;
    const value = isPositional(parameters) ? parameters[position] : undefined;
    return value ?? unbound(`parameter ${position + 1}`);
  }
  return (
    parameters?.get(marker) ?? unbound(`:${marker}`, didYouMean(marker, parameters?.keys() ?? []))
  );
}

/** A value without a `?` is a slip that would shift the others, so it is an error. */
export function requireAllBound(cursor: Cursor): void {
  const { parameters, positionalMarkers } = cursor;
  if (!isPositional(parameters) || parameters.length === positionalMarkers) return;
  const detail = `Got ${parameters.length} parameters, but the SQL has ${positionalMarkers} "?".`;
  cursor.fail("UNUSED_SQL_PARAMETER", detail);
}
