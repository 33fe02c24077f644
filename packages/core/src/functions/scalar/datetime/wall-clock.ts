import { MICROS_PER_DAY, MICROS_PER_SECOND, type Zone } from "../../../data";
import type { Formula } from "../../formula";

/** Two days inside the safe integers, so that no offset or truncation leaves them. */
const SAFE_WALL = 2 ** 53 - 2 * MICROS_PER_DAY;

/**
 * A formula whose `value` reads `w`: the microseconds that clocks in `zone` show, counted from 1970,
 * at the instant in the argument named `instant`. It leaves `q` free.
 */
export function onWallClock(zone: Zone, instant: "x" | "y", value: string, q?: unknown): Formula {
  const guard = `Math.abs(w) < ${SAFE_WALL} && typeof r === "number"`;
  const { fixedOffset } = zone;
  if (fixedOffset !== undefined) {
    return { local: `${instant} + p`, value, guard, p: fixedOffset * MICROS_PER_SECOND, q };
  }
  const p = (micros: number): number =>
    micros + zone.offsetAt(Math.floor(micros / MICROS_PER_SECOND)) * MICROS_PER_SECOND;
  return { local: `p(${instant})`, value, guard, p, q };
}
