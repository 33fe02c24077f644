import { FoldframeError } from "../../../base";
import { IntegerType, typeName, type DataType } from "../../../data";
import { newAttribute, ONE_ROW, type Attribute } from "../../../plan";
import type { CallTerm, Term } from "../../syntax/term";
import type { Context } from "../context";
import { callBuiltIn, checkArity } from "./bind";
import { builtInName, checkClauses } from "./calls";
import { fieldAt } from "./extract";
import type { Resolved, Scope } from "./scope";
import { stackRows } from "./stack";
import { resolveList } from "./stars";

/** A function that makes rows from a collection. */
export interface Generator {
  readonly name: string;
  readonly parameters: string;
  readonly summary: string;
  readonly withPosition?: boolean;
  /** The elements are structs, and each field becomes a column. */
  readonly spreads?: boolean;
  readonly outer?: boolean;
  /** Makes the collection, where that is not the one argument. */
  readonly collect?: (args: readonly Resolved[], context: Context) => Resolved;
}

const INNER_GENERATORS: readonly Generator[] = [
  {
    name: "explode",
    parameters: "collection",
    summary: "A row for each element of an array or entry of a map.",
  },
  {
    name: "posexplode",
    parameters: "collection",
    summary: "A row for each element of an array or entry of a map, with its position.",
    withPosition: true,
  },
  {
    name: "inline",
    parameters: "structs",
    summary: "A row for each struct in an array, with a column for each field.",
    spreads: true,
  },
];

const EXPLODERS: readonly Generator[] = INNER_GENERATORS.flatMap((inner) => [
  inner,
  {
    ...inner,
    name: `${inner.name}_outer`,
    summary: `As ${inner.name}, but a null or empty collection gives one row of nulls.`,
    outer: true,
  },
]);

export const GENERATORS: readonly Generator[] = [
  ...EXPLODERS,
  {
    name: "stack",
    parameters: "n, value, ...",
    summary: "The values dealt into n rows, with nulls to fill the last.",
    spreads: true,
    collect: stackRows,
  },
  {
    name: "json_tuple",
    parameters: "json, field, ...",
    summary: "One row with the text of each of these fields of a JSON object.",
    spreads: true,
    collect: (args, context) => ({
      expression: callBuiltIn("json_tuple_row", args, context),
      label: args.map((arg) => arg.label).join(", "),
    }),
  },
];

export function generatorIn(term: Term, context: Context): Generator | undefined {
  if (term.kind !== "call") return undefined;
  const name = builtInName(term, context);
  return GENERATORS.find((generator) => generator.name === name);
}

/** The columns that a call of `generator` makes, under `names` if there are any. */
export function resolveGenerator(
  generator: Generator,
  term: CallTerm,
  names: readonly string[],
  scope: Scope,
): Resolved[] {
  const { name, withPosition = false, spreads = false, outer = false } = generator;
  checkClauses(term, name);
  const args = resolveList(term.args, scope);
  checkArity(name, generator.collect ? [2, Infinity] : [1, 1], args.length);
  const { expression: collection, label } = generator.collect?.(args, scope.context) ?? args[0];
  const { type } = collection;
  const elements = elementsOf(type, outer);
  const struct =
    type.kind === "array" && type.elementType.kind === "struct" ? type.elementType : undefined;
  if (elements === undefined || (spreads && !struct)) {
    const wanted = spreads ? "an array of structs" : "an array or a map";
    const detail = `${name} needs ${wanted}, but "${label}" is ${typeName(type)}.`;
    throw new FoldframeError("DATATYPE_MISMATCH.UNEXPECTED_INPUT_TYPE", detail);
  }
  const output = withPosition ? [newAttribute("pos", IntegerType, outer), ...elements] : elements;
  scope.deferred.add(
    { kind: "explode", input: ONE_ROW, collection, kept: [], withPosition, outer, output },
    output,
  );
  const columns = spreads
    ? struct!.fields.map((field, i) => ({ expression: fieldAt(output[0], i), label: field.name }))
    : output.map((attribute) => ({ expression: attribute, label: attribute.name }));
  if (names.length > 0 && names.length !== columns.length) {
    throw new FoldframeError(
      "UDTF_ALIAS_NUMBER_MISMATCH",
      `${name}(${label}) makes the columns ${columns.map((column) => column.label).join(", ")}, ` +
        `so it takes ${columns.length} names, not ${names.length}.`,
    );
  }
  return columns.map((column, i) => ({ ...column, name: names[i] ?? column.label }));
}

function elementsOf(type: DataType, outer: boolean): Attribute[] | undefined {
  if (type.kind === "array")
    return [newAttribute("col", type.elementType, outer || type.containsNull)];
  if (type.kind !== "map") return undefined;
  return [
    newAttribute("key", type.keyType, outer),
    newAttribute("value", type.valueType, outer || type.valueContainsNull),
  ];
}
