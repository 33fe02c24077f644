import * as types from "node:util/types";

/**
 * What an object is, in any realm. A `record` is an object literal and an `instance` is of a
 * user's class. `opaque` is all whose content cannot be read, such as a promise or a proxy.
 */
export type ObjectKind =
  | "record"
  | "instance"
  | "array"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "typed"
  | "buffer"
  | "opaque";

/** What an object's prototype says of it. */
export interface Lineage {
  readonly kind: ObjectKind;
  /** False for a user's class, even one that extends `Map` or `Array`. */
  readonly builtIn: boolean;
}

const KINDS = new Map<string, ObjectKind>([
  ["Object", "record"],
  ["Array", "array"],
  ["Map", "map"],
  ["Set", "set"],
  ["Date", "date"],
  ["RegExp", "regexp"],
  ["ArrayBuffer", "buffer"],
]);

const RECORD: Lineage = { kind: "record", builtIn: true };
const OPAQUE: Lineage = { kind: "opaque", builtIn: false };
const lineages = new WeakMap<object, Lineage>();

/** Costs one look-up by prototype. */
export function lineageOf(value: object): Lineage {
  if (types.isProxy(value)) return OPAQUE;
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (prototype === null || prototype === Object.prototype) return RECORD;
  let lineage = lineages.get(prototype);
  if (!lineage) lineages.set(prototype, (lineage = classify(prototype)));
  return lineage;
}

/** The class whose `prototype` this is, if it is one. */
export function classOfPrototype(prototype: object): Callable | undefined {
  const Class: unknown = Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
  return typeof Class === "function" && Class.prototype === prototype
    ? (Class as Callable)
    : undefined;
}

/** Any function or class. */
export type Callable = (...args: never[]) => unknown;

export function sourceOf(fn: Callable): string {
  return Function.prototype.toString.call(fn);
}

/** Whether `fn` has no source: it is built in, bound or a proxy. */
export function isNative(fn: Callable): boolean {
  return /^function [^(]*\(\) \{\s*\[native code\]\s*\}$/.test(sourceOf(fn));
}

export function isObject(value: unknown): value is object {
  return typeof value === "function" || (typeof value === "object" && value !== null);
}

function classify(prototype: object): Lineage {
  const Class = classOfPrototype(prototype);
  if (Class && isNative(Class)) {
    const typed = "BYTES_PER_ELEMENT" in prototype;
    const kind = typed ? "typed" : KINDS.get(Class.name);
    return kind ? { kind, builtIn: true } : OPAQUE;
  }
  const parent = Object.getPrototypeOf(prototype) as object | null;
  const { kind } = parent === null ? RECORD : classify(parent);
  if (kind !== "record" && kind !== "instance") return { kind, builtIn: false };
  // Iterators and Node's own classes, such as URL, have a tag and keep their state out of sight.
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  return tag?.writable === false ? OPAQUE : { kind: "instance", builtIn: false };
}
