import {
  fitsLong,
  parseDecimal,
  parseInterval,
  rangeTest,
  toInteger,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import { datetimeParser, fromBase64, parseDouble, parseInteger } from "@foldframe/io";
import type { ReadOptions } from "../read-options";
import { Token, type Tape } from "../syntax/tape";

/** The value of a token that is not null, or `undefined` if it does not fit the type. */
export type ScalarReader = (tape: Tape, token: number) => Value | undefined;

const NON_FINITE = new Map([
  ["NaN", NaN],
  ...["Infinity", "+Infinity", "+INF"].map((text) => [text, Infinity] as const),
  ...["-Infinity", "-INF"].map((text) => [text, -Infinity] as const),
]);

/** Spark's rules for every type but strings and containers. */
export function scalarReader(type: DataType, options: ReadOptions): ScalarReader {
  switch (type.kind) {
    case "boolean":
      return (tape, token) => {
        const kind = tape.kind(token);
        return kind === Token.TRUE ? true : kind === Token.FALSE ? false : undefined;
      };
    case "byte":
    case "short":
    case "integer":
    case "long": {
      const fits = rangeTest(type);
      return (tape, token) => {
        const value = integerOf(tape, token);
        return value !== undefined && fits(value) ? value : undefined;
      };
    }
    case "double":
      return (tape, token) => doubleOf(tape, token, options);
    case "float":
      return (tape, token) => {
        const value = doubleOf(tape, token, options);
        return value === undefined ? undefined : Math.fround(value);
      };
    case "decimal":
      return (tape, token) => {
        if (!isNumber(tape, token) && !tape.isString(token)) return undefined;
        const value = parseDecimal(
          tape.text(token).replaceAll(",", ""),
          type.precision,
          type.scale,
        );
        return typeof value === "string" ? undefined : value;
      };
    case "date":
    case "timestamp":
    case "timestamp_ntz": {
      const parse = datetimeParser(type, options.datetime);
      return (tape, token) => {
        if (tape.isString(token)) return parse(tape.text(token));
        const seconds = type.kind === "timestamp" ? integerOf(tape, token) : undefined;
        const micros = seconds === undefined ? undefined : toInteger(BigInt(seconds) * 1_000_000n);
        return micros !== undefined && fitsLong(micros) ? micros : undefined;
      };
    }
    case "year_month_interval":
    case "day_time_interval":
      return (tape, token) =>
        tape.isString(token) ? parseInterval(tape.text(token), type) : undefined;
    case "binary":
      return (tape, token) => (tape.isString(token) ? fromBase64(tape.text(token)) : undefined);
    default:
      return () => undefined;
  }
}

function isNumber(tape: Tape, token: number): boolean {
  return tape.kind(token) === Token.INTEGER || tape.kind(token) === Token.FRACTION;
}

function integerOf(tape: Tape, token: number): number | bigint | undefined {
  if (tape.kind(token) !== Token.INTEGER) return undefined;
  return parseInteger(tape.window.bytes, tape.start(token), tape.end(token));
}

function doubleOf(tape: Tape, token: number, { dialect }: ReadOptions): number | undefined {
  if (isNumber(tape, token))
    return parseDouble(tape.window.bytes, tape.start(token), tape.end(token));
  return dialect.nonNumericNumbers ? NON_FINITE.get(tape.text(token)) : undefined;
}
