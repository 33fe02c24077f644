import { FoldframeError } from "../../base";
import { DoubleType } from "../../data";
import type { AggregateFunction } from "../definition";
import { count } from "./count";
import { doubleInput } from "./inputs";
import { flatAggregate } from "./state/flat";
import type { FlatLogic } from "./state/flat-loops";

/** Sums of products of distances from the running means. As in `regr_*`, `y` comes first. */
const CO_MOMENTS: FlatLogic = {
  fields: ["n", "meanY", "meanX", "sxy", "syy", "sxx"],
  update(state, at, y, x) {
    const n = ++state[at];
    const dy = y - state[at + 1];
    const dx = x - state[at + 2];
    const restY = y - (state[at + 1] += dy / n);
    const restX = x - (state[at + 2] += dx / n);
    state[at + 3] += dy * restX;
    state[at + 4] += dy * restY;
    state[at + 5] += dx * restX;
  },
  merge(state, at, other, from) {
    const n1 = state[at];
    const n2 = other[from];
    if (n1 === 0) for (let i = 0; i < 6; i++) state[at + i] = other[from + i];
    if (n1 === 0 || n2 === 0) return;
    const n = (state[at] = n1 + n2);
    const dy = other[from + 1] - state[at + 1];
    const dx = other[from + 2] - state[at + 2];
    state[at + 1] += (dy / n) * n2;
    state[at + 2] += (dx / n) * n2;
    state[at + 3] += other[from + 3] + dy * (dx / n) * n1 * n2;
    state[at + 4] += other[from + 4] + dy * (dy / n) * n1 * n2;
    state[at + 5] += other[from + 5] + dx * (dx / n) * n1 * n2;
  },
};

/** The state of at least one pair. */
type Pairs = Readonly<Record<"n" | "meanY" | "meanX" | "sxy" | "syy" | "sxx", number>>;

function definePaired(
  name: string,
  summary: string,
  formula: (pairs: Pairs) => number | null,
): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "y, x",
    summary,
    arity: [2, 2],
    bind(signature) {
      const inputs = [0, 1].map((index) => doubleInput(name, signature, index));
      return flatAggregate({ inputs, type: DoubleType, nullable: true }, CO_MOMENTS, (s, at) => {
        const [n, meanY, meanX] = [s[at], s[at + 1], s[at + 2]];
        if (n === 0) return null;
        // An infinity gives NaN, as in Spark, and not only when some row comes after it.
        const sxy = Number.isFinite(meanY) && Number.isFinite(meanX) ? s[at + 3] : NaN;
        return formula({ n, meanY, meanX, sxy, syy: s[at + 4], sxx: s[at + 5] });
      });
    },
  };
}

function correlation({ sxy, syy, sxx }: Pairs): number {
  const spread = Math.sqrt(syy * sxx);
  if (spread !== 0) return sxy / spread;
  throw new FoldframeError(
    "DIVIDE_BY_ZERO",
    "corr divides by zero, because an argument has the same value in every row of a group. For " +
      "null there, use try_divide(covar_pop(y, x), stddev_pop(y) * stddev_pop(x)).",
  );
}

export const corr = definePaired("corr", "Pearson's correlation coefficient.", (pairs) =>
  pairs.n === 1 ? null : correlation(pairs),
);
export const covarPop = definePaired("covar_pop", "The population covariance.", (p) => p.sxy / p.n);
export const covarSamp = definePaired("covar_samp", "The sample covariance.", ({ n, sxy }) =>
  n === 1 ? null : sxy / (n - 1),
);
export const regrSxx = definePaired("regr_sxx", "The sum of squares of `x`.", ({ sxx }) => sxx);
export const regrSyy = definePaired("regr_syy", "The sum of squares of `y`.", ({ syy }) => syy);
export const regrSxy = definePaired("regr_sxy", "The sum of cross products.", ({ sxy }) => sxy);
export const regrSlope = definePaired(
  "regr_slope",
  "The slope of the least-squares line.",
  ({ sxy, sxx }) => (sxx === 0 ? null : sxy / sxx),
);
export const regrIntercept = definePaired(
  "regr_intercept",
  "Where the least-squares line meets the `y` axis.",
  ({ meanY, meanX, sxy, sxx }) => (sxx === 0 ? null : meanY - (sxy / sxx) * meanX),
);
export const regrR2 = definePaired("regr_r2", "The coefficient of determination.", (pairs) => {
  if (pairs.sxx === 0) return null;
  return pairs.syy === 0 ? 1 : (pairs.sxy / Math.sqrt(pairs.syy * pairs.sxx)) ** 2;
});

export const regrCount: AggregateFunction = {
  kind: "aggregate",
  name: "regr_count",
  parameters: "y, x",
  summary: "The number of pairs that hold no null.",
  arity: [2, 2],
  bind(signature, settings) {
    const args = signature.args.map(({ label, nullable }, i) => {
      return { label, nullable, type: doubleInput("regr_count", signature, i) };
    });
    return count.bind({ args }, settings);
  },
};
