import type { Settings } from "../../base";
import {
  bitsOf,
  isFloating,
  isIntegral,
  numberVector,
  repeatValue,
  sameType,
  type DataType,
  type NumberVector,
  type Vector,
} from "../../data";
import { rowKernel } from "../row-kernel";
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
  const shortcut = numberShortcut(from, to);
  return (vector) => {
    const values = vector.kind === "number" ? shortcut?.(vector.values) : undefined;
    return values ? numberVector(values, vector.validity) : general([vector], vector.length);
  };
}

type Numbers = NumberVector["values"];

/** A loop for the pair, if there is one. It gives up on a batch in which some value needs care. */
function numberShortcut(
  from: DataType,
  to: DataType,
): ((values: Numbers) => Numbers | undefined) | undefined {
  const whole = isIntegral(from) || from.kind === "boolean";
  if (!whole && !isFloating(from) && from.kind !== "decimal") return undefined;
  const scale = scaleOf(from);
  if (to.kind === "double" && scale <= 22) {
    return scale === 0 ? asDoubles : (values) => divided(asDoubles(values), Number(`1e${scale}`));
  }
  if (to.kind === "decimal" && !isFloating(from) && to.scale >= scale) {
    const limit = Math.min(2 ** 53, Number(`1e${to.precision}`));
    const factor = Number(`1e${to.scale - scale}`);
    return (values) => truncated(asDoubles(values), factor, limit);
  }
  if (!isIntegral(to) || scale > 0) return undefined;
  const stored = (values: Numbers): Numbers =>
    to.kind === "long" ? asDoubles(values) : new Int32Array(values);
  if (from.kind === "boolean" || (whole && bitsOf(from) < bitsOf(to))) return stored;
  const limit = 2 ** Math.min(53, bitsOf(to) - 1);
  return (values) => {
    const result = truncated(asDoubles(values), 1, limit);
    return result && stored(result);
  };
}

/** The same numbers in a `Float64Array`, which is `values` itself if it is one. */
export function asDoubles(values: Numbers): Float64Array {
  return values.BYTES_PER_ELEMENT === 8 ? (values as Float64Array) : new Float64Array(values);
}

function divided(values: Float64Array, divisor: number): Float64Array {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) result[i] = values[i] / divisor;
  return result;
}

function truncated(values: Float64Array, factor: number, limit: number): Float64Array | undefined {
  const result = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = Math.trunc(values[i] * factor) + 0;
    if (!(Math.abs(value) < limit)) return undefined;
    result[i] = value;
  }
  return result;
}
