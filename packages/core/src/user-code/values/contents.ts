import * as types from "node:util/types";
import { isObject, lineageOf } from "./object-kind";

/** The keys and values that `object` visibly holds, by turns. No getter is run. */
export function entriesOf(object: object): unknown[] {
  const { kind } =
    typeof object === "function" && !types.isProxy(object) ? { kind: "record" } : lineageOf(object);
  if (kind === "opaque" || kind === "buffer") return [];
  if (kind === "typed" && types.isTypedArray(object))
    return ["buffer", (object as Uint8Array).buffer];
  const entries: unknown[] =
    kind === "date" && types.isDate(object) ? ["time", Date.prototype.getTime.call(object)] : [];
  if (kind === "map" && types.isMap(object))
    Map.prototype.forEach.call(object, (item, key) => entries.push(key, item));
  if (kind === "set" && types.isSet(object))
    Set.prototype.forEach.call(object, (item) => entries.push("item", item));
  for (const key of Object.keys(object))
    entries.push(key, Object.getOwnPropertyDescriptor(object, key)!.value);
  return entries;
}

/** `root` and every object and function inside it, in an order that depends only on their content. */
export function objectsIn(root: unknown): Set<object> {
  const found = new Set(isObject(root) ? [root] : []);
  for (const object of found) {
    if (typeof object === "function") continue;
    for (const part of entriesOf(object)) if (isObject(part)) found.add(part);
  }
  return found;
}

/** The objects and functions that can be reached from both values. */
export function sharedMemory(a: unknown, b: unknown): object[] {
  const inB = objectsIn(b);
  return [...objectsIn(a)].filter((object) => inB.has(object));
}

/** Gives a test of whether anything visible in `objects` has changed since this call. */
export function watchForChange(objects: Iterable<object>): () => boolean {
  const watched = [...objects].filter((object) => typeof object !== "function");
  const contents = (): unknown[] =>
    watched.flatMap((object) =>
      lineageOf(object).kind === "buffer"
        ? Buffer.from(object as ArrayBuffer).toString("latin1")
        : entriesOf(object),
    );
  const before = contents();
  return () => {
    const after = contents();
    return after.length !== before.length || after.some((part, i) => !Object.is(part, before[i]));
  };
}

/** Whether `object` itself cannot change. Freezing does not stop a `Map`, a `Set` or a `Date`. */
export function isFixed(object: object): boolean {
  const { kind } = lineageOf(object);
  return (kind === "record" || kind === "instance" || kind === "array") && Object.isFrozen(object);
}

/** Text that tells a primitive from every other. */
export function primitiveText(value: unknown): string {
  if (typeof value === "string") return `"${value.length}:${value}`;
  return Object.is(value, -0) ? "-0;" : `${(typeof value)[0]}${String(value)};`;
}
