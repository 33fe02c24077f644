import { describeValue } from "../../base";
import { isCallableEncoder, type DataType } from "../../data";
import { compilerHelper } from "../source/compiler-helpers";
import { findMember, isLibraryType, userPrototypeOf } from "../values/members";
import { classOfPrototype, isObject, lineageOf, type Callable } from "../values/object-kind";
import { isPlainData } from "../values/plain-data";
import { globalPathOf } from "./globals";
import type { CodeItem, Composite, DataItem, FieldItem, Item, ObjectItem } from "./item";
import type { Manifest } from "./manifest";
import { Refusal } from "./refusal";

/** Turns `value` into items, leaving out what `manifest` does not list. Throws `Refusal`. */
export function wrap(value: unknown, manifest: Manifest): { root: Item; data: DataItem[] } {
  const made = new Map<object, Composite>();
  const unfilled: (() => void)[] = [];
  const data: DataItem[] = [];

  function itemOf(value: unknown, field: string): Item {
    if (typeof value === "symbol") throw cannotCopy(value, field);
    if (!isObject(value)) return value as Item;
    if (!made.has(value)) {
      const isCode = typeof value === "function";
      made.set(value, isCode ? functionItem(value as Callable) : objectItem(value, field));
    }
    return made.get(value);
  }

  function objectItem(object: object, field: string): Composite {
    if (isPlainData(object)) return data[data.push({ kind: "data", value: object }) - 1];
    const { kind, builtIn } = lineageOf(object);
    if (kind === "record" || kind === "instance") {
      return isLibraryType(object)
        ? { kind: "type", type: object as DataType }
        : recordItem(object);
    }
    const isCollection = builtIn && (kind === "array" || kind === "set" || kind === "map");
    const indexes = kind === "array" ? (object as unknown[]).length : 0;
    if (!isCollection || Object.keys(object).length !== indexes) throw cannotCopy(object, field);
    const items: Item[] = [];
    const parts = [...(object as Iterable<unknown>)].flat(kind === "map" ? 1 : 0);
    unfilled.push(() => parts.forEach((part) => items.push(itemOf(part, field))));
    return { kind, items };
  }

  function recordItem(object: object): ObjectItem {
    const item: ObjectItem = { kind: "object", fields: [] };
    unfilled.push(() => {
      const prototype = userPrototypeOf(object);
      if (Object.getPrototypeOf(object) === null) item.prototype = null;
      else if (prototype) item.prototype = itemOf(prototype, "prototype");
      const settled = manifest.settled.get(object) ?? new Map<string, unknown>();
      for (const name of new Set([...Object.getOwnPropertyNames(object), ...settled.keys()])) {
        item.fields.push(fieldItem(object, name, settled));
      }
    });
    return item;
  }

  function fieldItem(object: object, name: string, settled: Map<string, unknown>): FieldItem {
    const form = Object.prototype.propertyIsEnumerable.call(object, name) ? "value" : "hidden";
    if (settled.has(name)) return { name, form, item: itemOf(settled.get(name), name) };
    const { value, get } = findMember(object, name)!;
    if (name === "constructor" && classOfPrototype(object)) {
      return { name, form, item: { kind: "name", name: (value as Callable).name } };
    }
    const isFlag = !get && (typeof value === "boolean" || value === undefined);
    if (!isFlag && !manifest.needs(object, name)) return { name, form: "left" };
    if (!get) return { name, form, item: itemOf(value, name) };
    return { name, form: form === "value" ? "getter" : "hidden getter", item: itemOf(get, name) };
  }

  function functionItem(fn: Callable): Composite {
    if (isCallableEncoder(fn)) return { kind: "decimal encoder" };
    const { name } = fn;
    const code = manifest.code.get(fn);
    const path = globalPathOf(fn);
    if (!code) return path ? { kind: "global", path } : { kind: "name", name };
    const { text, form, outer } = code.facts;
    const helpers = [...outer.keys()].filter(
      (name) => compilerHelper(name) && !code.bindings.has(name),
    );
    const isMethod = form === "method";
    const item: CodeItem = {
      kind: "code",
      name,
      text,
      isMethod,
      helpers,
      bindings: [],
      statics: [],
    };
    unfilled.push(() => {
      for (const [name, value] of code.bindings) item.bindings.push([name, itemOf(value, name)]);
      for (const [name, value] of manifest.settled.get(fn) ?? [])
        item.statics.push([name, itemOf(value, name)]);
      item.self = itemOf(code.self, name);
      item.home = itemOf(code.home, name);
    });
    return item;
  }

  const root = itemOf(value, "value");
  for (const fill of unfilled) fill();
  return { root, data };
}

function cannotCopy(value: unknown, field: string): Refusal {
  return new Refusal(
    `the field \`${field}\` holds ${describeValue(value)}, which cannot be copied to another thread`,
    "make it plain data",
  );
}
