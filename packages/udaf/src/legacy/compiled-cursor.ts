import { canCompile, compile, isIntegral, type DataType } from "@foldframe/core";
import { Cursor } from "./cursor";
import { isNumberType, type RowStore } from "./row-store";

/** By the kinds of the fields, so that a user's method meets one class however often it is used. */
const classes = new Map<string, typeof Cursor>();

/**
 * A cursor on `store` whose getters and `update` handle a plain number in a few instructions, and
 * leave all else to `Cursor`. Inlined with a constant position, the test of the position is gone.
 */
export function openCursor(store: RowStore, writable: boolean): Cursor {
  if (!canCompile()) return new Cursor(store, writable);
  const { types } = store.layout;
  const key = `${writable} ${store.step} ${types.map(({ kind }) => kind).join()}`;
  if (!classes.has(key)) classes.set(key, compileCursor(types, writable, store.step));
  return new (classes.get(key)!)(store, writable);
}

function compileCursor(types: readonly DataType[], writable: boolean, step: number): typeof Cursor {
  const cell = `this.numbers[this.at + i${step === 1 ? "" : ` * ${step}`}]`;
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
    `return class extends Cursor {
      ${getter("isNullAt", numbers, "false")}
      ${["get", "getAs", "getDouble", "getFloat"].map((name) => getter(name, numbers)).join("\n")}
      ${["getLong", "getInt"].map((name) => getter(name, integers)).join("\n")}
      ${writable ? update : ""}
    };`,
    { Cursor, isSafeInteger: Number.isSafeInteger },
  );
}
