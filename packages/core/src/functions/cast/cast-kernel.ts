import type { Settings } from "../../base";
import {
  bitsOf,
  intervalStep,
  isDatetime,
  isFloating,
  isIntegral,
  isInterval,
  MICROS_PER_DAY,
  MICROS_PER_SECOND,
  numberClassOf,
  repeatValue,
  sameType,
  zoneFor,
  type DataType,
  type Vector,
} from "../../data";
import type { Formula } from "../formula";
import { rowKernel } from "../row-kernel";
import { onWallClock } from "../scalar/datetime/wall-clock";
import { scaleOf } from "./from-number";
import { valueCaster } from "./value-caster";

/** Casts whole vectors, for a pair that `canCast` accepts. `valueCaster` says what a cast means. */
export function castKernel(
  from: DataType,
  to: DataType,
  orNull: boolean,
  settings: Settings,
): (vector: Vector) => Vector {
  if (sameType(from, to)) return (vector) => vector;
  if (from.kind === "null") return (vector) => repeatValue(to, null, vector.length);
  const general = rowKernel([from], to, valueCaster(from, to, settings, orNull));
  return (vector) => general([vector], vector.length);
}

/** The cast as a formula, if both types are stored as numbers and the pair has one. */
export function castFormula(from: DataType, to: DataType, settings: Settings): Formula | undefined {
  const widens = isInterval(from) && isInterval(to) && intervalStep(to) <= intervalStep(from);
  if (widens || sameType(from, to)) return { value: "x" };
  const shift = isDatetime(from) && isDatetime(to) ? timeFormula(from, to, settings) : undefined;
  if (shift !== undefined) return shift;
  const step = numberStep(from, to);
  if (step === undefined) {
    const numbers = [from, to].every((type) => numberClassOf(type) && type.kind !== "boolean");
    const p = numbers && valueCaster(from, to, settings);
    return p ? { value: "p(x)", guard: 'typeof r === "number"', p, owner: "cast" } : undefined;
  }
  const { divisor = 1, factor, limit } = step;
  if (factor === undefined) return divisor === 1 ? { value: "x" } : { value: "x / p", p: divisor };
  return { value: "Math.trunc(x * p) + 0", guard: "Math.abs(r) < limit", p: factor, limit };
}

/** A cast that divides, or else multiplies and truncates, and is right while below `limit`. */
interface NumberStep {
  readonly divisor?: number;
  readonly factor?: number;
  readonly limit?: number;
}

function numberStep(from: DataType, to: DataType): NumberStep | undefined {
  const whole = isIntegral(from) || from.kind === "boolean";
  if (!whole && !isFloating(from) && from.kind !== "decimal") return undefined;
  const scale = scaleOf(from);
  if (to.kind === "double" && scale <= 22) return { divisor: Number(`1e${scale}`) };
  if (to.kind === "decimal" && !isFloating(from) && to.scale >= scale) {
    const limit = Math.min(2 ** 53, Number(`1e${to.precision}`));
    return { factor: Number(`1e${to.scale - scale}`), limit };
  }
  if (!isIntegral(to) || scale > 0) return undefined;
  if (from.kind === "boolean" || (whole && bitsOf(from) < bitsOf(to))) return {};
  return { factor: 1, limit: 2 ** Math.min(53, bitsOf(to) - 1) };
}

/** Unless it takes a search for the instant at which the clocks of a region show a time. */
function timeFormula(from: DataType, to: DataType, settings: Settings): Formula | undefined {
  const [source, { fixedOffset }] = [zoneFor(from, settings), zoneFor(to, settings)];
  if (to.kind === "date") return onWallClock(source, "x", `Math.floor(w / ${MICROS_PER_DAY})`);
  if (fixedOffset === undefined) return undefined;
  const q = fixedOffset * MICROS_PER_SECOND;
  if (from.kind !== "date") return onWallClock(source, "x", "w - q", q);
  return { value: `x * ${MICROS_PER_DAY} - q`, guard: "Math.abs(r) < 2 ** 52", q };
}
