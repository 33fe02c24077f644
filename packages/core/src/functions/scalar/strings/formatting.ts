import { describeValue, FoldframeError } from "../../../base";
import {
  absExact,
  bitsOf,
  formatDecimal,
  IntegerType,
  isFloating,
  isIntegral,
  isNumeric,
  rescale,
  StringType,
  textFormatter,
  type DataType,
  type Integer,
  type Rounding,
  type Value,
} from "../../../data";
import { scaleOf } from "../../cast/from-number";
import type { ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { lastUsed, scalar } from "../define";
import { roundPrinted } from "../math/rounding";

/** Java shows no more decimals than this. */
const MAX_DECIMALS = 340;

/** A finite number with `digits` decimals. One that rounds to zero keeps its minus sign. */
function fixed(value: Integer, type: DataType, digits: number, rounding: Rounding): string {
  const unscaled = isFloating(type)
    ? roundPrinted(value as number, digits, rounding)
    : rescale(value, scaleOf(type), digits, rounding);
  return (value < 0 || Object.is(value, -0) ? "-" : "") + formatDecimal(absExact(unscaled), digits);
}

function grouped(text: string): string {
  return text.replace(/\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

function formatNumber(value: Integer, type: DataType, digits: number): string {
  if (typeof value === "bigint" || !isFloating(type))
    return grouped(fixed(value, type, digits, "halfEven"));
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "∞");
  // Here Java goes by the double's exact value, of which a tie needs a power of two below it.
  const exactTie = Number.isInteger(value * 2 ** (digits + 1));
  if (exactTie || digits > 15 || Math.abs(value) * 10 ** digits >= 1e15)
    return grouped(fixed(value, type, digits, "halfEven"));
  return grouped(value.toFixed(digits));
}

type Piece = (values: readonly Value[]) => string;

const SPECIFIER = /%(?:([1-9]\d*)\$)?([-+ 0,]*)(\d{0,6})(?:\.(\d{1,2}))?([^]?)|[^%]+/g;

function piecesOf(format: string, call: CallSite): Piece[] {
  let next = 1;
  return Array.from(
    format.matchAll(SPECIFIER),
    ([token, place, flags, width, precision, letter]): Piece => {
      if (letter === undefined) return () => token;
      if (letter === "%" || letter === "n") return () => (letter === "%" ? "%" : "\n");
      const index = place === undefined ? next++ : Number(place);
      const convert = index < call.types.length && converter(letter, call, index, precision);
      if (!convert) {
        throw new FoldframeError(
          "INVALID_PARAMETER_VALUE",
          `In the format ${describeValue(format)}, ${token} has no argument that it can print. ` +
            "Use %s for anything, %d or %x for an integer, and %f for another number.",
        );
      }
      return (values) => {
        let text = values[index] === null ? "null" : convert(values[index]);
        if (flags.includes(",")) text = grouped(text);
        if (/^[\dI]/.test(text) && /[df]/.test(letter))
          text = (/[+ ]/.exec(flags)?.[0] ?? "") + text;
        if (flags.includes("-")) return text.padEnd(Number(width));
        if (!flags.includes("0") || /[lNI]/.test(text)) return text.padStart(Number(width));
        return text.replace(
          /^[-+ ]?/,
          (sign) => sign + "0".repeat(Math.max(0, Number(width) - text.length)),
        );
      };
    },
  );
}

function converter(
  letter: string,
  call: CallSite,
  index: number,
  precision?: string,
): ((value: Value) => string) | false {
  const type = call.types[index];
  const cased = (text: string): string => (letter < "a" ? text.toUpperCase() : text);
  const print = textFormatter(type, call.settings, "cast");
  if (/[sS]/.test(letter) || type.kind === "null")
    return (value) => cased(print(value).slice(0, Number(precision ?? Infinity)));
  if (letter === "b") return (value) => String(value !== false);
  if (letter === "d") return isIntegral(type) && print;
  if (/[xXo]/.test(letter) && isIntegral(type)) {
    return (value) =>
      cased(
        BigInt.asUintN(bitsOf(type), BigInt(value as Integer)).toString(letter === "o" ? 8 : 16),
      );
  }
  if (letter !== "f" || !isNumeric(type)) return false;
  return (value) =>
    Number.isFinite(Number(value))
      ? fixed(value as Integer, type, Number(precision ?? 6), "halfUp")
      : print(value);
}

export const FORMATTING: readonly ScalarFunction[] = [
  scalar({
    name: "format_number",
    parameters: "x, digits",
    summary: "A number with commas and this many decimals, such as `12,345.60`.",
    bind(call) {
      const type = call.numeric(0);
      if (call.types[1].kind === "string") throw call.refuse(1, "a number of decimals");
      const row = (value: Integer, digits: number): Value =>
        digits < 0 ? null : formatNumber(value, type, Math.min(digits, MAX_DECIMALS));
      return call.lift(call.inputs(type, IntegerType), StringType, row, { nullable: true });
    },
  }),
  scalar({
    name: "format_string",
    aliases: ["printf"],
    parameters: "format[, value, ...]",
    summary: "Fills in `%s`, `%d`, `%f`, `%x`, `%o` and `%b`, with Java's widths and flags.",
    bind(call) {
      const pieces = lastUsed((format) => piecesOf(format, call));
      const row = (...values: Value[]): Value =>
        values[0] === null
          ? null
          : pieces(values[0] as string)
              .map((piece) => piece(values))
              .join("");
      const inputs = [call.input(0, StringType), ...call.types.slice(1)];
      return call.lift(inputs, StringType, row, { seesNulls: true, nullable: call.mayBeNull(0) });
    },
  }),
];
