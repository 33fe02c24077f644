import type { Settings } from "@foldframe/core/base";
import {
  isDatetime,
  isFloating,
  isIntegral,
  isNumeric,
  rangeTest,
  requireZone,
  toInstant,
  UTC,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import { textParser } from "@foldframe/core/functions";
import { datetimeParser, fromBase64, parseDouble, parseInteger } from "@foldframe/io";
import type { ColumnStyle } from "../details";
import { byteOf } from "../dialect";
import type { ReadOptions } from "../read-options";
import type { Cell } from "../records/cell";
import { booleanOf } from "./booleans";
import { DATE_BYTES, isoClock, isoDay, isUtc } from "./iso-cell";
import { namedNumber } from "./kinds";
import { amountOf, endOfWholePart, numeralOf } from "./numbers";
import { remembered } from "./remembered";

/** The value of a cell that is trimmed and not null, or `undefined` if it does not fit the type. */
export type ValueReader = (cell: Cell) => Value | undefined;

/** For every atomic type but strings. */
export function valueReaderFor(
  type: DataType,
  style: ColumnStyle,
  options: ReadOptions,
  settings: Settings,
): ValueReader {
  if (isNumeric(type)) return numberReader(type, style, options, settings);
  if (type.kind === "null") return () => undefined;
  if (type.kind === "binary") return (cell) => fromBase64(cell.text());
  if (isDatetime(type)) return datetimeReader(type, style, options);
  const parse = textParser(type, settings);
  return type.kind === "boolean"
    ? (cell) => booleanOf(cell) ?? parse(cell.text())
    : (cell) => parse(cell.text());
}

function numberReader(
  type: DataType,
  { decimalMark, grouped }: ColumnStyle,
  options: ReadOptions,
  settings: Settings,
): ValueReader {
  const parse = textParser(type, settings);
  const general: ValueReader = (cell) => {
    const text = cell.text();
    const numeral = numeralOf(text, decimalMark);
    if (numeral !== undefined) {
      return grouped || numeral.grouping === undefined ? parse(numeral.plain) : undefined;
    }
    const amount = options.spreadsheetNumbers ? amountOf(text) : undefined;
    const inside = amount && numeralOf(amount.numeral, decimalMark);
    if (inside) return parse(inside.plain + (amount.isPercent ? "e-2" : ""));
    if (!isFloating(type)) return undefined;
    return namedNumber(text, options) ?? (/\d/.test(text) ? undefined : parse(text));
  };
  if (type.kind === "double") {
    const mark = byteOf(decimalMark);
    return (cell) =>
      endOfWholePart(cell, mark) < 0
        ? general(cell)
        : parseDouble(cell.window.bytes, cell.start, cell.end);
  }
  if (!isIntegral(type)) return general;
  const fits = rangeTest(type);
  return (cell) => {
    if (cell.end - cell.start > 20 || endOfWholePart(cell, -1) < 0) return general(cell);
    const value = parseInteger(cell.window.bytes, cell.start, cell.end);
    return fits(value) ? value : undefined;
  };
}

function datetimeReader(
  type: DataType,
  { pattern }: ColumnStyle,
  { datetime }: ReadOptions,
): ValueReader {
  const parse = datetimeParser(type, { ...datetime, patterns: { [type.kind]: pattern } });
  if (pattern !== undefined) {
    const read = type.kind === "date" ? remembered(parse) : parse;
    return (cell) => read(cell.text());
  }
  if (type.kind === "date") {
    return (cell) =>
      (cell.end - cell.start === DATE_BYTES ? isoDay(cell) : undefined) ?? parse(cell.text());
  }
  const zone = type.kind === "timestamp" ? requireZone(datetime.timeZone) : UTC;
  return (cell) => {
    const day = isoDay(cell);
    const clock = day === undefined ? undefined : isoClock(cell);
    if (clock === undefined) return parse(cell.text());
    return toInstant(day!, clock, isUtc(cell) ? UTC : zone);
  };
}
