// These cursors handle a plain number in a few instructions, and leave all else to `Cursor`. Inlined
// with a constant position, the test of the position is gone too.
import { canCompile, compile, isIntegral, type DataType, type Vector } from "@foldframe/core";
import { BufferCursor, InputCursor } from "./cursors";
import { holdsNumbers, isNumberType, type RowLayout, type RowStore } from "./row-store";

/** By what they depend on, so that a user's method meets one class however often it is used. */
const classes = new Map<string, unknown>();

function classFor<Class>(key: string, make: () => Class): Class {
  if (!classes.has(key)) classes.set(key, make());
  return classes.get(key) as Class;
}

export function openCursor(store: RowStore, writable: boolean): BufferCursor {
  if (!canCompile()) return new BufferCursor(store, writable);
  const key = `${writable} ${store.layout.kinds}`;
  return new (classFor(key, () => compileBuffer(store.layout.types, writable)))(store, writable);
}

export function openInput(layout: RowLayout, args: readonly Vector[]): InputCursor {
  if (!canCompile()) return new InputCursor(layout, args);
  return new (classFor(inputKey(layout, args), () => compileInput(layout, args)))(layout, args);
}

/** Text that is equal for batches whose cursors are of one class. */
export function inputKey({ types, kinds }: RowLayout, args: readonly Vector[]): string {
  const form = (arg: Vector, i: number): string =>
    holdsNumbers(arg, types[i]) ? `${arg.values.BYTES_PER_ELEMENT}${arg.validity ? "?" : ""}` : "";
  return `${kinds} ${args.map(form).join()}`;
}

const NUMBER_GETTERS = ["get", "getAs", "getDouble", "getFloat"];
const INTEGER_GETTERS = ["getLong", "getInt"];

function compileInput({ types }: RowLayout, args: readonly Vector[]): typeof InputCursor {
  const numbers = args.flatMap((arg, i) => (holdsNumbers(arg, types[i]) ? [i] : []));
  const method = (name: string, positions: number[], result: (k: number) => string): string => {
    const present = (k: number): string =>
      args[k].validity ? ` && this.v${k}[this.at] !== 0` : "";
    const shortcuts = positions.map((k) => `if (i === ${k}${present(k)}) return ${result(k)};`);
    return `${name}(i) { ${shortcuts.join(" ")} return super.${name}(i); }`;
  };
  const value = (k: number): string => `this.c${k}[this.at]`;
  const integers = numbers.filter((k) => isIntegral(types[k]));
  return compile(
    `return class extends InputCursor {
      constructor(layout, args) {
        super(layout, args);
        ${numbers.map((k) => `this.c${k} = args[${k}].values; this.v${k} = args[${k}].validity;`).join(" ")}
      }
      ${method("isNullAt", numbers, () => "false")}
      ${NUMBER_GETTERS.map((name) => method(name, numbers, value)).join("\n")}
      ${INTEGER_GETTERS.map((name) => method(name, integers, value)).join("\n")}
    };`,
    { InputCursor },
  );
}

function compileBuffer(types: readonly DataType[], writable: boolean): typeof BufferCursor {
  const cell = "this.numbers[(this.at + i) | 0]";
  const among = (test: (type: DataType) => boolean): string =>
    types.flatMap((type, i) => (test(type) ? [`i === ${i}`] : [])).join(" || ");
  const getter = (name: string, positions: string, result = "v"): string =>
    positions &&
    `${name}(i) {
      if (${positions}) {
        const v = ${cell};
        if (v === v) return ${result};
      }
      return super.${name}(i);
    }`;
  const writes = (kind: string, fits: string, stored: string): string => {
    const positions = among((type) => type.kind === kind);
    const store = `{ ${cell} = ${stored}; return; }`;
    return positions && `if ((${positions}) && ${fits}) ${store}`;
  };
  const update = `update(i, v) {
    ${writes("double", `typeof v === "number" && v === v`, "v")}
    ${writes("long", "isSafeInteger(v)", "v + 0")}
    ${writes("integer", `typeof v === "number" && (v | 0) === v`, "v | 0")}
    super.update(i, v);
  }`;
  const [numbers, integers] = [among(isNumberType), among(isIntegral)];
  return compile(
    `return class extends BufferCursor {
      ${getter("isNullAt", numbers, "false")}
      ${NUMBER_GETTERS.map((name) => getter(name, numbers)).join("\n")}
      ${INTEGER_GETTERS.map((name) => getter(name, integers)).join("\n")}
      ${writable ? update : ""}
    };`,
    { BufferCursor, isSafeInteger: Number.isSafeInteger },
  );
}
