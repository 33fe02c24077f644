import { describeThrown, FoldframeError } from "../../base";
import type { Recipe, UserFunction } from "../../functions";
import type { Runtime } from "../../plan";
import {
  differenceOf,
  fieldDataOf,
  forgetCaptured,
  likenessOf,
  loadExport,
  loadPristine,
  patchUsedBy,
  sourceOf,
  type Likeness,
} from "../../user-code";

/** A function as a worker would import it, or why that may not be the function in hand. */
export type ModuleCopy = { readonly copy?: UserFunction } | { readonly reason: string };

/** Mistakes in naming the export. A worker reports them. */
const MISTAKES = [
  "PATH_NOT_FOUND",
  "CANNOT_LOAD_FUNCTION_CLASS",
  "INVALID_AGGREGATE",
  "INVALID_UDF",
];

export function isMisnamedExport(error: unknown): boolean {
  return error instanceof FoldframeError && MISTAKES.includes(error.code);
}

/** By the code in hand: when it was first said to come from a module. */
const firstNamed = new WeakMap<object, number>();
/** By the export: how it was before anything ran. */
const untouched = new WeakMap<object, Likeness | undefined>();
/** By the code in hand: how a trial left it, which may have filled a cache. */
const tried = new WeakMap<object, Likeness | undefined>();

/** Loads the module of `fn` afresh on this thread, and compares. There is no `copy` if none may be run here. */
export function moduleCopy({ recipe }: UserFunction, runtime: Runtime): ModuleCopy {
  const [code, module] = [recipe.code as object, recipe.module!];
  firstNamed.set(code, Math.min(firstNamed.get(code) ?? Infinity, module.namedAt ?? Infinity));

  let copy: UserFunction;
  try {
    const { exported, edited } = loadPristine(module, firstNamed.get(code)!);
    if (edited) return { reason: `${edited} has been edited since the function was made.` };
    copy = runtime.revivers[recipe.flavor]({ ...recipe, code: exported } as Recipe<never>);
  } catch (error) {
    if (isMisnamedExport(error)) return {};
    return { reason: `a worker could not load its module: ${describeThrown(error)}` };
  }
  const inHand = likenessOf(code);
  if (inHand === undefined) {
    return {
      reason:
        "it cannot be compared with its module's export: Node has no inspector here, or it reaches too much code or data.",
    };
  }
  const copied = copy.recipe.code as object;
  if (!untouched.has(copied)) untouched.set(copied, likenessOf(copied));
  const [expected, afterTrial] = [untouched.get(copied), tried.get(code)];
  const difference = expected ? differenceOf(inHand, expected) : "its size";
  if (difference && !(afterTrial && !differenceOf(inHand, afterTrial))) {
    return {
      reason: `it differs from the export ${JSON.stringify(module.exportName)} of a new copy of its module, in ${difference}.`,
    };
  }
  const patch = patchUsedBy(inHand.functions);
  if (patch) return { reason: `${patch}.` };
  const mayExit = inHand.functions.some((fn) =>
    /\bprocess\b[^;]*\.(exit|abort|kill)\b/.test(sourceOf(fn)),
  );
  return mayExit ? {} : { copy };
}

/** What a trial has changed in the function in hand does not set it apart from its module. */
export function noteTrial({ recipe }: UserFunction): void {
  if (recipe.module === undefined) return;
  forgetCaptured();
  tried.set(recipe.code as object, likenessOf(recipe.code));
}

/** On a cluster there is no calling thread to fall back to, so only a sure difference counts. */
export function differsFromExport({ recipe }: UserFunction, runtime: Runtime): boolean {
  const exported = runtime.revivers[recipe.flavor]({
    ...recipe,
    code: loadExport(recipe.module!),
  } as Recipe<never>);
  return fieldDataOf(recipe.code) !== fieldDataOf(exported.recipe.code);
}
