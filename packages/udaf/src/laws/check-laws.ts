import { invalidArgument, requireInteger } from "@foldframe/core/api";
import { didYouMean, FoldframeError } from "@foldframe/core/base";
import { isRecord, type StructType } from "@foldframe/core/data";
import type { Arbitrary } from "fast-check";
import { adviceFor, type LawName } from "./advice";
import type { Fc } from "./generated-rows";
import { inputsFor, sampledTypes, type Inputs } from "./inputs";
import { lawsFor } from "./laws";
import { Runner, Thrown } from "./runner";
import { subjectOf, type Subject } from "./subject";
import { Trial, type Case } from "./trial";

/** How `checkLaws` and `assertLaws` test an aggregate. */
export interface LawOptions {
  /**
   * Rows to draw from: an array of samples, a DataFrame of the arguments or a fast-check arbitrary.
   * Without it they are made from `inputSchema` or the input encoder, or else are numbers.
   */
  readonly inputs?:
    readonly unknown[] | { readonly schema: StructType } | { generate(...args: never[]): unknown };
  /** Whether to check that the order of rows does not matter. By default, if the aggregate says so. */
  readonly commutative?: boolean;
  /** The relative difference that is allowed beyond rounding noise. 0 allows not even that. */
  readonly tolerance?: number;
  /** Repeats an earlier check. */
  readonly seed?: number;
  /** How many cases each law gets: by default 100. */
  readonly runs?: number;
}

/** A law that an aggregate breaks. */
export interface LawFailure {
  readonly law: LawName;
  /** The smallest rows that show it, both results, what to look at, and the seed. */
  readonly message: string;
}

/** What `checkLaws` found. */
export interface LawReport {
  readonly ok: boolean;
  readonly failures: LawFailure[];
}

/**
 * Tests on random rows that an aggregate gives one answer however its work is split. It takes an
 * aggregate of either API, a result of `udaf`, or a built-in such as `avg` or `"avg"`.
 *
 * @example
 * checkLaws(new MyAverage(), { commutative: true }).failures.forEach((f) => console.log(f.message));
 */
export function checkLaws(aggregate: object | string, options: LawOptions = {}): LawReport {
  checkOptions(options);
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const fc = require("fast-check") as Fc;
  const { tolerance, runs = 100 } = options;
  const seed = options.seed ?? fc.readConfigureGlobal().seed ?? Math.floor(Math.random() * 2 ** 31);
  const subject = subjectOf(aggregate, () => sampledTypes(fc, options.inputs, seed));
  const inputs = inputsFor(fc, subject, options.inputs);
  const advice = adviceFor(subject.api);
  const failure = (law: LawName, found: string): LawFailure => ({
    law,
    message: `${subject.name} breaks the law "${law}".\n${found}\n${advice[law]}\nTo repeat this check, pass { seed: ${seed} }.`,
  });
  const stuck = whyNeverRuns(
    subject,
    inputs,
    fc.sample(casesOf(fc, inputs, 1), { seed, numRuns: 100 }),
  );
  if (stuck !== undefined) return { ok: false, failures: [failure("runs", stuck)] };

  const laws = lawsFor(subject, options.commutative ?? subject.commutative === true);
  const failures = laws.flatMap((law) => {
    // Kept from when it was seen: a random aggregate need not fail again on the same rows.
    let found: string | undefined;
    const holds = (given: Case): boolean => {
      const broken = law.check(new Trial(subject, inputs, given, tolerance));
      found = broken ?? found;
      return broken === undefined;
    };
    const property = fc.property(casesOf(fc, inputs, law.parts), holds);
    const { errorInstance } = fc.check(property, { seed, numRuns: runs });
    if (found === undefined && errorInstance) throw errorInstance as Error;
    return found === undefined ? [] : [failure(law.name, found)];
  });
  return { ok: failures.length === 0, failures };
}

/** Like `checkLaws`, but throws a `FoldframeError` with every failure, for any test runner. */
export function assertLaws(aggregate: object | string, options?: LawOptions): void {
  const { ok, failures } = checkLaws(aggregate, options);
  if (ok) return;
  throw new FoldframeError("AGGREGATE_LAW_VIOLATION", failures.map((f) => f.message).join("\n\n"));
}

/** Most runs of rows are short, and often empty. Some are long, to fill a state that has a cap. */
function casesOf(fc: Fc, { sources }: Inputs, count: number | undefined): Arbitrary<Case> {
  const [minLength, maxLength] = [count ?? 2, count ?? 5];
  const cases = (row: Arbitrary<unknown>, most: number): Arbitrary<Case> =>
    fc.record({
      parts: fc.array(fc.array(row, { maxLength: most, size: "max" }), { minLength, maxLength }),
      later: fc.array(row, { maxLength: 2 }),
    });
  return fc.oneof(...sources.flatMap((row) => [2, 4, 14].map((most) => cases(row, most))));
}

/** An aggregate that throws on everything would agree with itself in every law. */
function whyNeverRuns(subject: Subject, inputs: Inputs, cases: Case[]): string | undefined {
  const run = new Runner(subject, inputs);
  let reason: string | undefined;
  const tried = cases.map(({ parts }) => parts[0]).filter((rows) => rows.length > 0);
  for (const rows of tried.sort((a, b) => b.length - a.length)) {
    const outcome = run.outcome(() => run.fold(rows));
    if (!(outcome instanceof Thrown)) return undefined;
    const shown = new Trial(subject, inputs, { parts: [], later: [] }, undefined).show(rows);
    reason = `No rows that were tried gave a result. With ${shown}, ${outcome.message}`;
  }
  return reason;
}

function checkOptions(options: LawOptions): void {
  if (!isRecord(options)) throw invalidArgument("The options of checkLaws", "an object", options);
  const known = ["inputs", "commutative", "tolerance", "seed", "runs"];
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) {
    const detail = `checkLaws has no option "${unknown}".${didYouMean(unknown, known)}`;
    throw new FoldframeError("INVALID_ARGUMENT", `${detail} It takes ${known.join(", ")}.`);
  }
  const { commutative = false, tolerance = 0, seed = 0, runs = 1 } = options;
  if (typeof commutative !== "boolean")
    throw invalidArgument("commutative", "a boolean", commutative);
  if (typeof tolerance !== "number" || !(tolerance >= 0 && tolerance < Infinity)) {
    throw invalidArgument("tolerance", "a number from 0 up", tolerance);
  }
  requireInteger(seed, "seed");
  requireInteger(runs, "runs", 1);
}
