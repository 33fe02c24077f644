import { didYouMean, FoldframeError } from "../../../base";
import { commonType, LongType, toInteger, type Integer, type Value } from "../../../data";
import {
  findBuiltIn,
  splitSavedForm,
  type Callee,
  type FunctionDefinition,
  type Signature,
  type UserFunction,
} from "../../../functions";
import { literal, literalText, parametersIn, referencesIn } from "../../../plan";
import type { CallTerm } from "../../syntax/term";
import { callableNames } from "../callable-functions";
import type { Context } from "../context";
import { resolveAggregate } from "./aggregate-call";
import { bindCall, checkArity } from "./bind";
import { GENERATORS } from "./generators";
import { resolveWithLambdas } from "./lambdas";
import type { Resolved, Scope } from "./scope";
import { findSpecialForm } from "./special-forms";
import { resolveList } from "./stars";
import { resolveWindowed } from "./window-call";

/** The function that a call names. */
export interface Target {
  readonly callee: Callee;
  readonly definition: FunctionDefinition;
  /** As the call spells it, which may be an alias. */
  readonly name: string;
}

export function resolveCall(term: CallTerm, scope: Scope): Resolved {
  const builtIn = builtInName(term, scope.context);
  const form = builtIn === undefined ? undefined : findSpecialForm(builtIn);
  if (form) {
    checkClauses(term, form.name);
    checkArity(form.name, form.arity, term.args.length);
    return form.resolve(term, scope);
  }

  const target = targetOf(term, scope.context);
  const { callee, definition, name } = target;
  checkClauses(term, name, definition);
  // Aggregates and windows work on rows, where the variables of a lambda mean nothing.
  const ofRows = scope.variables ? { ...scope, variables: undefined } : scope;
  if (term.over) return resolveWindowed(term, target, ofRows);
  if (definition.kind === "aggregate") {
    const { call, label } = resolveAggregate(term, target, ofRows);
    const { outer } = scope.context;
    // An aggregate of nothing but the outer query's columns is one of that query.
    if (
      referencesIn(call.args).length === 0 &&
      parametersIn(call.args).some((p) => outer?.gives(p))
    )
      return outer!.take(resolveCall(term, outer!.scope));
    return { expression: scope.deferred.addAggregate(call, label), label };
  }
  if (definition.kind === "window") {
    const detail = `${name} is a window function. Give it a window, with OVER or .over().`;
    throw new FoldframeError("WINDOW_FUNCTION_WITHOUT_OVER_CLAUSE", detail);
  }
  if (definition.lambdas) checkArity(name, definition.arity, term.args.length);
  let args = definition.lambdas
    ? resolveWithLambdas(term.args, name, definition.lambdas, scope)
    : resolveList(term.args, scope);
  if (callee === "in")
    args = args.flatMap((arg, i) => (i === 0 ? arg : candidatesOf(arg, args[0], scope.context)));
  checkArity(name, definition.arity, args.length);
  const fields = callee === "struct" ? asFields(args) : args;
  const call = bindCall(callee, definition, withSeed(fields, target), {}, scope.context);
  const label = term.tuple
    ? `named_struct(${args.map((arg, i) => `${fields[i].label}, ${arg.label}`).join(", ")})`
    : callLabel(target, args, call.signature);
  return { expression: { kind: "call", ...call }, label };
}

/** A constant list, as a parameter gives, stands for its elements unless `value` could equal the list itself. */
function candidatesOf(given: Resolved, value: Resolved, { settings }: Context): Resolved[] {
  const { expression: list } = given;
  if (
    list.kind !== "literal" ||
    list.type.kind !== "array" ||
    list.value === null ||
    commonType([list.type, value.expression.type])
  )
    return [given];
  const type = list.type.elementType;
  return (list.value as Value[]).map((item) => ({
    expression: literal(item, type),
    label: literalText(item, type, settings),
  }));
}

