import {
  asUtf8,
  civilFromDays,
  daysFromCivil,
  fetchAhead,
  isIntegral,
  MICROS_PER_DAY,
  requireZone,
  UTC,
  type DataType,
  type StringVector,
  type Vector,
  type WideVector,
  type Zone,
} from "@foldframe/core/data";
import { offsetText, type DatetimeOptions } from "../datetime-text";
import type { TextSink } from "./text-sink";

/** Writes a value that is not null, and makes no string for it. If it says false, it is to be undone. */
export type PlainCell = (row: number) => boolean;

/** Which values a format writes as they are. */
export interface PlainRules {
  /** Whether numbers, dates and timestamps are. */
  readonly numbers: boolean;
  readonly datetime: DatetimeOptions;
  /** Not 0 for each byte that a string may not hold. */
  readonly special: Uint8Array;
  /** Any further test of a string. */
  readonly allows?: (bytes: Uint8Array, start: number, end: number) => boolean;
}

const [MINUS, COLON, POINT, T] = Buffer.from("-:.T");
/** Years of four digits. */
const [FIRST_DAY, END_DAY] = [daysFromCivil(0, 1, 1), daysFromCivil(10_000, 1, 1)];

/** For the usual values of a column, with the same text as its formatter gives. */
export function plainCell(
  sink: TextSink,
  vector: Vector,
  type: DataType,
  rules: PlainRules,
): PlainCell | undefined {
  if (vector.kind === "string") return stringCell(sink, vector, rules);
  if (!rules.numbers || rules.datetime.patterns[type.kind] !== undefined) return undefined;
  if (vector.kind === "wide" && type.kind === "long") return longCell(sink, vector);
  if (vector.kind !== "number") return undefined;
  const { values } = vector;
  if (isIntegral(type)) return (row) => (sink.integer(values[row]), true);
  switch (type.kind) {
    case "decimal":
      if (type.scale < 1 || type.scale > 6) return undefined;
      return (row) => (sink.scaled(values[row], type.scale), true);
    case "double":
      // No other number of so few digits gives the same double, so these are the shortest.
      return (row) => {
        const millionths = Math.round(values[row] * 1e6);
        const size = Math.abs(millionths);
        if (!(size >= 1e3 && size < 1e13) || millionths / 1e6 !== values[row]) return false;
        sink.scaled(millionths, 6);
        sink.trimZeros();
        return true;
      };
    case "date": {
      const date = dateWriter(sink);
      return (row) => date(values[row]);
    }
    case "timestamp":
    case "timestamp_ntz":
      return timestampCell(
        sink,
        values,
        type.kind === "timestamp" ? requireZone(rules.datetime.timeZone) : undefined,
      );
    default:
      return undefined;
  }
}

function stringCell(
  sink: TextSink,
  vector: StringVector,
  { special, allows }: PlainRules,
): PlainCell | undefined {
  const { codes, dictionary, length } = vector;
  const utf8 =
    dictionary.kind === "utf8" || dictionary.size <= length ? asUtf8(dictionary) : undefined;
  if (utf8 === undefined) return undefined;
  const { bytes: source, offsets } = utf8;
  return (row) => {
    fetchAhead(vector, row);
    const start = offsets[codes[row]];
    const end = offsets[codes[row] + 1];
    sink.reserve(end - start);
    const { bytes } = sink;
    let marks = 0;
    for (let from = start, to = sink.end; from < end; from++, to++) {
      marks |= special[(bytes[to] = source[from])];
    }
    sink.end += end - start;
    return marks === 0 && (allows === undefined || allows(source, start, end));
  };
}

/** Divides by a million half by half, which a `bigint` would do slowly. */
function longCell(sink: TextSink, { values }: WideVector): PlainCell {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  return (row) => {
    let low = words[2 * row] >>> 0;
    let high = words[2 * row + 1];
    if (Math.abs(high) < 2 ** 20) return (sink.integer(high * 2 ** 32 + low), true);
    if (high < 0) {
      sink.byte(MINUS);
      high = -high - 1;
      low = 2 ** 32 - low;
    }
    const top = Math.floor(high / 1e6);
    const rest = (high - top * 1e6) * 2 ** 32 + low;
    const middle = Math.floor(rest / 1e6);
    sink.integer(top * 2 ** 32 + middle);
    sink.digits(rest - middle * 1e6, 6);
    return true;
  };
}

function dateWriter(sink: TextSink): (days: number) => boolean {
  let [last, date] = [0, civilFromDays(0)];
  return (days) => {
    if (days < FIRST_DAY || days >= END_DAY) return false;
    if (days !== last) date = civilFromDays((last = days));
    sink.digits(date.year, 4);
    sink.byte(MINUS);
    sink.digits(date.month, 2);
    sink.byte(MINUS);
    sink.digits(date.day, 2);
    return true;
  };
}

function timestampCell(
  sink: TextSink,
  values: ArrayLike<number>,
  zone: Zone | undefined,
): PlainCell {
  const date = dateWriter(sink);
  let [lastOffset, suffix] = [0, zone ? offsetText(0) : ""];
  return (row) => {
    if (Math.abs(values[row]) > 2 ** 52) return false;
    const offset = (zone ?? UTC).fixedOffset ?? zone!.offsetAt(Math.floor(values[row] / 1e6));
    const wall = values[row] + offset * 1e6;
    const days = Math.floor(wall / MICROS_PER_DAY) | 0;
    const micros = wall - days * MICROS_PER_DAY;
    const seconds = (micros / 1e6) | 0;
    const fraction = (micros - seconds * 1e6) | 0;
    date(days);
    sink.byte(T);
    sink.digits(seconds / 3600, 2);
    sink.byte(COLON);
    sink.digits(((seconds / 60) | 0) % 60, 2);
    sink.byte(COLON);
    sink.digits(seconds % 60, 2);
    sink.byte(POINT);
    if (fraction % 1000 === 0) sink.digits(fraction / 1000, 3);
    else sink.digits(fraction, 6);
    if (offset !== lastOffset) suffix = offsetText((lastOffset = offset));
    sink.text(suffix);
    return true;
  };
}
