import { FoldframeError, type Settings } from "../../../base";
import { StringType, type Value } from "../../../data";
import {
  definitionOf,
  type Argument,
  type Callee,
  type FunctionDefinition,
  type Signature,
} from "../../../functions";
import {
  constantValue,
  isFoldable,
  literal,
  type AggregateCall,
  type Expression,
  type Invocation,
} from "../../../plan";
import type { Context } from "../context";
import { coerce, holdsMap } from "./casts";
import type { Resolved } from "./scope";

/** All that binding needs of a `Context`. */
export type Binder = Pick<Context, "settings">;

/** Checks a call's types with its definition, and casts the arguments as that asks. */
export function bindCall(
  callee: Callee,
  definition: FunctionDefinition,
  args: readonly Resolved[],
  options: Omit<Signature, "args">,
  { settings }: Binder,
): Invocation {
  const signature = { ...options, args: args.map((arg) => argumentOf(arg, settings)) };
  const { inputs, type, nullable } = bindOrBlameConstant(definition, signature, args, settings);
  const kept = args.flatMap(({ expression }, i) => {
    const input = inputs[i];
    if (input === null) return [];
    // A cast would turn all bytes that are no text into one and the same character.
    const readsBytes =
      expression.type.kind === "binary" && input.kind === "string" && callee !== "string";
    return [
      readsBytes
        ? callBuiltIn("decode", [expression, literal("UTF-8", StringType)], { settings })
        : coerce(expression, input),
    ];
  });
  return { callee, signature, args: kept, type, nullable };
}

/** A call of a built-in scalar function that a rule makes on the user's behalf. */
export function callBuiltIn(
  name: string,
  args: readonly (Resolved | Expression)[],
  context: Binder,
): Expression {
  const definition = definitionOf(name, "scalar");
  return {
    kind: "call",
    ...bindCall(definition.name, definition, args.map(labelled), {}, context),
  };
}

/** The same for a built-in aggregate. */
export function callAggregate(
  name: string,
  args: readonly Expression[],
  context: Binder,
  filter?: Expression,
): AggregateCall {
  const definition = definitionOf(name, "aggregate");
  const call = bindCall(definition.name, definition, args.map(labelled), {}, context);
  return { kind: "aggregate", ...call, distinct: false, ...(filter && { filter }) };
}

/** `key` in a form whose equal values are alike: two maps may list equal entries in any order. */
export function groupingKey(key: Expression, context: Binder): Expression {
  return holdsMap(key.type) ? callBuiltIn("sort_maps", [key], context) : key;
}

/** `call` bound again, for arguments that may now be null where they could not be before. */
export function withNullableArguments<Call extends Invocation>(
  call: Call,
  kind: FunctionDefinition["kind"],
  settings: Settings,
): Call {
  const args = call.signature.args.map((arg) => ({
    ...arg,
    nullable: arg.nullable || arg.constant === undefined,
  }));
  const signature = { ...call.signature, args };
  const { type, nullable } = definitionOf(call.callee, kind).bind(signature, settings);
  return { ...call, signature, type, nullable };
}

export function checkArity(
  name: string,
  [min, max]: readonly [number, number],
  count: number,
): void {
  if (count >= min && count <= max) return;
  const range = min === max ? `${min}` : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const noun = (max === Infinity ? min : max) === 1 ? "argument" : "arguments";
  throw new FoldframeError(
    "WRONG_NUM_ARGS",
    `${name} takes ${range} ${noun}, but was given ${count}.`,
  );
}

/** The value of a constant expression. One that fails, such as `1 / 0`, throws. */
export function valueOf(expression: Expression, settings: Settings): Value {
  return expression.kind === "literal" ? expression.value : constantValue(expression, settings);
}

function labelled(arg: Resolved | Expression): Resolved {
  if ("expression" in arg) return arg;
  return { expression: arg, label: arg.kind === "attribute" ? arg.name : "value" };
}

export function argumentOf({ expression, label }: Resolved, settings: Settings): Argument {
  const argument = { type: expression.type, nullable: expression.nullable, label };
  if (!isFoldable(expression)) return argument;
  try {
    return { ...argument, constant: valueOf(expression, settings) };
  } catch (error) {
    // A CASE around this call may keep it from ever being evaluated.
    if (error instanceof FoldframeError) return argument;
    throw error;
  }
}

/** Where a function needs a constant and that constant fails, its failure is the error to show. */
function bindOrBlameConstant(
  definition: FunctionDefinition,
  signature: Signature,
  args: readonly Resolved[],
  settings: Settings,
): ReturnType<FunctionDefinition["bind"]> {
  try {
    return definition.bind(signature, settings);
  } catch (error) {
    if (error instanceof FoldframeError && error.code.includes("NON_FOLDABLE")) {
      for (const { expression } of args) if (isFoldable(expression)) valueOf(expression, settings);
    }
    throw error;
  }
}
