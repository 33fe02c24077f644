import { reachOf } from "./reach";
import { isShared } from "./shared-exports";
import { isCompilerNoise } from "./source/compiler-helpers";
import { scopedTree } from "./source/scoped-tree";
import { UseTracer } from "./source/trace-uses";
import { directUses, type Uses } from "./source/use";
import { isNative, lineageOf, type Callable } from "./values/object-kind";
import { privateFieldsOf } from "./values/private-fields";

const CHANGES = /^(set|add|push|unshift|splice|delete|register)$/;

const known = new WeakMap<object, string | undefined>();

/**
 * Why the instances with this prototype may be more than their fields, if they may. A field that is a
 * handle, to WebAssembly memory or an entry of a table, would be shared by a copy of the fields.
 */
export function hiddenPartOf(prototype: object): string | undefined {
  if (!known.has(prototype)) known.set(prototype, examine(prototype));
  return known.get(prototype);
}

function examine(prototype: object): string | undefined {
  if (privateFieldsOf(prototype).length > 0) return "it has #private fields";
  const { objects, functions, isComplete } = reachOf(prototype);
  const hides =
    [...objects].some(
      (object) =>
        typeof object !== "function" && !isShared(object) && lineageOf(object).kind === "opaque",
    ) || functions.some((fn) => writesOutside(fn) || (!isComplete && namesUnknown(fn)));
  return hides ? "its class may keep part of it elsewhere" : undefined;
}

/** Whether `fn` adds to, or writes by a computed key into, something that an outer variable holds. */
function writesOutside(fn: Callable): boolean {
  const tree = scopedTree(fn);
  if (tree === undefined) return false;
  const tracer = new UseTracer(tree);
  const changes = (uses: Uses, depth: number): boolean =>
    depth > 0 &&
    directUses(uses).some((use) => {
      if (use.kind === "write") return use.name === undefined;
      if (use.kind === "method") return CHANGES.test(use.name ?? "") && use.then.length === 0;
      return use.kind === "member" && changes(use.then, depth - 1);
    });
  return tree.references.some(
    ({ resolved, identifier }) =>
      !resolved && !isCompilerNoise(tree, identifier) && changes(tracer.usesOf(identifier), 3),
  );
}

function namesUnknown(fn: Callable): boolean {
  const references = scopedTree(fn)?.references;
  if (references === undefined) return !isNative(fn);
  return references.some(
    ({ resolved, identifier }) => !resolved && !(identifier.name in globalThis),
  );
}
