// These cursors handle a plain number in a few instructions, and leave all else to `Cursor`. Inlined
// with a constant position, the test of the position is gone too. V8 inlines only so many bytes into
// one loop, so the methods are kept short: a frozen table by position takes the place of branches.
import { canCompile, compile, isIntegral, type DataType, type Vector } from "@foldframe/core/data";
import { BufferCursor, InputCursor } from "./cursors";
import { holdsNumbers, RowStore, type RowLayout } from "./row-store";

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
  const getter = (name: string, positions: number[], result: (k: number) => string): string => {
    const present = (k: number): string =>
      args[k].validity ? ` && this.v${k}[this.at] !== 0` : "";
    const cases = positions.map((k) => `if (i === ${k}${present(k)}) return ${result(k)};`);
    return shortcut(name, "i", cases.join(" "));
  };
  const value = (k: number): string => `this.c${k}[this.at]`;
  const integers = numbers.filter((k) => isIntegral(types[k]));
  return compile(
    `return class extends InputCursor {
      constructor(layout, args) {
        super(layout, args);
        ${numbers.map((k) => `this.c${k} = args[${k}].values; this.v${k} = args[${k}].validity;`).join(" ")}
      }
      ${getter("isNullAt", numbers, () => "false")}
      ${NUMBER_GETTERS.map((name) => getter(name, numbers, value)).join("\n")}
      ${INTEGER_GETTERS.map((name) => getter(name, integers, value)).join("\n")}
    };`,
    { InputCursor },
  );
}

/** What a slot takes without a closer look. `Number.isSafeInteger` would compile to more. */
const ACCEPTS: Partial<Record<DataType["kind"], (value: unknown) => boolean>> = {
  double: (v) => typeof v === "number" && v === v,
  long: (v) => typeof v === "number" && Math.abs(v) < 2 ** 53 && Math.trunc(v) === v,
  integer: (v) => typeof v === "number" && (v | 0) === v,
};

function compileBuffer(types: readonly DataType[], writable: boolean): typeof BufferCursor {
  const byPosition = (entry: (type: DataType, i: number) => unknown): object =>
    Object.freeze(Object.setPrototypeOf(types.map(entry), null) as object);
  // `v >= v` fails for NaN, which stands for any other value, and for a cell that does not exist.
  const getter = (name: string, positions: string, result = "v"): string =>
    shortcut(
      name,
      "i",
      `if (${positions}[i] === i) { const v = this.numbers[this.at + i]; if (v >= v) return ${result}; }`,
    );
  const write = `if (typeof i === "number" && accepts[i]?.(v)) {
    this.numbers[(this.at + i) | 0] = stored[i](v);
    return;
  }`;
  return compile(
    `return class extends BufferCursor {
      ${getter("isNullAt", "cells", "false")}
      ${NUMBER_GETTERS.map((name) => getter(name, "cells")).join("\n")}
      ${INTEGER_GETTERS.map((name) => getter(name, "integers")).join("\n")}
      ${writable ? shortcut("update", "i, v", write) : ""}
    };`,
    {
      BufferCursor,
      cells: byPosition((_, i) => i),
      integers: byPosition((type, i) => (isIntegral(type) ? i : undefined)),
      accepts: byPosition(({ kind }) => ACCEPTS[kind]),
      // Adding 0 turns −0, which no integer type has, into 0.
      stored: byPosition((type) => (isIntegral(type) ? (v: number) => v + 0 : (v: number) => v)),
    },
  );
}

/** A method that tries `statements` first. Calling `super` from it would make it longer. */
function shortcut(name: string, parameters: string, statements: string): string {
  return `${name}(${parameters}) { ${statements} return this.${name}Checked(${parameters}); }
    ${name}Checked(${parameters}) { return super.${name}(${parameters}); }`;
}

export function oneRow(layout: RowLayout, writable: boolean): BufferCursor {
  const store = new RowStore(layout);
  store.reserve(1);
  return openCursor(store, writable);
}
