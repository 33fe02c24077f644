import type { ScalarFunction } from "@foldframe/core/functions";
import { jsonConversions } from "./conversions";
import { JSON_PARTS } from "./parts";

/** The built-in functions of JSON text. `sql` reads their schemas. */
export function jsonFunctions(sql: Parameters<typeof jsonConversions>[0]): ScalarFunction[] {
  return [...jsonConversions(sql), ...JSON_PARTS];
}
