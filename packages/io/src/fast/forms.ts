import {
  bitsOf,
  isIntegral,
  requireZone,
  UTC,
  type DataType,
  type Zone,
} from "@foldframe/core/data";
import type { DatetimeOptions } from "../datetime-text";
import { EXACT_DIGITS } from "../parse-number";

/** In the order of `Kind` in `assembly/forms.ts`. */
const KINDS = [
  "text",
  "other",
  "boolean",
  "integer",
  "double",
  "decimal",
  "date",
  "timestamp",
  "object",
  "array",
] as const;

/** The usual values of a column, which kernels read by themselves. Any value is text, and none is "other". */
export interface Form {
  readonly kind: (typeof KINDS)[number];
  /** Of an integer: its greatest size. */
  readonly most?: bigint;
  /** Of other numbers: the most digits before and after the mark, and that, if it is not a point. */
  readonly digits?: number;
  readonly scale?: number;
  readonly mark?: string;
  /** Of a timestamp: where its clock is, unless the text says. Without one, what it says is ignored. */
  readonly zone?: Zone;
}

export const FORM_BYTES = 16;

export function integerForm(bits: number): Form {
  return { kind: "integer", most: 2n ** BigInt(bits - 1) - 1n };
}

/** Every value of the form fits `type`, and means there what it means to the general path. */
export function formOf(type: DataType, datetime: DatetimeOptions, mark = "."): Form {
  if (isIntegral(type)) return integerForm(bitsOf(type));
  if (datetime.patterns[type.kind] !== undefined) return { kind: "other" };
  switch (type.kind) {
    case "string":
      return { kind: "text" };
    case "boolean":
    case "date":
      return { kind: type.kind };
    case "double":
      return { kind: "double", mark };
    case "decimal": {
      const digits = Math.min(type.precision, EXACT_DIGITS) - type.scale;
      return digits > 0 ? { kind: "decimal", digits, scale: type.scale, mark } : { kind: "other" };
    }
    case "timestamp":
    case "timestamp_ntz":
      return {
        kind: "timestamp",
        zone: type.kind === "timestamp" ? requireZone(datetime.timeZone) : undefined,
      };
    default:
      return { kind: "other" };
  }
}

/** Writes the class `Form` of `assembly/forms.ts`. */
export function writeForm(bytes: Buffer, at: number, form: Form): void {
  const { kind, most, digits = EXACT_DIGITS, scale = 40, mark = ".", zone } = form;
  const limit = String(most ?? "");
  const zoning = zone === undefined ? 2 : Number(zone.fixedOffset !== UTC.fixedOffset);
  bytes.writeBigUInt64LE(most ?? 0n, at);
  bytes.set(
    [
      KINDS.indexOf(kind),
      limit.length || digits,
      limit.charCodeAt(0),
      mark.charCodeAt(0),
      scale,
      zoning,
    ],
    at + 8,
  );
}
