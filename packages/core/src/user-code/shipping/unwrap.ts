import { FoldframeError } from "../../base";
import { compile, Encoders, StructField } from "../../data";
import { noteOuterValues } from "../reach";
import { compilerHelper } from "../source/compiler-helpers";
import { BASE_CLASS } from "../source/function-facts";
import type { CodeItem, Composite, FieldItem, Item } from "./item";

type Factory = (this: unknown) => [made: object, link: (values: unknown[]) => void];

/** Makes the value that `root` stands for. Each is made empty first, so cycles do no harm. */
export function unwrap(root: Item): unknown {
  const made = new Map<Composite, unknown>();
  const unfilled: (() => void)[] = [];

  function valueOf(item: Item): unknown {
    if (typeof item !== "object" || item === null) return item;
    if (!made.has(item)) made.set(item, make(item));
    return made.get(item);
  }

  function later<T>(empty: T, fill: (empty: T) => void): T {
    unfilled.push(() => fill(empty));
    return empty;
  }

  function make(item: Composite): unknown {
    switch (item.kind) {
      case "data":
        return item.value;
      case "type":
        return StructField("", item.type).dataType;
      case "decimal encoder":
        return Encoders.decimal;
      case "array":
        return later<unknown[]>([], (array) => item.items.forEach((x) => array.push(valueOf(x))));
      case "set":
        return later(new Set(), (set) => item.items.forEach((x) => set.add(valueOf(x))));
      case "map":
        return later(new Map(), (map) => {
          const parts = item.items.map(valueOf);
          for (let i = 0; i < parts.length; i += 2) map.set(parts[i], parts[i + 1]);
        });
      case "object": {
        const prototype = item.prototype === undefined ? Object.prototype : valueOf(item.prototype);
        return later(Object.create(prototype as object | null) as object, (object) => {
          for (const field of item.fields)
            Object.defineProperty(object, field.name, describe(field));
        });
      }
      case "code":
        return makeCode(item);
      case "global":
        return item.path.reduce<unknown>(
          (owner, name) => Reflect.get(owner as object, name),
          globalThis,
        );
      case "name":
        return named(leftBehind(item.name), item.name);
    }
  }

  function describe({ name, form, item }: FieldItem): PropertyDescriptor {
    const common = { enumerable: form === "value" || form === "getter", configurable: true };
    if (form === "left") return { ...common, get: leftBehind(name) };
    if (form.endsWith("getter")) return { ...common, get: valueOf(item) as () => unknown };
    return { ...common, value: valueOf(item), writable: true };
  }

  function makeCode({
    name,
    text,
    isMethod,
    helpers,
    bindings,
    statics,
    self,
    home,
  }: CodeItem): unknown {
    const given = Object.fromEntries(helpers.map((helper) => [helper, compilerHelper(helper)]));
    const base = bindings.find(([variable]) => variable === BASE_CLASS);
    if (base) given[BASE_CLASS] = valueOf(base[1]);
    // Classes may name each other, so these variables get their values once all exist.
    const linked = bindings.filter((binding) => binding !== base);
    const variables = linked.map(([variable]) => variable).join(", ");
    const body = `let [${variables}] = [];
      return function () { return [${text}, (__values) => { [${variables}] = __values; }]; };`;
    const [result, link] = compile<Factory>(body, given).call(valueOf(self));
    const fn = isMethod ? (result as { method: object }).method : result;
    Object.assign(fn, Object.fromEntries(statics));
    unfilled.push(() => {
      const values = linked.map(([, item]) => valueOf(item));
      link(values);
      noteOuterValues(fn, values);
    });
    // A method's `super` is the prototype of the object that it is written in.
    if (home) Object.setPrototypeOf(result, Object.getPrototypeOf(valueOf(home)) as object);
    return named(fn, name);
  }

  const value = valueOf(root);
  for (const fill of unfilled) fill();
  return value;
}

function named(fn: object, value: string): object {
  return Object.defineProperty(fn, "name", { value, configurable: true });
}

function leftBehind(name: string): () => never {
  const refuse = (): never => {
    throw new FoldframeError(
      "INTERNAL_ERROR",
      `${JSON.stringify(name)} was not sent to this worker, as no code seemed to use it. ` +
        "Please report this; .fromModule() avoids it.",
    );
  };
  noteOuterValues(refuse, []);
  return refuse;
}
