import { invalidArgument, TypeInference } from "@foldframe/core/api";
import { FoldframeError } from "@foldframe/core/base";
import {
  decodeWith,
  Encoders,
  isNested,
  isRecord,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import { deepCopy } from "@foldframe/core/user-code";
import type { Arbitrary } from "fast-check";
import { explainMisfit } from "../failures";
import type { TypedCode } from "../typed/code";
import { frameRows, isFrame } from "./frame-rows";
import { FLAVOURS, generatedRows, type Fc } from "./generated-rows";
import type { Subject } from "./subject";

/** Where the rows of the cases come from. */
export interface Inputs {
  /** The rows of one case are all drawn from one of these. */
  readonly sources: readonly Arbitrary<unknown>[];
  /** A new input of `reduce` for something drawn, since `reduce` may keep or change it. */
  readonly materialise: (drawn: unknown) => unknown;
  /** The user did not choose them, so they may lie outside what the aggregate is meant for. */
  readonly generated: boolean;
}

export function inputsFor(fc: Fc, subject: Subject, given: unknown): Inputs {
  const complete = (row: unknown): boolean => !subject.skipNulls || !holdsNull(row, subject);
  if (given === undefined) {
    const encoder = subject.input ?? Encoders.double;
    if (subject.input === undefined && (readsFrom(subject) || takesOnlyTuples(subject)))
      throw needsInputs(subject);
    const decode = decodeWith(encoder, "the input");
    const sources = FLAVOURS.map((flavour) => generatedRows(fc, encoder, flavour).filter(complete));
    return { sources, materialise: (drawn) => decode(drawn as Value), generated: true };
  }
  const own = {
    materialise: (drawn: unknown) => asInput(copied(drawn), subject),
    generated: false,
  };
  if (isArbitrary(given)) return { ...own, sources: [given.filter(complete)] };
  if (!Array.isArray(given) && !isFrame(given)) {
    throw invalidArgument("inputs", "an array, a DataFrame or a fast-check arbitrary", given);
  }
  const all = isFrame(given) ? frameRows(given, subject, readsFrom(subject) === "fields") : given;
  const samples = (all as unknown[]).filter(complete);
  if (samples.length === 0) {
    throw new FoldframeError("INVALID_ARGUMENT", `inputs has no row that ${subject.name} takes.`);
  }
  return { ...own, sources: [fc.nat(samples.length - 1).map((i) => samples[i])] };
}

/** The types of the arguments of a built-in, from the user's inputs. An array has several. */
export function sampledTypes(fc: Fc, given: unknown, seed: number): DataType[] | undefined {
  if (isFrame(given)) return given.schema.fields.map(({ dataType }) => dataType);
  const samples: unknown = isArbitrary(given) ? fc.sample(given, { seed, numRuns: 200 }) : given;
  if (!Array.isArray(samples) || samples.length === 0) return undefined;
  const rows = samples.map((row): unknown[] => (Array.isArray(row) ? row : [row]));
  return rows[0].map((_, i) => {
    const inference = new TypeInference();
    try {
      for (const row of rows) inference.add(row[i]);
    } catch (thrown) {
      throw explainMisfit(thrown, "INVALID_ARGUMENT", "A value in inputs");
    }
    return inference.type;
  });
}

function needsInputs({ name }: Subject): FoldframeError {
  return new FoldframeError(
    "INVALID_ARGUMENT",
    `${name} does not take plain numbers, and nothing says what it takes. Pass some rows as ` +
      "`inputs`, or check udaf(aggregator, inputEncoder).",
  );
}

function isArbitrary(value: unknown): value is Arbitrary<unknown> {
  return typeof (value as Partial<Arbitrary<unknown>> | null)?.generate === "function";
}

function holdsNull(row: unknown, { input }: Subject): boolean {
  const spread = input === undefined ? Array.isArray(row) : /tuple|record/.test(input.shape.kind);
  const args: unknown[] = spread && row ? Object.values(row) : [row];
  return args.some((arg) => arg === null || arg === undefined);
}

function copied(sample: unknown): unknown {
  try {
    return deepCopy(sample);
  } catch {
    return sample;
  }
}

/** A legacy aggregate's row may be given as an object, or as an array even if it has one value. */
function asInput(sample: unknown, { api, input }: Subject): unknown {
  if (api === "typed" || (input!.shape.kind !== "tuple" && isNested(input!.dataType)))
    return sample;
  if (!Array.isArray(sample) && !isRecord(sample)) return sample;
  const args: unknown[] = Object.values(sample);
  return args.length === 1 ? args[0] : args;
}

/** Shows `reduce` a stand-in, to see whether it looks for something that a number lacks. */
function readsFrom({ code }: Subject): "fields" | "positions" | undefined {
  let reads: "fields" | "positions" | undefined;
  const standIn = new Proxy(
    {},
    {
      get(_, key) {
        if (key === Symbol.toPrimitive) return () => 1;
        if (typeof key === "symbol" || /^\d/.test(key)) reads ??= "positions";
        else if (typeof key === "string" && !(key in Number.prototype)) reads ??= "fields";
        return undefined;
      },
    },
  );
  takes(code, standIn);
  return reads;
}

/** Code that first asks whether it has an array reads nothing of a stand-in. */
function takesOnlyTuples({ code }: Subject): boolean {
  const takesAny = (...inputs: unknown[]): boolean => inputs.some((input) => takes(code, input));
  return !takesAny(1, 2) && takesAny([1, 2], [1, 2, 3]);
}

function takes(code: TypedCode, input: unknown): boolean {
  try {
    code.reduce(copied(code.zero()), input);
    return true;
  } catch {
    return false;
  }
}
