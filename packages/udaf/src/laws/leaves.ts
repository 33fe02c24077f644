import { isDate, isMap, isSet, isTypedArray } from "node:util/types";

/** A number, or text that stands for anything else. */
export type Leaf = number | string;

/** A value as a flat list. The order of a `Map`, a `Set` and an object's fields is left out. */
export function leavesOf(value: unknown, ancestors: readonly unknown[] = []): Leaf[] {
  if (typeof value === "number") return [value];
  if (typeof value === "function") return ["function"];
  if (typeof value !== "object" || value === null) return [`${typeof value} ${String(value)}`];
  if (isDate(value)) return [`date ${value.getTime()}`];
  if (ancestors.includes(value)) return ["cycle"];
  const inner = (part: unknown): Leaf[] => leavesOf(part, [...ancestors, value]);
  if (Array.isArray(value) || isTypedArray(value)) {
    return ["[", ...Array.from(value as unknown[]).flatMap(inner), "]"];
  }
  const members: unknown[] = isMap(value) || isSet(value) ? [...value] : Object.entries(value);
  const keyed = members.map(inner).map((leaves) => ({ leaves, key: leaves.join() }));
  keyed.sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)));
  return ["{", ...keyed.flatMap(({ leaves }) => leaves), "}"];
}

export function numbersIn(value: unknown): number[] {
  return leavesOf(value).filter((leaf) => typeof leaf === "number");
}
