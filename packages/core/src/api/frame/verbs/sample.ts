import { isMap } from "node:util/types";
import { describeValue, FoldframeError } from "../../../base";
import { DoubleType, fitsLong, isRecord, toInteger, type Integer } from "../../../data";
import { randomSeed, type Term } from "../../../planner";
import { literalTerm } from "../column/literal-term";
import { inputOf, refined, type FrameState } from "../frame-state";
import { invalidArgument, requireInteger } from "../invalid-argument";
import { termOf } from "./scope";
import { builtInTerm } from "./terms";

export function sample(frame: FrameState, given: readonly unknown[]): FrameState {
  if (given[0] === true)
    throw new FoldframeError("UNSUPPORTED_FEATURE", "sample cannot draw with replacement.");
  const [fraction, seed] = given.slice(given[0] === false ? 1 : 0);
  return sampled(frame, 0, fractionTerm(fraction, "The fraction of sample"), seedOf(seed));
}

export function randomSplit(frame: FrameState, weights: unknown, given: unknown): FrameState[] {
  const isWeight = (weight: unknown): boolean => Number.isFinite(weight) && (weight as number) >= 0;
  if (
    !Array.isArray(weights) ||
    !weights.every(isWeight) ||
    !weights.some((weight) => weight > 0)
  ) {
    throw invalidArgument("The weights", "an array of numbers from 0 up, not all zero", weights);
  }
  const ends = [0];
  for (const weight of weights as number[]) ends.push(ends.at(-1)! + weight);
  const seed = seedOf(given);
  const bounds = ends.map((end) => end / ends.at(-1)!);
  return bounds
    .slice(1)
    .map((high, i) => sampled(frame, bounds[i], fractionTerm(high, "A weight"), seed));
}

export function sampleBy(
  frame: FrameState,
  column: unknown,
  fractions: unknown,
  seed: unknown,
): FrameState {
  if (!isMap(fractions) && !isRecord(fractions))
    throw invalidArgument("The fractions", "a Map or an object", fractions);
  const stratum = termOf(frame, column);
  const branches = Array.from(
    isMap(fractions) ? fractions : Object.entries(fractions),
    ([value, fraction]: [unknown, unknown]) => ({
      when: builtInTerm("<=>", stratum, literalTerm(value)),
      then: fractionTerm(fraction, `The fraction for ${describeValue(value)}`),
    }),
  );
  return sampled(
    frame,
    0,
    { kind: "case", branches, otherwise: fractionTerm(0, "") },
    seedOf(seed),
  );
}

function sampled(frame: FrameState, low: number, high: Term, seed: Integer): FrameState {
  return refined(frame, { kind: "sample", input: inputOf(frame), low, high, seed });
}

function fractionTerm(value: unknown, role: string): Term {
  if (typeof value === "number" && value >= 0 && value <= 1)
    return { kind: "literal", value, type: DoubleType };
  throw invalidArgument(role, "a number from 0 to 1", value);
}

function seedOf(seed: unknown): Integer {
  if (seed === undefined) return randomSeed();
  return typeof seed === "bigint" && fitsLong(seed)
    ? toInteger(seed)
    : requireInteger(seed, "The seed");
}
