import {
  builtInAggregateName,
  invalidArgument,
  type FirstArgument,
  type ListOf,
  type NullIfArgumentIs,
  type SavedStates,
} from "@foldframe/core/api";
import { FoldframeError } from "@foldframe/core/base";
import { isRecord, requireEncoder, type Encoder } from "@foldframe/core/data";
import { userFunctionIn } from "@foldframe/core/functions";
import type { Aggregator } from "../aggregator";
import type { LegacyResult, UserDefinedAggregateFunction } from "../legacy-function";
import { combination } from "./combination";
import { treeOf, type Tree } from "./tree";

/** An aggregate of either API, as `Aggregators.all` takes it. */
export type AggregatorPart =
  | { zero(): unknown; reduce(state: never, input: never): unknown; finish(state: never): unknown }
  | UserDefinedAggregateFunction;

/** The input that every one of `Parts` takes. */
export type CommonInput<Parts> = {
  [Name in keyof Parts]: Parts[Name] extends { reduce(state: never, input: infer IN): unknown }
    ? (input: IN) => void
    : (input: unknown) => void;
}[keyof Parts] extends (input: infer IN) => void
  ? IN
  : never;

/** The result of each of `Parts`, under its name. */
export type AllResults<Parts> = {
  -readonly [Name in keyof Parts]: Parts[Name] extends UserDefinedAggregateFunction
    ? LegacyResult<Parts[Name]>
    : Parts[Name] extends { finish(state: never): infer OUT }
      ? OUT
      : never;
} & {};

/** What a built-in that gives `Value` gives for inputs of type `IN`. */
export type BuiltInResult<Value, IN> = Value extends FirstArgument
  ? (IN extends readonly [infer First, unknown] ? First : IN) | null
  : Value extends NullIfArgumentIs
    ? null
    : Value extends ListOf<unknown>
      ? NonNullable<IN>[]
      : Value;

/** The functions that `Aggregators` offers. */
export interface AggregatorFactory {
  /** All of `parts` in one pass over the same rows. The result is a struct with their names. */
  all<Parts extends Record<string, AggregatorPart>>(
    parts: Parts,
  ): Aggregator<CommonInput<Parts>, unknown, AllResults<Parts>>;
  /** A legacy aggregate as an `Aggregator`, whose input is its one argument or an array of them. */
  from<F extends UserDefinedAggregateFunction, IN = unknown>(
    legacy: F,
  ): Aggregator<IN, unknown, LegacyResult<F>>;
  /** A built-in such as `avg` as an `Aggregator` of `input`: a tuple, for several arguments. */
  from<Wanted extends readonly unknown[], Value, IN>(
    builtIn: SavedStates<Wanted, Value>,
    input: Encoder<IN>,
  ): Aggregator<IN, unknown, BuiltInResult<Value, IN>>;
}

/**
 * Makes aggregators out of other aggregates.
 *
 * @example
 * const summary = Aggregators.all({ mean, large: count.where((x) => x > 100) });
 */
export const Aggregators: AggregatorFactory = Object.freeze({
  all<IN, OUT>(parts: unknown): Aggregator<IN, unknown, OUT> {
    if (!isRecord(parts) || Object.keys(parts).length === 0) {
      throw invalidArgument("The argument of Aggregators.all", "an object of aggregators", parts);
    }
    return combination({
      kind: "all",
      names: Object.keys(parts),
      parts: Object.values(parts).map(partOf),
    });
  },
  from<IN, OUT>(aggregate: unknown, encoder?: unknown): Aggregator<IN, unknown, OUT> {
    const name = builtInAggregateName(aggregate);
    if (name === undefined) return combination(partOf(aggregate));
    const input = requireEncoder(encoder, `The input of ${name} in Aggregators.from`);
    return combination({ kind: "builtIn", name, input });
  },
});

function partOf(aggregate: unknown): Tree {
  const builtIn = builtInAggregateName(aggregate);
  if (builtIn === undefined && userFunctionIn(aggregate) === undefined) return treeOf(aggregate);
  throw new FoldframeError(
    "INVALID_AGGREGATE",
    builtIn === undefined
      ? "A result of udaf() cannot be combined. Combine the aggregators, then pass that to udaf()."
      : `The built-in ${builtIn} must be told its input first: Aggregators.from(f, Encoders.double).`,
  );
}
