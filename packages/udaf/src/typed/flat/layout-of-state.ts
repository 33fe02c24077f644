import { isNumeric, type AnyEncoder } from "@foldframe/core/data";
import {
  findMember,
  isObject,
  lineageOf,
  privateFieldsOf,
  userPrototypeOf,
} from "@foldframe/core/user-code";
import { blankClass } from "../source-writer";
import { flatLayoutOf, LEAF, type FlatLayout, type LeafKind, type Structure } from "../structure";

/** Past this many numbers, making the state anew for each row costs more than keeping it live. */
const MOST_LEAVES = 32;

/** How `zero`, and states like it, fit in a few doubles. `encoder` says which must be whole numbers. */
export function layoutOfState(
  zero: unknown,
  encoder: AnyEncoder | undefined,
): FlatLayout | undefined {
  const leaves: LeafKind[] = [];
  const seen = new Set<object>();
  const visit = (value: unknown, given: AnyEncoder | undefined): Structure | undefined => {
    if (!isObject(value)) {
      const leaf = leafOf(value, given);
      return leaf && leaves.push(leaf) <= MOST_LEAVES ? LEAF : undefined;
    }
    if (seen.has(value) || !isOrdinary(value)) return undefined;
    seen.add(value);
    const names = Object.keys(value);
    const shape = given?.shape;
    const parts: Structure[] = [];
    for (const [i, name] of names.entries()) {
      const field =
        shape && "fields" in shape
          ? shape.fields["names" in shape ? shape.names.indexOf(name) : i]
          : undefined;
      const part = visit((value as Record<string, unknown>)[name], field);
      if (part === undefined) return undefined;
      parts.push(part);
    }
    if (Array.isArray(value)) return { kind: "tuple", parts };
    const prototype = userPrototypeOf(value);
    const Class = blankClass(prototype ?? Object.prototype, names);
    // V8 drops a loop's code each time that a field gets a wider kind of value. This shows it the widest.
    const blanks = names.filter((name) => (Reflect.get(value, name) ?? null) === null);
    if (blanks.length > 0) {
      const sample = Object.assign(new Class(), value);
      for (const name of blanks) Reflect.set(sample, name, 0);
    }
    return { kind: "record", names, parts, Class: prototype && Class };
  };
  const structure = visit(zero, encoder);
  return structure && { structure, leaves };
}

function leafOf(value: unknown, encoder: AnyEncoder | undefined): LeafKind | undefined {
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "number") return (encoder && flatLayoutOf(encoder)?.leaves[0]) ?? "double";
  if (encoder && !isNumeric(encoder.dataType)) return undefined;
  return value === null ? "null" : value === undefined ? "undefined" : undefined;
}

/** Whether `object` is some fields and no more, so that assigning them to a blank one makes it again. */
function isOrdinary(object: object): boolean {
  const { kind, builtIn } = lineageOf(object);
  const prototype = Object.getPrototypeOf(object) as object | null;
  const names = Object.keys(object);
  const isList =
    kind === "array" &&
    builtIn &&
    (object as unknown[]).length === names.length &&
    names.at(-1) === String(names.length - 1);
  if (typeof object === "function" || prototype === null || names.length === 0) return false;
  if (!isList && kind !== "record" && kind !== "instance") return false;
  return (
    Object.isExtensible(object) &&
    Reflect.ownKeys(object).length === names.length + Number(isList) &&
    names.every(
      (name) =>
        Object.getOwnPropertyDescriptor(object, name)!.writable &&
        !findMember(userPrototypeOf(object), name),
    ) &&
    privateFieldsOf(prototype).length === 0
  );
}
