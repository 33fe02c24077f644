/**
 * One thing that source code does with a value; `then` is what it does with the outcome. A `name`
 * is `undefined` when it is computed. What cannot matter, such as `typeof` or `===`, is left out.
 */
export type Use =
  /** It goes where we do not follow: into a call, a container or a result. */
  | { readonly kind: "escape"; readonly isResult?: true }
  /** It is passed to the function at this path from an outer variable. */
  | { readonly kind: "argument"; readonly callee: readonly string[]; readonly index: number }
  /** It is turned into a number or text. */
  | { readonly kind: "coerce" }
  /** It is called with no receiver. */
  | { readonly kind: "call" }
  /** It follows `new` or `instanceof`. */
  | { readonly kind: "construct" }
  | { readonly kind: "write"; readonly name: string | undefined }
  | { readonly kind: "member"; readonly name: string | undefined; readonly then: Uses }
  | MethodUse
  /** If the elements only go into a new array, `copy` is what is done with that. */
  | { readonly kind: "iterate"; readonly then: Uses; readonly copy?: Uses }
  /** As by `Object.keys`, `Object.values` and `Object.entries`. */
  | { readonly kind: "keys" | "values" | "entries"; readonly then: Uses }
  /** It is put in a local variable. Following these may lead round in a circle. */
  | { readonly kind: "alias"; readonly then: Uses };

export interface MethodUse {
  readonly kind: "method";
  readonly name: string | undefined;
  /** What the first argument does with each of its parameters, if it is a function written there. */
  readonly callback: readonly Uses[] | undefined;
  /** 0 if a spread hides it. */
  readonly argumentCount: number;
  readonly then: Uses;
}

export type Uses = readonly Use[];

export const ESCAPE: Uses = [{ kind: "escape" }];
export const COERCE: Uses = [{ kind: "coerce" }];

/** `uses` with each alias replaced by what is done with it. */
export function directUses(uses: Uses): Use[] {
  const all = new Set(uses);
  for (const use of all) if (use.kind === "alias") use.then.forEach((next) => all.add(next));
  return [...all].filter((use) => use.kind !== "alias");
}
