import * as types from "node:util/types";
import { isDataType } from "../../data";
import { classOfPrototype, isNative, isObject, type Callable } from "./object-kind";

/** An own property of the prototypes of the library's base classes, which are never shipped. */
export const LIBRARY_CLASS = Symbol.for("foldframe.libraryClass");

/** A property, and the object or the prototype that has it. */
export interface Member {
  readonly owner: object;
  readonly name: string;
  readonly value?: unknown;
  readonly get?: Callable;
}

/** The prototype of `object`, if a user wrote it. */
export function userPrototypeOf(object: object): object | undefined {
  const prototype = Object.getPrototypeOf(object) as object | null;
  if (prototype === null || Object.hasOwn(prototype, LIBRARY_CLASS)) return undefined;
  const Class = classOfPrototype(prototype);
  return Class && isNative(Class) ? undefined : prototype;
}

/** `object`, and then each prototype of it that a user wrote. */
export function layersOf(object: object | undefined): object[] {
  return object ? [object, ...layersOf(userPrototypeOf(object))] : [];
}

/** The user's classes that `object` is an instance of. */
export function classesOf(object: object): Callable[] {
  return layersOf(object).flatMap((layer) => classOfPrototype(layer) ?? []);
}

/** Finds a member among the layers of `object`, without running a getter. */
export function findMember(object: object | undefined, name: string): Member | undefined {
  for (let owner = object; owner; owner = userPrototypeOf(owner)) {
    const field: { value?: unknown; get?: Callable } | undefined = Object.getOwnPropertyDescriptor(
      owner,
      name,
    );
    if (field) return { owner, name, value: field.value, get: field.get };
  }
  return undefined;
}

/** The names of the members in all layers, but for the `constructor` of a class. */
export function memberNames(object: object): string[] {
  return layersOf(object).flatMap((layer) =>
    Object.getOwnPropertyNames(layer).filter(
      (n) => n !== "constructor" || !classOfPrototype(layer),
    ),
  );
}

/** Whether `value` is one of the library's types, which have methods and never change. */
export function isLibraryType(value: object): boolean {
  return (
    !types.isProxy(value) && "simpleString" in value && Object.isFrozen(value) && isDataType(value)
  );
}

/** Whether `value` is the object by which compiled code reads the exports of a module. */
export function isNamespace(value: object): boolean {
  if (types.isProxy(value) || typeof value === "function") return false;
  if (types.isModuleNamespaceObject(value) || Object.hasOwn(value, "__esModule")) return true;
  // How compilers wrap a CommonJS module.
  return (
    Object.hasOwn(value, "default") &&
    Object.keys(value).every((name) => name === "default" || findMember(value, name)!.get)
  );
}

/** Follows `names` from `root`, unless that would run a getter other than a module's. */
export function valueAtPath(
  root: unknown,
  names: readonly string[],
): { value: unknown } | undefined {
  let value = root;
  for (const name of names) {
    if (!isObject(value) || types.isProxy(value)) return undefined;
    if (!isNamespace(value) && findMember(value, name)?.get) return undefined;
    try {
      value = Reflect.get(value, name);
    } catch {
      return undefined;
    }
  }
  return { value };
}
