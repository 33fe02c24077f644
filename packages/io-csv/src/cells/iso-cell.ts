import { validClock, validDate } from "@foldframe/core/data";
import type { Cell } from "../records/cell";

// The usual dates and timestamps, read without decoding. Any other spelling gives `undefined`.

export const DATE_BYTES = "2024-01-31".length;
const CLOCK_END = "2024-01-31 10:00:00".length;
const [DASH, COLON, DOT, SPACE, T, Z] = Buffer.from("-:. TZ");

/** The day that the cell starts with. */
export function isoDay({ window: { bytes }, start, end }: Cell): number | undefined {
  if (end - start < DATE_BYTES || bytes[start + 4] !== DASH || bytes[start + 7] !== DASH) {
    return undefined;
  }
  const year = digitsAt(bytes, start, 4);
  const month = digitsAt(bytes, start + 5, 2);
  const day = digitsAt(bytes, start + 8, 2);
  return (year | month | day) < 0 ? undefined : validDate(year, month, day);
}

/** The microseconds since midnight of a cell that `isoDay` has read. It may end in `Z`. */
export function isoClock(cell: Cell): number | undefined {
  const { bytes } = cell.window;
  const { start } = cell;
  const places = cell.end - (isUtc(cell) ? 1 : 0) - start - CLOCK_END - 1;
  const fits =
    (places === -1 || (places >= 1 && places <= 6 && bytes[start + CLOCK_END] === DOT)) &&
    (bytes[start + 10] === SPACE || bytes[start + 10] === T) &&
    bytes[start + 13] === COLON &&
    bytes[start + 16] === COLON;
  if (!fits) return undefined;
  const hour = digitsAt(bytes, start + 11, 2);
  const minute = digitsAt(bytes, start + 14, 2);
  const second = digitsAt(bytes, start + 17, 2);
  let micros = digitsAt(bytes, start + CLOCK_END + 1, places);
  if ((hour | minute | second | micros) < 0) return undefined;
  for (let place = places; place < 6; place++) micros *= 10;
  return validClock(hour, minute, second * 1e6 + micros);
}

export function isUtc({ window, end }: Cell): boolean {
  return window.bytes[end - 1] === Z;
}

/** Gives -1 unless all are digits. */
function digitsAt(bytes: Buffer, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at] - 0x30;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}
