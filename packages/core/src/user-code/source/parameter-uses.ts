import type { Callable } from "../values/object-kind";
import { outerValue } from "./captured";
import { scopedTree } from "./scoped-tree";
import { UseTracer } from "./trace-uses";
import { ESCAPE, type Use, type Uses } from "./use";

const known = new WeakMap<Callable, readonly Uses[]>();

/** What `fn` does with its argument at `index`. */
export function parameterUses(fn: Callable, index: number): Uses {
  const tree = scopedTree(fn);
  if (tree === undefined || !("params" in tree.root)) return ESCAPE;
  const { params } = tree.root;
  const gathers = params.some(({ type }) => type === "RestElement");
  if (
    gathers ||
    tree.references.some(({ identifier }) => ["arguments", "eval"].includes(identifier.name))
  )
    return ESCAPE;
  if (!known.has(fn)) {
    const tracer = new UseTracer(tree);
    known.set(
      fn,
      params.map((param) => tracer.patternUses(param)),
    );
  }
  return known.get(fn)![index] ?? [];
}

/** The function that `fn` passes a value to, and what that does with it. */
export function followArgument(fn: Callable, use: Use & { kind: "argument" }): [Callable, Uses] {
  const { root } = scopedTree(fn)!;
  const isRecursive =
    "id" in root && root.id?.type === "Identifier" && root.id.name === use.callee.join(".");
  const callee = isRecursive ? fn : outerValue(fn, use.callee)?.value;
  if (typeof callee !== "function") return [fn, ESCAPE];
  return [callee as Callable, parameterUses(callee as Callable, use.index)];
}

/** All that `fn` and its helpers do with its argument at `index` or, if `deep`, with any part of it. */
export function allUses(fn: Callable, index: number, deep: boolean): Use[] {
  const found = new Map<Use, Callable>();
  const add = (owner: Callable, uses: Uses): void => uses.forEach((use) => found.set(use, owner));
  add(fn, parameterUses(fn, index));
  for (const [use, owner] of found) {
    if (use.kind === "argument") add(...followArgument(owner, use));
    if ("then" in use && (deep || use.kind === "alias")) add(owner, use.then);
    if (deep && use.kind === "method") add(owner, use.callback?.flat() ?? ESCAPE);
  }
  // What a helper returns goes on to places that are not followed.
  return [...found].flatMap(([use, owner]) => {
    if (use.kind === "alias" || use.kind === "argument") return [];
    return use.kind === "escape" && owner !== fn ? ESCAPE : [use];
  });
}
