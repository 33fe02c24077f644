import { FoldframeError } from "../../../base";
import { ArrayType, DoubleType, isNumeric, StringType, typeName } from "../../../data";
import { termText, type Term } from "../../../planner";
import { first } from "../actions/collect";
import { literalTerm } from "../column/literal-term";
import { orderTerm } from "../column/term-builder";
import { attributesOf, type FrameState } from "../frame-state";
import { invalidArgument, requireString } from "../invalid-argument";
import { selectTerms } from "./columns";
import { aggregateTerms, countRows, groupBy, pivot } from "./group";
import { termOf, termsOf } from "./scope";
import { attributeTerm, builtInTerm, castTerm, namedTerm } from "./terms";

/** For each column, a value for each probability, or none if it has only nulls and NaN. */
export function approxQuantile(
  frame: FrameState,
  names: readonly unknown[],
  probabilities: unknown,
  error: unknown,
): number[][] {
  if (
    !Array.isArray(probabilities) ||
    !probabilities.every((p) => typeof p === "number" && p >= 0 && p <= 1)
  ) {
    throw invalidArgument("The probabilities", "an array of numbers from 0 to 1", probabilities);
  }
  if (typeof error !== "number" || !(error >= 0))
    throw invalidArgument("The relative error", "a number from 0 up", error);
  const fractions: Term = {
    kind: "literal",
    value: probabilities,
    type: ArrayType(DoubleType, false),
  };
  const accuracy = Math.max(1, Math.ceil(1 / error));
  const calls = names.map((name): Term => {
    const value = builtInTerm("nanvl", numberTerm(frame, name), literalTerm(null));
    if (accuracy < 2 ** 31)
      return builtInTerm("percentile_approx", value, fractions, literalTerm(accuracy));
    return {
      kind: "call",
      callee: "percentile_disc",
      builtIn: true,
      args: [fractions],
      withinGroup: [orderTerm(value)],
    };
  });
  return onlyRow(frame, calls).map((values) => (values ?? []) as number[]);
}

/** As in Spark, a null counts as zero. */
export function ofPair(
  frame: FrameState,
  statistic: "corr" | "cov",
  names: readonly unknown[],
): number {
  const [x, y] = names.map((name) => builtInTerm("zeroifnull", numberTerm(frame, name)));
  if (statistic === "cov")
    return (onlyRow(frame, [builtInTerm("covar_samp", x, y)])[0] ?? 0) as number;
  const [covariance, ...spreads] = onlyRow(frame, [
    builtInTerm("covar_pop", x, y),
    builtInTerm("var_pop", x),
    builtInTerm("var_pop", y),
  ]) as number[];
  return covariance / Math.sqrt(spreads[0] * spreads[1]);
}

export function crosstab(frame: FrameState, names: readonly unknown[]): FrameState {
  const [down, across] = termsOf(frame, names).map((term) =>
    builtInTerm("coalesce", castTerm(term, StringType), literalTerm("null")),
  );
  const heading = names.map((name) => requireString(name, "The name of a column")).join("_");
  const pairs = selectTerms(frame, [namedTerm(down, "down"), namedTerm(across, "across")]);
  const counts = countRows(pivot(groupBy(pairs, ["down"]), "across"));
  const [key, ...cells] = attributesOf(counts);
  const filled = cells.map((cell) =>
    namedTerm(builtInTerm("zeroifnull", attributeTerm(cell)), cell.name.replaceAll("`", "")),
  );
  return selectTerms(counts, [namedTerm(attributeTerm(key), heading), ...filled]);
}

function numberTerm(frame: FrameState, name: unknown): Term {
  const term = termOf(frame, name);
  const [{ type }] = attributesOf(selectTerms(frame, [term]));
  if (isNumeric(type)) return castTerm(term, DoubleType);
  throw new FoldframeError(
    "DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE",
    `A statistic needs numbers, but "${termText(term)}" is ${typeName(type)}. Cast it.`,
  );
}

function onlyRow(frame: FrameState, aggregates: readonly Term[]): unknown[] {
  const named = aggregates.map((call, i) => namedTerm(call, `${i}`));
  return Object.values(first(aggregateTerms(groupBy(frame, []), named)) as object);
}
