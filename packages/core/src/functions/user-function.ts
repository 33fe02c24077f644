import type { Encoder } from "../data";
import type { ModuleExport } from "../user-code";
import type { AggregateFunction, ScalarFunction } from "./definition";
import type { SavedForm } from "./saved/forms";

/** All that another thread needs to make a user's function again. */
export interface Recipe<Options = unknown> {
  /** Names the `Reviver` in the runtime. */
  readonly flavor: string;
  /** The user's function, or the object that has the user's methods. */
  readonly code: unknown;
  /** Plain data and encoders. */
  readonly options: Options;
  readonly module?: ModuleExport;
}

/** Makes a function from its recipe. With `module` set, `code` is whatever the module exports. */
export type Reviver = (recipe: Recipe<never>) => UserFunction;

/** A scalar function or an aggregate that runs a user's code. */
export interface UserFunction<
  Definition extends ScalarFunction | AggregateFunction = ScalarFunction | AggregateFunction,
> {
  readonly kind: "user";
  readonly definition: Definition;
  readonly recipe: Recipe;
  /** The same function under another name, as when it is registered. */
  renamed(name: string): UserFunction<Definition>;
  /** The same function, loaded by workers from `module`. */
  located(module: ModuleExport): UserFunction<Definition>;
  /** For an aggregate: the function that saves its states, or the one that merges those. */
  saved?(form: SavedForm): UserFunction<Definition>;
  /**
   * For `toColumn()`: the function that takes a Dataset's whole row. It is then called with one
   * argument for each field of the encoder, or with the only column if the encoder has no fields.
   */
  overRows?(encoder: Encoder<unknown>): UserFunction<Definition>;
}

/** What a call in a plan refers to: a built-in by its name, or a user's function. */
export type Callee = string | UserFunction;

/** The property under which what `udf` and `udaf` return holds its `UserFunction`. */
export const USER_FUNCTION = Symbol.for("foldframe.userFunction");

/** The `UserFunction` behind a result of `udf` or `udaf`, if `value` is one. */
export function userFunctionIn(value: unknown): UserFunction | undefined {
  return (value as { [USER_FUNCTION]?: UserFunction } | null | undefined)?.[USER_FUNCTION];
}

/** Whether two calls run the same code on the same terms, whatever names they go by. */
export function sameCallee(a: Callee, b: Callee): boolean {
  if (typeof a === "string" || typeof b === "string") return a === b;
  if (a.recipe.flavor !== b.recipe.flavor || a.recipe.code !== b.recipe.code) return false;
  const [x, y] = [a, b].map((f) => f.recipe.options as Record<string, unknown>);
  return Object.keys({ ...x, ...y }).every((key) => key === "name" || x[key] === y[key]);
}

export type ReplaceFunction = (fn: UserFunction) => UserFunction;

/** `call` with `replace` applied to its callee, if that is a user's. */
export function mapCallee<Call extends { readonly callee: Callee }>(
  call: Call,
  replace: ReplaceFunction,
): Call {
  return typeof call.callee === "string" ? call : { ...call, callee: replace(call.callee) };
}

/** The distinct functions that `map` passes to its argument. */
export function listFunctions(map: (replace: ReplaceFunction) => unknown): UserFunction[] {
  const found = new Set<UserFunction>();
  map((fn) => (found.add(fn), fn));
  return [...found];
}
