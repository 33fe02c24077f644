import { FoldframeError } from "../../../base";
import {
  innerTypes,
  intervalStep,
  isDatetime,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  sameType,
  typeName,
  withNulls,
  type AnyEncoder,
  type DataType,
} from "../../../data";
import { PICK_FIELDS, type FieldPicks } from "../../../functions";
import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";
import { literalTerm } from "../column/literal-term";
import { sameName } from "../frame-state";
import { attributeTerm, builtInTerm, castTerm } from "../verbs/terms";

/** `column` in the type of `encoder`, with the fields of its structs in the encoder's order. */
export function upCast(column: Attribute, encoder: AnyEncoder): Term {
  const picks = picksFor(column.type, encoder, column.name);
  const value = attributeTerm(column);
  if (picks === null && sameType(column.type, encoder.dataType)) return value;
  const picked = picks
    ? builtInTerm(PICK_FIELDS, value, literalTerm(JSON.stringify(picks)))
    : value;
  return castTerm(picked, withNulls(encoder.dataType));
}

/** Checks that `from` fits `encoder`, and says which fields to take; `null` if all, in order. */
function picksFor(from: DataType, encoder: AnyEncoder, path: string): FieldPicks {
  const { shape, dataType: to } = encoder;
  if (shape.kind === "custom") return picksFor(from, shape.stored, path);
  if (from.kind === "null" || (sameType(from, to) && shape.kind === "plain")) return null;
  if (isNested(from) || isNested(to) ? from.kind !== to.kind : !keepsValues(from, to)) {
    throw cannotUpCast(path, from, to);
  }
  const inner = innerTypes(from);
  let parts: readonly AnyEncoder[] = [];
  if ("fields" in shape) parts = shape.fields;
  else if ("element" in shape) parts = [shape.element];
  else if ("key" in shape) parts = [shape.key, shape.item];
  const names = from.kind === "struct" ? from.fields.map((field) => field.name) : undefined;
  if (shape.kind !== "record" && parts.length !== inner.length) throw cannotUpCast(path, from, to);
  const picks = parts.map((part, i): [number, FieldPicks] => {
    const at = shape.kind === "record" ? fieldPosition(names!, shape.names[i], path) : i;
    return [at, picksFor(inner[at], part, names ? `${path}.${names[at]}` : `${path}[]`)];
  });
  const unchanged = picks.length === inner.length && picks.every(([at, p], i) => at === i && !p);
  return unchanged ? null : picks;
}

/**
 * Spark's up-casts, and two more that lose nothing in silence: any integer to any other, since
 * inference only gives longs and overflow is an error; and a decimal to a double.
 */
export function keepsValues(from: DataType, to: DataType): boolean {
  if (isInterval(from) && isInterval(to))
    return from.kind === to.kind && intervalStep(to) <= intervalStep(from);
  if (from.kind === to.kind || to.kind === "string") return true;
  if (to.kind === "double") return isNumeric(from);
  if (to.kind === "timestamp") return isDatetime(from);
  return isIntegral(to) && (isIntegral(from) || (from.kind === "decimal" && from.scale === 0));
}

function fieldPosition(names: readonly string[], name: string, path: string): number {
  const at = names.includes(name) ? names.indexOf(name) : names.findIndex((n) => sameName(n, name));
  if (at >= 0) return at;
  throw new FoldframeError(
    "FIELD_NOT_FOUND",
    `${JSON.stringify(path)} has no field ${JSON.stringify(name)}, which the encoder needs. ` +
      `Its fields are: ${names.join(", ")}.`,
  );
}

function cannotUpCast(path: string, from: DataType, to: DataType): FoldframeError {
  return new FoldframeError(
    "CANNOT_UP_CAST_DATATYPE",
    `${JSON.stringify(path)} is of type ${typeName(from)}, which the encoder's ${typeName(to)} ` +
      "may not hold. Cast the column first, or choose another encoder.",
  );
}
