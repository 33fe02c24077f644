import { ArrayType, DoubleType, LongType, MapType, NullType } from "./constructors";
import {
  innerTypes,
  isFloating,
  isIntegral,
  isInterval,
  isNested,
  isNumeric,
  sameType,
  type DataType,
  type Field,
} from "./data-type";
import { spanningInterval } from "./interval-fields";
import { asDecimal, bitsOf, boundedDecimal } from "./numeric-range";

/** From the narrowest to the widest. */
const DATETIME_KINDS: readonly string[] = ["date", "timestamp_ntz", "timestamp"];

/** Date, timestamp or timestamp_ntz. */
export function isDatetime(type: DataType): boolean {
  return DATETIME_KINDS.includes(type.kind);
}

/** The type that all of `types` widen to under Spark's ANSI rules, if there is one. */
export function commonType(types: readonly DataType[]): DataType | undefined {
  return types.reduce<DataType | undefined>((sofar, type) => sofar && wider(sofar, type), NullType);
}

function wider(a: DataType, b: DataType): DataType | undefined {
  if (a.kind === "null") return b;
  if (b.kind === "null") return a;
  if (isNested(a) || isNested(b)) return widerNested(a, b);
  if (sameType(a, b)) return a;
  if (isNumeric(a) && isNumeric(b)) return widerNumeric(a, b);
  if (isDatetime(a) && isDatetime(b)) {
    return DATETIME_KINDS.indexOf(a.kind) > DATETIME_KINDS.indexOf(b.kind) ? a : b;
  }
  if (isInterval(a) || isInterval(b)) {
    return isInterval(a) && isInterval(b)
      ? spanningInterval([a.startField, a.endField, b.startField, b.endField])
      : undefined;
  }
  if (a.kind !== "string" && b.kind !== "string") return undefined;
  const other = a.kind === "string" ? b : a;
  if (!isNumeric(other)) return other;
  return isIntegral(other) ? LongType : DoubleType;
}

function widerNumeric(a: DataType, b: DataType): DataType {
  if (isFloating(a) || isFloating(b)) return DoubleType;
  if (isIntegral(a) && isIntegral(b)) return bitsOf(a) > bitsOf(b) ? a : b;
  const [x, y] = [asDecimal(a), asDecimal(b)];
  const scale = Math.max(x.scale, y.scale);
  return boundedDecimal(Math.max(x.precision - x.scale, y.precision - y.scale) + scale, scale);
}

function widerNested(a: DataType, b: DataType): DataType | undefined {
  const [left, right] = [innerTypes(a), innerTypes(b)];
  if (a.kind !== b.kind || left.length !== right.length) return undefined;
  const inner = left.map((type, i) => wider(type, right[i]));
  if (!inner.every((type) => type !== undefined)) return undefined;
  const [leftNulls, rightNulls] = [innerNullability(a), innerNullability(b)];
  const nullable = inner.map(
    (type, i) =>
      leftNulls[i] ||
      rightNulls[i] ||
      castIsNullable(left[i], type) ||
      castIsNullable(right[i], type),
  );
  if (a.kind === "struct" && b.kind === "struct") {
    const differs = (f: Field, i: number): boolean =>
      f.name.toLowerCase() !== b.fields[i].name.toLowerCase();
    if (a.fields.some(differs)) return undefined;
    const fields = a.fields.map(({ name }, i) => ({
      name,
      dataType: inner[i],
      nullable: nullable[i],
    }));
    return { kind: "struct", fields };
  }
  if (a.kind === "array") return ArrayType(inner[0], nullable[0]);
  return nullable[0] ? undefined : MapType(inner[0], inner[1], nullable[1]);
}

/** For each of `innerTypes(type)`, whether it may be null. */
function innerNullability(type: DataType): boolean[] {
  if (type.kind === "array") return [type.containsNull];
  if (type.kind === "map") return [false, type.valueContainsNull];
  return type.kind === "struct" ? type.fields.map((field) => field.nullable) : [];
}

type Rule = (from: DataType, to: DataType) => boolean;

/** Containers of one shape whose parts pass `rule`, with no null forced where none may be. */
function partsPass(from: DataType, to: DataType, rule: Rule): boolean {
  const [sources, targets] = [innerTypes(from), innerTypes(to)];
  const [hasNulls, takesNulls] = [innerNullability(from), innerNullability(to)];
  return (
    from.kind === to.kind &&
    sources.length === targets.length &&
    sources.every((source, i) => rule(source, targets[i]) && (takesNulls[i] || !hasNulls[i]))
  );
}

/** Whether `CAST` accepts the pair in ANSI mode. */
export function canCast(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || to.kind === "string") return true;
  if (isNested(from) || isNested(to)) return partsPass(from, to, canCast);
  if (from.kind === "string") return to.kind !== "null";
  if (isInterval(from) || isInterval(to))
    return from.kind === to.kind || [from, to].some((type) => isNumeric(type) && !isFloating(type));
  const convertsWithNumbers = (type: DataType): boolean =>
    type.kind === "boolean" || type.kind === "timestamp";
  return (
    canAssign(from, to) ||
    (isNumeric(from) && convertsWithNumbers(to)) ||
    (isNumeric(to) && convertsWithNumbers(from))
  );
}

/** Whether a function that wants `to` takes an argument of type `from`. */
export function canCastImplicitly(from: DataType, to: DataType): boolean {
  return (from.kind === "string" && !isNested(to) && to.kind !== "null") || canAssign(from, to);
}

/** Whether `INSERT` may store `from` in a column of type `to`. */
export function canAssign(from: DataType, to: DataType): boolean {
  if (from.kind === "null") return true;
  if (isNested(from) || isNested(to)) return partsPass(from, to, canAssign);
  return (
    from.kind === to.kind ||
    to.kind === "string" ||
    (isNumeric(from) && isNumeric(to)) ||
    (isDatetime(from) && isDatetime(to))
  );
}

/** Whether Spark declares the result of this cast nullable even when its input is not. */
export function castIsNullable(from: DataType, to: DataType): boolean {
  if (from.kind === "null" || to.kind === "string" || sameType(from, to)) return false;
  if (from.kind === "string") return to.kind !== "binary";
  if (to.kind === "date") return from.kind !== "timestamp";
  if (from.kind === "date") return to.kind !== "timestamp";
  if (to.kind === "timestamp") return isFloating(from);
  if (isIntegral(to)) return isFloating(from) || from.kind === "decimal";
  if (to.kind !== "decimal") return false;
  const room = to.precision - to.scale;
  if (from.kind === "boolean") return room < 1;
  if (!isIntegral(from) && from.kind !== "decimal") return true;
  const { precision, scale } = asDecimal(from);
  return room < precision - scale + (to.scale < scale ? 1 : 0);
}
