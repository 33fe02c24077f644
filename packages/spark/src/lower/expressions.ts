import type { Settings } from "@foldframe/core/base";
import {
  ArrayType,
  containsType,
  DoubleType,
  type DataType,
  type Integer,
} from "@foldframe/core/data";
import { guarded } from "@foldframe/core/engine";
import { definitionOf } from "@foldframe/core/functions";
import {
  literal,
  someExpression,
  type AggregateCall,
  type Call,
  type Expression,
  type WindowFunctionCall,
} from "@foldframe/core/plan";
import { fieldName } from "../spark-types";
import { AGGREGATES, CONVERSIONS, DISTINCT_AGGREGATES, SCALARS } from "./functions";
import { cast, isLargeConstant, literalTerm, struct } from "./literals";
import { call, column, constant, type Term } from "./steps";
import { bucketStart, isShift, needsNodeForTime, shiftTerm, timeBucket } from "./times";

type Form = (args: Term[], source: Call) => Term;

const field = (input: Term, position: number): Term => ({
  op: "extract",
  input,
  key: constant(fieldName(position)),
});

/** Built-ins that Spark spells in another way. */
const FORMS = new Map<unknown, Form>([
  ["struct", (args) => struct(args)],
  ["named_struct", (args) => struct(args.filter((_, i) => i % 2 === 1))],
  ["get_array_item", ([input, key]) => ({ op: "extract", input, key })],
  ["get_map_value", ([map, key]) => call("try_element_at", map, key)],
  ["get_array_field", ([input], { signature }) => field(input, Number(signature.args[1].constant))],
  ["time_bucket", timeBucket],
  ["bucket_start", bucketStart],
  // Its seed must be a bare literal, and JSON has those only up to 2^53.
  [
    "uuid",
    (_, { signature }) =>
      call(
        "uuid",
        constant(Number(BigInt.asIntN(53, BigInt((signature.args[0].constant ?? 0) as Integer)))),
      ),
  ],
]);

/** Whether Spark can evaluate all of it. If not, Node does, and so its guards stay in place. */
export function runsOnSpark(expression: Expression): boolean {
  return !someExpression(expression, (e) => {
    if (e.kind === "literal") return isLargeConstant(e.value);
    if (needsNodeForTime(e)) return true;
    if (e.kind !== "call") return false;

    if (e.callee === "in" && e.args.length < 2) return true;

    return !SCALARS.has(e.callee) && !CONVERSIONS.has(e.callee) && !FORMS.has(e.callee);
  });
}

export function aggregatesOnSpark(e: AggregateCall): boolean {
  return (
    (e.distinct ? DISTINCT_AGGREGATES : AGGREGATES).has(e.callee) &&
    !e.signature.withinGroup &&
    !needsNodeForTime(e)
  );
}

export function termOf(e: Expression, settings: Settings): Term {
  const term = (inner: Expression): Term => termOf(inner, settings);
  switch (e.kind) {
    case "attribute":
      return column(e);
    case "literal":
      return literalTerm(e.value, e.type);
    case "cast":
      return cast(term(e.input), e.type, e.orNull);
    case "and":
    case "or":
      return call(e.kind, term(e.left), term(e.right));
    case "coalesce":
      return call("coalesce", ...e.args.map(term));
    case "case":
      return {
        op: "case",
        branches: e.branches.map(({ when, then }) => [term(when), term(then)]),
        otherwise: term(e.otherwise),
      };
    case "field":
      return field(term(e.input), e.index);
    case "variable":
      return { op: "variable", id: e.id };
    case "lambda":
      return { op: "lambda", ids: e.variables.map(({ id }) => id), body: term(e.body) };
    case "parameter":
    case "subquery":
      throw new TypeError("A subquery is left in the plan.");
    case "call": {
      if (CONVERSIONS.has(e.callee)) return term(e.args[0]);
      const args = argumentsOf(e, settings).map(term);
      return typed(
        (isShift(e) ? shiftTerm : FORMS.get(e.callee))?.(args, e) ??
          call(e.callee as string, ...args),
        e.type,
      );
    }
  }
}

/** A call of an aggregate or a window function, still to be `typed`. */
export function invocationTerm(e: AggregateCall | WindowFunctionCall, settings: Settings): Term {
  const { filter, distinct } = e as Partial<AggregateCall>;
  const args = argumentsOf(e, settings).map((arg, i): Term => {
    const term = termOf(filter ? guarded(arg, filter) : arg, settings);
    if (e.callee === "percentile" && i === 1) {
      return cast(term, arg.type.kind === "array" ? ArrayType(DoubleType) : DoubleType);
    }
    // The DataFrame API has no FILTER, but a row whose first argument is null is skipped.
    if (filter === undefined || i > 0) return term;
    return { op: "case", branches: [[termOf(filter, settings), term]], otherwise: constant(null) };
  });
  return { op: distinct ? "distinct" : "call", name: e.callee as string, args };
}

/** Gives a result the field names and the digits that the plan expects. */
export function typed(term: Term, type: DataType): Term {
  return containsType(type, ({ kind }) => kind === "struct" || kind === "decimal")
    ? cast(term, type)
    : term;
}

/** The arguments, with the constants that binding used up back in their places. */
function argumentsOf(e: Call | AggregateCall | WindowFunctionCall, settings: Settings) {
  const { signature, args } = e;
  if (args.length === signature.args.length) return args;
  const { inputs } = definitionOf(e.callee, e.kind === "call" ? "scalar" : e.kind).bind(
    signature,
    settings,
  );
  let next = 0;
  return signature.args.map(({ constant = null, type }, i) =>
    inputs[i] === null ? literal(constant, type) : args[next++],
  );
}
