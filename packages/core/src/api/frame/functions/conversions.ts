import { columnFunction, type NullIfArgumentIs } from "../column/column-function";
import type { ValueOfType } from "../typing/stored";

function converter<Type extends string>(type: Type) {
  return columnFunction<[unknown], ValueOfType<Type> | NullIfArgumentIs>(type);
}

/** The same as `.cast("boolean")`. */
export const boolean = converter("boolean");
/** The same as `.cast("tinyint")`. */
export const tinyint = converter("tinyint");
/** The same as `.cast("smallint")`. */
export const smallint = converter("smallint");
/** The same as `.cast("int")`. */
export const int = converter("int");
/** The same as `.cast("bigint")`. */
export const bigint = converter("bigint");
/** The same as `.cast("float")`. */
export const float = converter("float");
/** The same as `.cast("double")`. */
export const double = converter("double");
/** The same as `.cast("decimal")`. */
export const decimal = converter("decimal");
/** The same as `.cast("string")`. */
export const string = converter("string");
/** The same as `.cast("binary")`. */
export const binary = converter("binary");
/** The same as `.cast("date")`. */
export const date = converter("date");
/** The same as `.cast("timestamp")`. */
export const timestamp = converter("timestamp");
