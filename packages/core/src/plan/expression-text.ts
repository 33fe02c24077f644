import { DEFAULT_TUNING, type Settings } from "../base";
import { innerTypes, isNested, textFormatter, typeName, type DataType, type Value } from "../data";
import { findBuiltIn } from "../functions";
import type { AggregateCall, Call, Expression, WindowFunctionCall } from "./expression";

type AnyCall = Call | AggregateCall | WindowFunctionCall;

const IN_UTC: Settings = { timeZone: "UTC", threads: 1, memoryLimit: 0, tuning: DEFAULT_TUNING };
const LONGEST_LITERAL = 80;

/** An expression as `explain()` prints it: implicit casts shown, strings quoted, instants in UTC. */
export function expressionText(node: Expression | AggregateCall | WindowFunctionCall): string {
  switch (node.kind) {
    case "attribute":
    case "parameter":
    case "variable":
      return node.name;
    case "lambda":
      return `(${node.variables.map(expressionText).join(", ")}) -> ${expressionText(node.body)}`;
    case "literal":
      return constantText(node.value, node.type);
    case "cast":
      return castText(expressionText(node.input), node.type, node.orNull);
    case "and":
    case "or":
      return `(${expressionText(node.left)} ${node.kind.toUpperCase()} ${expressionText(node.right)})`;
    case "case":
      return caseText(
        node.branches.map(({ when, then }) => [expressionText(when), expressionText(then)]),
        expressionText(node.otherwise),
      );
    case "coalesce":
      return `coalesce(${node.args.map(expressionText).join(", ")})`;
    case "field": {
      const { type } = node.input;
      const name = type.kind === "struct" ? type.fields[node.index].name : node.index;
      return `${expressionText(node.input)}.${name}`;
    }
    case "subquery":
      return `subquery(${node.args.map(expressionText).join(", ")})`;
    default:
      return callText(node);
  }
}

/** A constant as it prints in a column's name, where a string has no quotes. */
export function literalText(value: Value, type: DataType, settings: Settings): string {
  if (value === null) return "NULL";
  if (type.kind === "binary") {
    return `X'${Buffer.from(value as Uint8Array)
      .toString("hex")
      .toUpperCase()}'`;
  }
  const text = textFormatter(type, settings, "cast")(value);
  const isTime = type.kind === "date" || type.kind.startsWith("timestamp");
  return isTime ? `${type.kind.toUpperCase()} '${text}'` : text;
}

/** A type as SQL spells it, such as `ARRAY<STRUCT<id: BIGINT>>`. */
export function sqlTypeText(type: DataType, nameText = (name: string): string => name): string {
  const inner = innerTypes(type).map((part) => sqlTypeText(part, nameText));
  if (type.kind === "struct")
    return `STRUCT<${type.fields.map((f, i) => `${nameText(f.name)}: ${inner[i]}`).join(", ")}>`;
  return isNested(type)
    ? `${type.kind.toUpperCase()}<${inner.join(", ")}>`
    : typeName(type).toUpperCase();
}

/** The same with odd names in backticks, so that it can be parsed again. */
export function ddlText(type: DataType): string {
  return sqlTypeText(type, (name) =>
    /^[a-z_]\w*$/i.test(name) ? name : `\`${name.replaceAll("`", "``")}\``,
  );
}

export function castText(input: string, type: DataType, orNull: boolean): string {
  return `${orNull ? "TRY_CAST" : "CAST"}(${input} AS ${sqlTypeText(type)})`;
}

export function caseText(branches: readonly (readonly string[])[], otherwise?: string): string {
  const whens = branches.map(([when, then]) => ` WHEN ${when} THEN ${then}`).join("");
  return `CASE${whens}${otherwise === undefined ? "" : ` ELSE ${otherwise}`} END`;
}

/** Adds an aggregate's `DISTINCT` and `FILTER` to the text of its plain call. */
export function aggregateText(call: string, distinct: boolean, filter?: string): string {
  const text = distinct ? call.replace("(", "(DISTINCT ") : call;
  return filter === undefined ? text : `${text} FILTER (WHERE ${filter})`;
}

function constantText(value: Value, type: DataType): string {
  const whole = literalText(value, type, IN_UTC);
  const text = whole.length > LONGEST_LITERAL ? `${whole.slice(0, LONGEST_LITERAL)}...` : whole;
  return typeof value === "string" ? `'${text}'` : text;
}

function callText(call: AnyCall): string {
  const { callee, signature } = call;
  const definition = typeof callee === "string" ? findBuiltIn(callee)! : callee.definition;
  // Binding may have used up constants, and then only the signature has every argument.
  const complete = call.args.length === signature.args.length;
  const args = complete ? call.args.map(expressionText) : signature.args.map((arg) => arg.label);
  const text = definition.label?.(args, signature) ?? `${definition.name}(${args.join(", ")})`;
  if (call.kind !== "aggregate") return text;
  return aggregateText(text, call.distinct, call.filter && expressionText(call.filter));
}
