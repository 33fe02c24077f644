// A combination is kept as a tree of data over the users' own functions, never as closures over
// them: only so can their source be read and sent to a worker.
import { invalidArgument } from "@foldframe/core/api";
import { requireEncoder, typeName, type AnyEncoder } from "@foldframe/core/data";
import type { Callable } from "@foldframe/core/user-code";
import { legacyInput } from "../adapters/legacy-code";
import { checkDefinition, defaultName } from "../definition";
import type { AggregateOptions } from "../options";

export type Step = (value: unknown) => unknown;

/** A step's function is named after its combinator, since `explain()` calls it by that name. */
export type Tree =
  | { readonly kind: "user"; readonly aggregate: object }
  | { readonly kind: "builtIn"; readonly name: string; readonly input: AnyEncoder }
  | { readonly kind: "mapInput"; readonly inner: Tree; readonly mapInput: Step }
  | { readonly kind: "where"; readonly inner: Tree; readonly where: Step }
  | {
      readonly kind: "mapResult";
      readonly inner: Tree;
      readonly mapResult: Step;
      readonly output: AnyEncoder | undefined;
    }
  | { readonly kind: "orNull"; readonly inner: Tree }
  | { readonly kind: "all"; readonly names: readonly string[]; readonly parts: readonly Tree[] };

/** The only field of a combination. */
export const TREE = "foldframe.combination";

export function treeIn(value: unknown): Tree | undefined {
  return (value as { [TREE]?: Tree } | null | undefined)?.[TREE];
}

/** The tree of a combination, or a leaf for an aggregate of either API. */
export function treeOf(aggregate: unknown): Tree {
  return treeIn(aggregate) ?? { kind: "user", aggregate: checkDefinition(aggregate).code };
}

export function mapInput(inner: Tree, convert: unknown): Tree {
  return { kind: "mapInput", inner, mapInput: requireStep(convert, "mapInput") };
}

export function where(inner: Tree, test: unknown): Tree {
  return { kind: "where", inner, where: requireStep(test, "where") };
}

export function mapResult(tree: Tree, convert: unknown, encoder: unknown): Tree {
  const step = requireStep(convert, "mapResult");
  const output = encoder === undefined ? encoder : requireEncoder(encoder, "outputEncoder");
  return afterInputSteps(tree, (inner) => ({ kind: "mapResult", inner, mapResult: step, output }));
}

export function orNull(tree: Tree): Tree {
  return afterInputSteps(tree, (inner) => ({ kind: "orNull", inner }));
}

/** Steps on input stay outermost, so that `orNull` sees only the rows that every `where` passed. */
function afterInputSteps(tree: Tree, wrap: (inner: Tree) => Tree): Tree {
  if (tree.kind !== "mapInput" && tree.kind !== "where") return wrap(tree);
  return { ...tree, inner: afterInputSteps(tree.inner, wrap) };
}

function requireStep(value: unknown, combinator: string): Step {
  if (typeof value === "function") return value as Step;
  throw invalidArgument(`The argument of ${combinator}`, "a function", value);
}

export function nameOf(tree: Tree): string {
  if (tree.kind === "user") return defaultName(tree.aggregate);
  if (tree.kind === "builtIn") return tree.name;
  return tree.kind === "all" ? "all" : nameOf(tree.inner);
}

/** What the parts of a combination say about the whole. Nothing, for any other aggregate. */
export function impliedOptions(aggregate: object): AggregateOptions {
  const tree = treeIn(aggregate);
  return tree ? optionsOf(tree) : {};
}

function optionsOf(tree: Tree): Pick<AggregateOptions, "input" | "nondeterministic"> {
  switch (tree.kind) {
    case "user": {
      const { api, code } = checkDefinition(tree.aggregate);
      if (api === "typed") return {};
      return { input: legacyInput(code), nondeterministic: code.deterministic === false };
    }
    case "builtIn":
      return { input: tree.input };
    case "mapInput":
      return { ...optionsOf(tree.inner), input: undefined };
    case "all": {
      const parts = tree.parts.map(optionsOf);
      const inputs = parts.map(
        ({ input }) => input && `${typeName(input.dataType)} ${input.nullable}`,
      );
      return {
        input: new Set(inputs).size === 1 ? parts[0].input : undefined,
        nondeterministic: parts.some((part) => part.nondeterministic),
      };
    }
    default:
      return optionsOf(tree.inner);
  }
}

/** The users' aggregates at the ends of `tree`. */
export function userPartsOf(tree: Tree): object[] {
  if (tree.kind === "user" || tree.kind === "builtIn")
    return tree.kind === "user" ? [tree.aggregate] : [];
  return tree.kind === "all" ? tree.parts.flatMap(userPartsOf) : userPartsOf(tree.inner);
}

/** The users' functions that are given the rows of `tree` as they come, and as which parameter. */
export function readersOfInput(tree: Tree): [fn: Callable, index: number][] {
  switch (tree.kind) {
    case "user": {
      const { api, code } = checkDefinition(tree.aggregate);
      return api === "typed" ? [[code.reduce, 1]] : [];
    }
    case "builtIn":
      return [];
    case "mapInput":
      return [[tree.mapInput, 0]];
    case "where":
      return [[tree.where, 0], ...readersOfInput(tree.inner)];
    case "all":
      return tree.parts.flatMap(readersOfInput);
    default:
      return readersOfInput(tree.inner);
  }
}
