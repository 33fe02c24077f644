import type { IntervalDataType } from "../types/data-type";
import {
  fieldsOfInterval,
  INTERVAL_FIELDS,
  spanningInterval,
  type FieldName,
} from "../types/interval-fields";
import { rangeTest } from "../types/numeric-range";
import { typeName } from "../types/type-name";
import { absExact, addExact, divideExact, negateExact, remainderExact } from "../values/exact";
import { toInteger, type Integer } from "../values/value";
import { padded } from "./iso-text";
import { MICROS_PER_DAY, MICROS_PER_SECOND } from "./local-time";

export interface Interval {
  readonly type: IntervalDataType;
  readonly value: Integer;
}

/** An amount as it is written, and its unit. */
export type IntervalPart = readonly [amount: string, unit: IntervalUnit];

/** Throws, with this sentence about what is wrong with the text. */
export type Invalid = (detail: string) => never;

export interface IntervalUnit {
  /** The field that it counts as. */
  readonly name: FieldName;
  readonly size: number;
}

const UNITS = new Map<string, IntervalUnit>([
  ...INTERVAL_FIELDS.map((field) => [field.name, field] as const),
  ["week", { name: "day", size: 7 * MICROS_PER_DAY }],
  ["millisecond", { name: "second", size: 1000 }],
  ["microsecond", { name: "second", size: 1 }],
]);

/** `word` is in any case, and may be plural. */
export function intervalUnit(word: string): IntervalUnit | undefined {
  return UNITS.get(word.toLowerCase().replace(/s$/, ""));
}

/** As Spark prints it: `INTERVAL '1 02:03' DAY TO MINUTE`. */
export function formatInterval(value: Integer, type: IntervalDataType): string {
  let rest = absExact(value);
  const parts = fieldsOfInterval(type).map(({ kind, name, size, separator }, i) => {
    const amount = String(divideExact(rest, size, "down"));
    rest = remainderExact(rest, size);
    return (
      (i > 0 ? separator : "") +
      amount.padStart(kind === "day_time_interval" && name !== "day" ? 2 : 1, "0")
    );
  });
  const fraction =
    type.endField === "second" ? `.${padded(rest as number, 6)}`.replace(/\.?0*$/, "") : "";
  return `INTERVAL '${value < 0 ? "-" : ""}${parts.join("")}${fraction}' ${qualifierOf(type)}`;
}

/** Reads `1 day 2 hours`. */
export function parseUnits(text: string, invalid: Invalid): Interval {
  const words = text
    .trim()
    .replace(/([+-])\s+/g, "$1")
    .split(/\s+/);
  if (/^interval$/i.test(words[0]) && words.length > 1) words.shift();
  const parts: IntervalPart[] = [];
  for (let i = 0; i < words.length; i += 2) {
    parts.push([
      words[i],
      intervalUnit(words[i + 1] ?? "") ?? invalid("Write an interval as in '1 day 2 hours'."),
    ]);
  }
  return sumOfParts(parts, invalid);
}

/** Reads `1 02:03`, which has a number for each field of `type`. */
export function parseFields(text: string, type: IntervalDataType, invalid: Invalid): Interval {
  const [fields, range] = [fieldsOfInterval(type), qualifierOf(type)];
  const shape = (digits: string): string =>
    fields.map((field, i) => (i === 0 ? "" : field.separator) + digits).join("");
  const [, sign, ...amounts] =
    new RegExp(`^([+-]?)${shape("([\\d.]+)")}$`).exec(text) ??
    invalid(`Write an interval of ${range} as in '${shape("1")}'.`);
  const parts = fields.map((field, i): IntervalPart => {
    if (i > 0 && Number(amounts[i]) >= fields[i - 1].size / field.size) {
      invalid(
        `${amounts[i]} is out of range for the ${field.name.toUpperCase()} of an interval of ${range}.`,
      );
    }
    return [sign + amounts[i], field];
  });
  return sumOfParts(parts, invalid);
}

const NO_INTERVAL = new Error();

/** Reads text as `CAST` does: the fields of `type`, bare or as `formatInterval` prints them. */
export function parseInterval(text: string, type: IntervalDataType): Integer | undefined {
  const [, sign, fields = text, qualifier] =
    /^interval\s+([+-]?)'(.*)'\s+(\w+(?:\s+to\s+\w+)?)$/i.exec(text) ?? [];
  if (qualifier !== undefined && qualifier.toUpperCase().replace(/\s+/g, " ") !== qualifierOf(type))
    return undefined;
  try {
    const { value } = parseFields(fields, type, () => {
      throw NO_INTERVAL;
    });
    const signed = sign === "-" ? negateExact(value) : value;
    return rangeTest(type)(signed) ? signed : undefined;
  } catch {
    return undefined;
  }
}

export function sumOfParts(parts: readonly IntervalPart[], invalid: Invalid): Interval {
  const amounts = parts.map(
    ([text, { size }]) =>
      amountOf(text, size) ??
      invalid(`${JSON.stringify(text)} is not an amount: only seconds may have a fraction.`),
  );
  const type =
    spanningInterval(parts.map(([, { name }]) => name)) ??
    invalid("An interval cannot mix years or months with smaller units. Add two intervals.");
  const value = amounts.reduce(addExact);
  return rangeTest(type)(value) ? { type, value } : invalid("The interval is too long.");
}

function amountOf(text: string, size: number): Integer | undefined {
  const match = /^([+-]?)\s*(?=\.?\d)(\d{0,20})(?:\.(\d{0,9}))?$/.exec(text.trim());
  if (match === null || (match[3] !== undefined && size !== MICROS_PER_SECOND)) return undefined;
  const [, sign, whole, fraction = ""] = match;
  const amount = BigInt(whole) * BigInt(size) + BigInt(fraction.slice(0, 6).padEnd(6, "0"));
  return toInteger(sign === "-" ? -amount : amount);
}

function qualifierOf(type: IntervalDataType): string {
  return typeName(type).replace("interval ", "").toUpperCase();
}
