import { lineageOf } from "./object-kind";

/** Objects visited before a walk starts to guard against cycles, which most values never need. */
const UNGUARDED_VISITS = 64;

/** `structuredClone` recurses, and runs out of stack on a long linked list. */
const MAX_DEPTH = 1000;

const { __lookupGetter__: lookUpGetter } = Object.prototype as {
  __lookupGetter__: (this: object, key: string) => unknown;
};

/**
 * Whether `value` means the same after `structuredClone`: at no depth does it hold a function, a
 * symbol, a getter, a hidden field, an object without a prototype or an instance of a user's class.
 */
export function isPlainData(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return isPlainPrimitive(value);
  const pending = [value];
  const depths = [0];
  let seen: Set<object> | undefined;
  for (let visits = 0; pending.length > 0; visits++) {
    const next = pending.pop()!;
    const depth = depths.pop()!;
    if (visits >= UNGUARDED_VISITS) {
      if ((seen ??= new Set()).has(next)) continue;
      seen.add(next);
    }
    if (depth > MAX_DEPTH || !isPlainContainer(next, pending)) return false;
    while (depths.length < pending.length) depths.push(depth + 1);
  }
  return true;
}

/** It is several times quicker than asking for the field's descriptor. */
export function getterOf(object: object, name: string): unknown {
  return lookUpGetter.call(object, name);
}

function isPlainPrimitive(value: unknown): boolean {
  return typeof value !== "function" && typeof value !== "symbol";
}

/** Judges `object` itself, and leaves the objects inside it in `pending`. */
function isPlainContainer(object: object, pending: object[]): boolean {
  const { kind, builtIn } = lineageOf(object);
  if (!builtIn) return false;
  switch (kind) {
    case "record": {
      const names = Object.keys(object);
      if (Object.getPrototypeOf(object) === null) return false;
      if (Object.getOwnPropertyNames(object).length !== names.length) return false;
      if (Object.getOwnPropertySymbols(object).length > 0) return false;
      for (const name of names) {
        if (getterOf(object, name)) return false;
        if (!admit((object as Record<string, unknown>)[name], pending)) return false;
      }
      return true;
    }
    case "array":
      return Object.values(object).every((item) => admit(item, pending));
    case "map":
    case "set":
      for (const [key, item] of (object as Map<unknown, unknown>).entries()) {
        if (!admit(key, pending) || (item !== key && !admit(item, pending))) return false;
      }
      return Object.keys(object).length === 0;
    case "regexp":
      return (object as RegExp).lastIndex === 0;
    case "date":
      return Object.keys(object).length === 0;
    default:
      return true;
  }
}

function admit(value: unknown, pending: object[]): boolean {
  if (typeof value !== "object" || value === null) return isPlainPrimitive(value);
  pending.push(value);
  return true;
}
