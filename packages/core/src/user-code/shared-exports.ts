// The exports of the library and of Node's own modules, which every thread has alike.
import { createRequire, isBuiltin } from "node:module";
import { isObject } from "./values/object-kind";

const shared = new WeakSet<object>();

/** How much of Node's list of loaded modules has been noted. */
let noted = 0;

export function noteShared<Exports extends object>(exports: Exports): Exports {
  if (shared.has(exports)) return exports;
  shared.add(exports);
  for (const field of Object.values(Object.getOwnPropertyDescriptors(exports))) {
    if (isObject(field.value)) shared.add(field.value);
  }
  return exports;
}

/** Notes those of Node's modules that the program may have loaded since the last call. */
export function noteNodeModules(): void {
  const { moduleLoadList = [] } = process as { moduleLoadList?: string[] };
  for (const entry of moduleLoadList.slice(noted)) {
    const name = entry.replace("NativeModule ", "");
    if (isBuiltin(name) && !name.startsWith("_"))
      noteShared(createRequire(process.execPath)(name) as object);
  }
  noted = moduleLoadList.length;
  [console, process].forEach(noteShared);
}

export function isShared(value: object): boolean {
  return shared.has(value);
}
