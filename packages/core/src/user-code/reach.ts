import { isProxy } from "node:util/types";
import { crc32, typeName, type DataType } from "../data";
import { isShared, noteNodeModules } from "./shared-exports";
import { capturedBy, outerValue } from "./source/captured";
import { isCompilerNoise } from "./source/compiler-helpers";
import { outerPath, scopedTree } from "./source/scoped-tree";
import { keyName, type SyntaxNode } from "./source/syntax-tree";
import { entriesOf, primitiveText } from "./values/contents";
import { isLibraryType, isNamespace, userPrototypeOf, valueAtPath } from "./values/members";
import {
  classOfPrototype,
  isNative,
  isObject,
  lineageOf,
  sourceOf,
  type Callable,
} from "./values/object-kind";

/** All that some code can get at without being given it: its fields, outer variables, and theirs. */
export interface Reach {
  readonly objects: ReadonlySet<object>;
  readonly functions: readonly Callable[];
  /** Each primitive, after the name of its field if it has one. Compilers leave these as they are. */
  readonly data: readonly string[];
  /** False if there is more that could not be seen. */
  readonly isComplete: boolean;
}

const MOST_VALUES = 300_000;
/** Each is parsed once, and its variables are asked for every time. */
const MOST_FUNCTIONS = 600;
const LONGEST_SOURCE = 100_000;

/** The outer values of functions that were made again from a parcel, which need no inspector. */
const rebuilt = new WeakMap<object, readonly unknown[]>();

export function noteOuterValues(fn: object, values: readonly unknown[]): void {
  rebuilt.set(fn, values);
}

/** It does not look into the library, Node's own modules, or built-in prototypes. */
export function reachOf(root: unknown): Reach {
  const objects = new Set<object>();
  const [functions, data]: [Callable[], string[]] = [[], []];
  let isComplete = true;
  const add = (name: string, value: unknown): void => {
    if (isObject(value)) objects.add(value);
    else if (value !== undefined) data.push(`${name} ${primitiveText(value)}`);
  };
  noteNodeModules();
  add("", root);
  for (const object of objects) {
    if (objects.size + data.length > MOST_VALUES || functions.length > MOST_FUNCTIONS)
      return { objects, functions, data, isComplete: false };
    if (isShared(object)) continue;
    const isCode = typeof object === "function";
    const { kind, builtIn } =
      isCode || (!isProxy(object) && classOfPrototype(object))
        ? { kind: "record", builtIn: false }
        : lineageOf(object);
    if (kind === "opaque") continue;
    if (!isCode && isLibraryType(object)) {
      add("type", typeName(object as DataType));
      continue;
    }
    if (kind === "buffer") add("bytes", crc32(new Uint8Array(object as ArrayBuffer)));
    if (kind === "regexp") add("pattern", RegExp.prototype.toString.call(object));
    if (isCode) {
      functions.push(object as Callable);
      if (isNative(object as Callable)) continue;
      const outer = rebuilt.get(object) ?? outerValuesOf(object as Callable);
      outer?.forEach((value) => add("", value));
      isComplete &&= outer !== undefined;
      add("", Object.getOwnPropertyDescriptor(object, "prototype")?.value);
    }
    const entries = entriesOf(object);
    for (let i = 0; i < entries.length; i += 2) {
      if (isObject(entries[i])) add("", entries[i]);
      add(isObject(entries[i]) ? "" : String(entries[i]), entries[i + 1]);
    }
    if (isCode || (builtIn && kind !== "record") || Buffer.isBuffer(object)) continue;
    for (const field of Object.values(Object.getOwnPropertyDescriptors(object)) as Record<
      string,
      unknown
    >[]) {
      for (const part of [field.value, field.get, field.set]) if (isObject(part)) add("", part);
    }
    add("", userPrototypeOf(object));
  }
  return { objects, functions, data, isComplete };
}

/** Of a module, only the exports that `fn` names count, however a compiler has spelt the import. */
function outerValuesOf(fn: Callable): unknown[] | undefined {
  const tree = sourceOf(fn).length > LONGEST_SOURCE ? undefined : scopedTree(fn);
  if (tree === undefined) return undefined;
  const outer = tree.references
    .filter(({ resolved, identifier }) => !resolved && !isCompilerNoise(tree, identifier))
    .map(({ identifier }) => identifier);
  const captured = capturedBy(
    fn,
    outer.map(({ name }) => name),
  );
  if (captured === undefined) return undefined;
  const values = new Map<string, unknown>();
  for (const identifier of outer) {
    const value = captured.get(identifier.name);
    // Jest hands some globals to each file as variables.
    if (
      isObject(value) &&
      value === Object.getOwnPropertyDescriptor(globalThis, identifier.name)?.value
    )
      continue;
    const parent = tree.parents.get(identifier)!;
    const path =
      parent.type === "MemberExpression" && parent.object === identifier && outerPath(tree, parent);
    const isModule = isObject(value) && (isNamespace(value) || isShared(value));
    if (path && isModule) values.set(path.join("."), valueAtPath(value, [path[1]])?.value);
    else values.set(identifier.name, value);
  }
  return [...values.values()];
}

/** Whether the code of `reach` may test if some value is one of `objects`. `self` is its `this`. */
export function comparesWith(reach: Reach, objects: readonly object[], self: object): boolean {
  return reach.functions.some((fn) => {
    const tree = scopedTree(fn);
    return [...(tree?.parents.keys() ?? [])].flatMap(comparedIn).some((operand) => {
      const path = outerPath(tree!, operand);
      if (path === undefined || /^(undefined|NaN|Infinity|Number|Math)$/.test(path[0]))
        return false;
      const found = path[0] === "this" ? valueAtPath(self, path.slice(1)) : outerValue(fn, path);
      return found?.value === undefined || objects.includes(found.value as object);
    });
  });
}

function comparedIn(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.type === "SwitchCase") return node.test ? [node.test] : [];
  if (node.type === "BinaryExpression" && /^[!=]==?$/.test(node.operator)) {
    return [node.left, node.right].some(({ type }) => type === "Literal")
      ? []
      : [node.left, node.right];
  }
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return [];
  return keyName(node.callee.property, node.callee.computed) === "is" ? node.arguments : [];
}
