import type { IntervalTerm } from "@foldframe/core/planner";

/** A field of an interval's type. `size` is in months or in microseconds. */
export interface IntervalField {
  readonly name: string;
  readonly size: bigint;
  readonly monthly: boolean;
  /** What stands before it in text such as `1 02:03:04`. */
  readonly separator: string;
}

const SECOND = 1_000_000n;
const DAY = 86_400n * SECOND;

/** From the largest to the smallest. */
export const FIELDS: readonly IntervalField[] = [
  { name: "YEAR", size: 12n, monthly: true, separator: "" },
  { name: "MONTH", size: 1n, monthly: true, separator: "-" },
  { name: "DAY", size: DAY, monthly: false, separator: "" },
  { name: "HOUR", size: 3600n * SECOND, monthly: false, separator: " " },
  { name: "MINUTE", size: 60n * SECOND, monthly: false, separator: ":" },
  { name: "SECOND", size: SECOND, monthly: false, separator: ":" },
];

/** A unit that an amount can be written in, and the position in `FIELDS` that it counts as. */
export interface Unit {
  readonly size: bigint;
  readonly field: number;
}

const UNITS = new Map<string, Unit>([
  ...FIELDS.map(({ name, size }, field) => [name, { size, field }] as const),
  ["WEEK", { size: 7n * DAY, field: 2 }],
  ["MILLISECOND", { size: 1000n, field: 5 }],
  ["MICROSECOND", { size: 1n, field: 5 }],
]);

/** `word` is in upper case, and may be plural. */
export function unitNamed(word: string): Unit | undefined {
  return UNITS.get(word.replace(/S$/, ""));
}

/** `text` of a unit, in months or microseconds. Only seconds may have a fraction. */
export function amountOf(text: string, size: bigint): bigint | undefined {
  const match = /^([+-]?)\s*(?=\.?\d)(\d{0,20})(?:\.(\d{0,9}))?$/.exec(text.trim());
  if (match === null || (match[3] !== undefined && size !== SECOND)) return undefined;
  const [, sign, whole, fraction = ""] = match;
  const amount = BigInt(whole) * size + BigInt(fraction.slice(0, 6).padEnd(6, "0"));
  return sign === "-" ? -amount : amount;
}

/** The interval of `total` months or microseconds whose type has `fields`, if it is in range. */
export function intervalOf(
  total: bigint,
  fields: readonly IntervalField[],
): IntervalTerm | undefined {
  const [first, last] = [fields[0], fields[fields.length - 1]];
  if (BigInt.asIntN(first.monthly ? 32 : 64, total) !== total) return undefined;
  let rest = total < 0n ? -total : total;
  let text = total < 0n ? "-" : "";
  for (const field of fields) {
    text += field === first ? "" : field.separator;
    text += String(rest / field.size).padStart(field.monthly || field.size === DAY ? 1 : 2, "0");
    rest %= field.size;
  }
  if (rest > 0n) text += `.${String(rest).padStart(6, "0").replace(/0+$/, "")}`;
  const label = `INTERVAL '${text}' ${first.name}${first === last ? "" : ` TO ${last.name}`}`;
  return first.monthly
    ? { kind: "interval", months: Number(total), days: 0, micros: 0n, label }
    : {
        kind: "interval",
        months: 0,
        days: Number(total / DAY),
        micros: total % DAY,
        timed: last.size < DAY,
        label,
      };
}
