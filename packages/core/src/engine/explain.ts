import type { UserFunction } from "../functions";
import {
  expressionText,
  inputsOf,
  type Aggregate,
  type Attribute,
  type Expression,
  type Plan,
  type SortKey,
} from "../plan";
import { bindAggregate } from "./aggregate/aggregation";
import { groundForState, hasPortableState } from "./aggregate/portable-state";
import { mergesFinestGroups } from "./aggregate/run-aggregate";
import { scanWork } from "./scan-work";
import type { Coordinator } from "./threads/coordinator";
import { userFunctionsIn } from "./threads/function-walk";

/** The operators of `plan`, last first, and then where each of the user's functions runs. */
export function explainPlan(plan: Plan, query: Coordinator): string {
  const lines = ["== Physical Plan ==", ...tree(plan, query)];
  const functions = [...new Set(placements(plan, query))];
  return [
    ...lines,
    ...(functions.length > 0 ? ["", "== Functions ==", ...functions] : []),
    "",
  ].join("\n");
}

function tree(plan: Plan, query: Coordinator): string[] {
  const inputs = inputsOf(plan).map((input) => tree(input, query));
  return describe(plan, query).reduceRight(
    (below, operator) => [[operator, ...below.flatMap(branch)]],
    inputs,
  )[0];
}

function branch(lines: string[], position: number, all: string[][]): string[] {
  const [first, rest] = position === all.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
  return lines.map((line, i) => (i === 0 ? first : rest) + line);
}

function describe(plan: Plan, query: Coordinator): string[] {
  const names = (output: readonly Attribute[]): string => list(output.map(({ name }) => name));
  switch (plan.kind) {
    case "table":
      return [`Scan memory ${names(plan.output)}, ${plan.table.length} rows`];
    case "file":
      return [`Scan ${plan.source.format} ${names(plan.output)} from ${plan.source.description}`];
    case "range":
      return [`Range from ${plan.start} by ${plan.step}, ${plan.count} rows`];
    case "project":
      return [`Project ${list(plan.expressions.map((e, i) => aliased(e, plan.output[i])))}`];
    case "filter":
      return [`Filter ${expressionText(plan.condition)}`];
    case "aggregate":
      return describeAggregate(plan, query);
    case "sort":
      return [
        `Sort ${ordering(plan.keys)}${plan.limit === undefined ? "" : `, top ${plan.limit}`}`,
      ];
    case "limit":
      return [`Limit ${plan.limit}${plan.offset > 0 ? ` after ${plan.offset}` : ""}`];
    case "union":
      return ["Union"];
    case "join": {
      const keys = plan.keys.map((k) => `${expressionText(k.left)} = ${expressionText(k.right)}`);
      const how = keys.length > 0 ? `HashJoin ${plan.type} ${list(keys)}` : `LoopJoin ${plan.type}`;
      return [plan.condition ? `${how}, where ${expressionText(plan.condition)}` : how];
    }
    case "window": {
      const calls = list(plan.calls.map(({ call }) => expressionText(call)));
      return [`Window ${calls}, by ${texts(plan.partitionBy)}, ordered ${ordering(plan.orderBy)}`];
    }
    case "explode":
      return [`Explode ${expressionText(plan.collection)}`];
  }
}

function describeAggregate(plan: Aggregate, query: Coordinator): string[] {
  for (const call of plan.aggregates) {
    if (!hasPortableState(bindAggregate(call, query.settings))) groundForState(call.callee);
  }
  const functions = list(plan.aggregates.map((call) => expressionText(call)));
  const what = `keys=${texts(plan.keys)}, functions=${functions}`;
  const threads = query.threadsFor(scanWork(plan), stageFunctions(plan));
  const phases = [
    `Aggregate final: ${what}`,
    `Aggregate partial: ${what}, on ${threads > 1 ? `${threads} worker threads` : "the calling thread"}`,
  ];
  if (plan.groupingSets === undefined) return phases;
  const sets = `${plan.groupingSets.length} grouping sets`;
  return mergesFinestGroups(plan, query.settings)
    ? [`Merge the finest groups' states into ${sets}`, ...phases]
    : [...phases, `Expand each row into ${sets}`];
}

function ownFunctions(plan: Plan): UserFunction[] {
  return userFunctionsIn({ ...plan, input: null, inputs: null, left: null, right: null });
}

/** The functions that run in one pass with `plan`, and so on the same threads. */
function stageFunctions(plan: Plan): UserFunction[] {
  return [...ownFunctions(plan), ...streamedInputs(plan).flatMap(stageFunctions)];
}

/** The inputs that `plan` reads batch by batch as they compute. Which side of a join may vary. */
function streamedInputs(plan: Plan): Plan[] {
  if (plan.kind === "sort" || plan.kind === "window") return [];
  const inputs =
    plan.kind !== "join" ? inputsOf(plan) : [plan.type === "right" ? plan.right : plan.left];
  return inputs.filter(({ kind }) => !["aggregate", "sort", "limit", "window"].includes(kind));
}

function placements(plan: Plan, query: Coordinator, stage = plan): string[] {
  const below = (input: Plan): string[] =>
    placements(input, query, streamedInputs(plan).includes(input) ? stage : input);
  const here = ownFunctions(plan).map((fn) => `${fn.definition.name}: ${place(fn, stage, query)}`);
  return [...here, ...inputsOf(plan).flatMap(below)];
}

function place(fn: UserFunction, stage: Plan, query: Coordinator): string {
  const home = "runs on the calling thread, because";
  const placed = query.placement.of(fn);
  if ("reason" in placed) return `${home} ${placed.reason}`;
  const how = placed.module ? `imported from ${placed.module.url}` : "sent as source";
  const anchor = stageFunctions(stage).find((other) => "reason" in query.placement.of(other));
  if (anchor !== undefined) return `${home} it shares a pass with ${anchor.definition.name}.`;
  if (query.settings.threads === 1) return `${home} the session has one thread.`;
  if (query.threadsFor(scanWork(stage)) > 1) return `runs on worker threads, ${how}.`;
  return `${home} the input is small. With more rows it runs on worker threads, ${how}.`;
}

function aliased(expression: Expression, { name }: Attribute): string {
  const text = expressionText(expression);
  return text === name ? text : `${text} AS ${name}`;
}

function ordering(keys: readonly SortKey[]): string {
  return list(
    keys.map((key) => `${expressionText(key.expression)} ${key.ascending ? "ASC" : "DESC"}`),
  );
}

function texts(expressions: readonly Expression[]): string {
  return list(expressions.map((expression) => expressionText(expression)));
}

function list(items: readonly string[]): string {
  return `[${items.join(", ")}]`;
}
