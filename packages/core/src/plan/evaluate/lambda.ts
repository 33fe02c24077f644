import {
  concatVectors,
  IntegerType,
  numberVector,
  selectAll,
  splitBatch,
  takeVector,
  vectorOf,
  type NumberVector,
  type Selection,
  type Vector,
} from "../../data";
import {
  definitionOf,
  type BoundScalar,
  type Kernel,
  type LambdaKernel,
  type UserFunction,
} from "../../functions";
import { attributeFor } from "../build";
import { canFail } from "../can-fail";
import { sameExpression } from "../equality";
import {
  newAttribute,
  type Attribute,
  type Call,
  type Expression,
  type Lambda,
  type Variable,
} from "../expression";
import { isDeterministic } from "../properties";
import { mapChildren, someExpression } from "../traverse";
import { compileExpression } from "./compile-expression";
import { bindScalar, type Evaluation } from "./evaluator";

/** Each element gets a copy of the lists of its row that the body reads: about this many items at a time. */
const MOST_COPIED = 2 ** 22;

/** Prepares a lambda for batches whose columns are `layout`. Its body runs on the elements of many rows at once. */
export function compileLambda(
  lambda: Lambda,
  layout: readonly Attribute[],
  { settings }: Evaluation,
): (selection: Selection) => LambdaKernel {
  const variables = lambda.variables.map((variable) => attributeFor(variable.name, variable));
  const row = newAttribute("row", IntegerType, false);
  const [copied, indexed]: Expression[][] = [[], []];
  const copies: Attribute[] = [];
  let lists: Vector[] = [];

  const lower = (node: Expression, visible: readonly Variable[]): Expression => {
    if (node.kind === "variable")
      return visible.some(({ id }) => id === node.id)
        ? variables[lambda.variables.findIndex(({ id }) => id === node.id)]
        : node;
    if (node.kind === "lambda") {
      const unshadowed = visible.filter(({ id }) => !node.variables.some((own) => own.id === id));
      return { ...node, body: lower(node.body, unshadowed) };
    }
    if (isOfRow(node)) {
      const known = copied.findIndex((other) => sameExpression(other, node));
      return copies[known] ?? (copied.push(node), copies[copies.push(attributeFor("", node)) - 1]);
    }
    const lookUp =
      node.kind === "call" &&
      node.args.length === 2 &&
      isOfRow(node.args[0]) &&
      bindScalar(node, settings).lookUp;
    if (!lookUp) return mapChildren(node, (child) => lower(child, visible));
    const list = indexed.push(node.args[0]) - 1;
    const kernel: Kernel = ([rows, indexes]) =>
      lookUp(lists[list], indexes, (rows as NumberVector).values);
    return callOfKernel(node, kernel, [row, lower(node.args[1], visible)]);
  };

  const body = compileExpression(
    lower(lambda.body, lambda.variables),
    [row, ...variables, ...copies],
    { settings },
  );
  const [readCopied, readIndexed] = [copied, indexed].map((parts) =>
    parts.map((part) => compileExpression(part, layout, { settings })),
  );
  return (selection) => {
    const columns = readCopied.map((read) => read(selection));
    lists = readIndexed.map((read) => read(selection));
    const step = Math.ceil(MOST_COPIED / Math.max(1, ...columns.map(longestList)));
    return (rows, values) => {
      if (rows.length === 0) return vectorOf(lambda.type, []);
      const parts = splitBatch(
        { length: rows.length, columns: [numberVector(rows), ...values] },
        step,
      );
      const results = Array.from(parts, ({ length, columns: given }) => {
        const owners = (given[0] as NumberVector).values as Int32Array;
        return body(
          selectAll({
            length,
            columns: [...given, ...columns.map((column) => takeVector(column, owners))],
          }),
        );
      });
      return concatVectors(results);
    };
  };
}

/** Whether it can be computed once for a row, whatever elements the row has. */
function isOfRow(node: Expression): boolean {
  return (
    node.kind !== "literal" &&
    !someExpression(node, ({ kind }) => kind === "variable" || kind === "lambda") &&
    !canFail(node) &&
    isDeterministic(node)
  );
}

/** A call that takes the place of `original`. Like a user's function, it is never folded or remembered. */
function callOfKernel(original: Call, kernel: Kernel, args: readonly Expression[]): Call {
  const { type, nullable } = original;
  const bind = (): BoundScalar => ({ inputs: args.map((arg) => arg.type), type, nullable, kernel });
  const definition = { ...definitionOf(original.callee, "scalar"), bind };
  return {
    ...original,
    callee: { kind: "user", definition, recipe: { code: kernel } } as unknown as UserFunction,
    args,
  };
}

function longestList(vector: Vector): number {
  if (vector.kind === "struct") return Math.max(0, ...vector.children.map(longestList));
  if (vector.kind !== "list") return 1;
  let longest = 0;
  for (let i = 0; i < vector.length; i++)
    longest = Math.max(longest, vector.offsets[i + 1] - vector.offsets[i]);
  return longest * Math.max(1, longestList(vector.child));
}
