import { DoubleType } from "../../data";
import type { AggregateFunction } from "../definition";
import { doubleInput } from "./inputs";
import { flatAggregate } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";

// Sums of powers of the distance from the running mean (Welford, Pébay), which do not cancel as
// sums of plain powers do. The operations come in Spark's order, so that they round as there.

/** A first value this far from 0 becomes the origin of the mean, which would else round too much. */
const FAR = 2 ** 24;

const TWO_MOMENTS: FlatLogic = {
  fields: ["n", "mean", "m2", "origin"],
  update(state, at, x) {
    if (state[at] === 0 && Math.abs(x) >= FAR) state[at + 3] = x;
    const delta = x - state[at + 3] - state[at + 1];
    const step = delta / ++state[at];
    state[at + 1] += step;
    state[at + 2] += delta * (delta - step);
  },
  merge(state, at, other, from) {
    const n1 = state[at];
    const n2 = other[from];
    if (n2 === 0) return;
    state[at] = n1 + n2;
    state[at + 2] += other[from + 2];
    if (n1 === 0) {
      state[at + 1] = other[from + 1];
      state[at + 3] = other[from + 3];
      return;
    }
    const delta = meanGap(state, at, other, from);
    const step = delta / (n1 + n2);
    state[at + 1] += step * n2;
    state[at + 2] += delta * step * n1 * n2;
  },
};

function meanGap(state: Float64Array, at: number, other: Float64Array, from: number): number {
  return other[from + 3] - state[at + 3] + (other[from + 1] - state[at + 1]);
}

const FOUR_MOMENTS: FlatLogic = {
  fields: [...TWO_MOMENTS.fields, "m3", "m4"],
  update(state, at, x) {
    const delta = state[at] === 0 ? 0 : x - state[at + 3] - state[at + 1];
    TWO_MOMENTS.update(state, at, x, 0);
    const step = delta / state[at];
    const delta2 = delta * delta;
    const step2 = step * step;
    const m2 = state[at + 2];
    const m3 = state[at + 4] - 3 * step * m2 + delta * (delta2 - step2);
    state[at + 4] = m3;
    state[at + 5] =
      state[at + 5] - 4 * step * m3 - 6 * step2 * m2 + delta * (delta * delta2 - step * step2);
  },
  merge(state, at, other, from) {
    const [n1, , a2, , a3, a4] = state.subarray(at, at + 6);
    const [n2, , b2, , b3, b4] = other.subarray(from, from + 6);
    const delta = n1 === 0 || n2 === 0 ? 0 : meanGap(state, at, other, from);
    const step = delta === 0 ? 0 : delta / (n1 + n2);
    TWO_MOMENTS.merge(state, at, other, from);
    state[at + 4] =
      a3 + b3 + step * step * delta * n1 * n2 * (n1 - n2) + 3 * step * (n1 * b2 - n2 * a2);
    state[at + 5] =
      a4 +
      b4 +
      step * step * step * delta * n1 * n2 * (n1 * n1 - n1 * n2 + n2 * n2) +
      6 * step * step * (n1 * n1 * b2 + n2 * n2 * a2) +
      4 * step * (n1 * b3 - n2 * a3);
  },
};

/** Makes the result for `n` values, of which there is at least one. */
type Formula = (n: number, m2: number, higher: number) => number | null;

function defineMoment(
  [name, ...aliases]: readonly string[],
  summary: string,
  order: 2 | 3 | 4,
  formula: Formula,
): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    aliases,
    parameters: "expr",
    summary,
    arity: [1, 1],
    bind: (signature) =>
      flatAggregate(
        { inputs: [doubleInput(name, signature, 0)], type: DoubleType, nullable: true },
        order === 2 ? TWO_MOMENTS : FOUR_MOMENTS,
        (s, at) => (s[at] === 0 ? null : formula(s[at], s[at + 2], s[at + 1 + order])),
      ),
  };
}

export const varSamp = defineMoment(
  ["var_samp", "variance"],
  "The sample variance, or null for fewer than two values.",
  2,
  (n, m2) => (n === 1 ? null : m2 / (n - 1)),
);
export const varPop = defineMoment(["var_pop"], "The population variance.", 2, (n, m2) => m2 / n);
export const stddevSamp = defineMoment(
  ["stddev_samp", "stddev", "std"],
  "The sample standard deviation, or null for fewer than two values.",
  2,
  (n, m2) => (n === 1 ? null : Math.sqrt(m2 / (n - 1))),
);
export const stddevPop = defineMoment(
  ["stddev_pop"],
  "The population standard deviation.",
  2,
  (n, m2) => Math.sqrt(m2 / n),
);
export const skewness = defineMoment(
  ["skewness"],
  "The population skewness, or null if all values are equal.",
  3,
  (n, m2, m3) => (m2 === 0 ? null : (Math.sqrt(n) * m3) / Math.sqrt(m2 * m2 * m2)),
);
export const kurtosis = defineMoment(
  ["kurtosis"],
  "The population excess kurtosis, or null if all values are equal.",
  4,
  (n, m2, m4) => (m2 === 0 ? null : (n * m4) / (m2 * m2) - 3),
);