/** `rand()` and the like get a seed now, so that every use of this step sees the same values. */
function withSeed(args: readonly Resolved[], { callee, definition }: Target): readonly Resolved[] {
  if (
    typeof callee !== "string" ||
    !definition.nondeterministic ||
    args.length === definition.arity[1]
  )
    return args;
  const seed = randomSeed();
  return [{ expression: literal(seed, LongType), label: String(seed) }];
}

export function randomSeed(): Integer {
  return toInteger(crypto.getRandomValues(new BigInt64Array(1))[0]);
}

/** The lower-cased name that `term` calls, unless it calls a user's function. */
export function builtInName(term: CallTerm, context: Context): string | undefined {
  return userFunctionOf(term, context) ? undefined : (term.callee as string).toLowerCase();
}

/** The default name of a call, without an aggregate's `DISTINCT` and `FILTER`. */
export function callLabel(target: Target, args: readonly Resolved[], signature: Signature): string {
  const labels = args.map((arg) => arg.label);
  const own = target.definition.label?.(labels, signature);
  if (own !== undefined) return own;
  const { withinGroup = [] } = signature;
  const order = labels
    .splice(labels.length - withinGroup.length)
    .map((label, i) => (withinGroup[i].ascending ? label : `${label} DESC`));
  const suffix = order.length > 0 ? ` WITHIN GROUP (ORDER BY ${order.join(", ")})` : "";
  return `${target.name.toLowerCase()}(${labels.join(", ")})${suffix}`;
}

/** Refuses the clauses after a call that its function does not take. */
export function checkClauses(term: CallTerm, name: string, definition?: FunctionDefinition): void {
  const aggregate = definition?.kind === "aggregate" ? definition : undefined;
  const windowed = definition?.kind === "scalar" ? undefined : definition;
  const refused =
    (term.distinct && !aggregate && "DISTINCT") ||
    (term.filter && !aggregate && "FILTER") ||
    (term.withinGroup && !aggregate?.withinGroup && "WITHIN GROUP") ||
    (term.ignoreNulls && !windowed?.takesIgnoreNulls && "IGNORE NULLS");
  if (refused) {
    const detail = `The function ${name} does not take ${refused}.`;
    throw new FoldframeError("INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX", detail);
  }
  if (term.over && !windowed) {
    const detail = `${name} is neither an aggregate nor a window function, so it takes no window.`;
    throw new FoldframeError("UNSUPPORTED_EXPR_FOR_WINDOW", detail);
  }
}

function userFunctionOf({ callee, builtIn }: CallTerm, context: Context): UserFunction | undefined {
  if (typeof callee !== "string") return callee;
  if (builtIn) return undefined;
  const saved = splitSavedForm(callee);
  const { catalog } = context;
  return (
    catalog.findFunction(callee) ?? (saved && catalog.findFunction(saved[0])?.saved?.(saved[1]))
  );
}

function targetOf(term: CallTerm, context: Context): Target {
  const user = userFunctionOf(term, context);
  if (user) return { callee: user, definition: user.definition, name: user.definition.name };
  const name = term.callee as string;
  const definition = findBuiltIn(name);
  if (definition) return { callee: definition.name, definition, name };
  if (GENERATORS.some((generator) => generator.name === name.toLowerCase())) {
    throw new FoldframeError(
      "UNSUPPORTED_GENERATOR.NESTED_IN_EXPRESSIONS",
      `${name} makes rows, so it must be a whole item of a select. Give it an alias there, and ` +
        "use that column in the next step.",
    );
  }
  const hint = didYouMean(name, [...context.catalog.functionNames(), ...callableNames()]);
  throw new FoldframeError(
    "UNRESOLVED_ROUTINE",
    `No function ${JSON.stringify(name)}.${hint} Add one of your own with session.udf.register().`,
  );
}

/** `struct` names each field after its argument, or by its position if that has no name. */
function asFields(args: readonly Resolved[]): Resolved[] {
  return args.map((arg, i) => ({ ...arg, label: arg.name ?? `col${i + 1}` }));
}
