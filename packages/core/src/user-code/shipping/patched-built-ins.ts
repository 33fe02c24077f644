import { runInNewContext } from "node:vm";
import { isObject, sourceOf, type Callable } from "../values/object-kind";
import { sharedGlobals } from "./globals";

/** What the language calls without the source naming it. */
const IMPLIED =
  /^(toString|valueOf|join|exec|add|set|constructor|Symbol\(Symbol\.(iterator|toPrimitive)\))$/;

interface Realm {
  readonly global: Record<string, { prototype?: object }>;
  /** Its own, since a polyfill may make ours call any function native. */
  readonly toString: (this: unknown) => string;
}

let fresh: Realm | undefined;
const untouched = new WeakSet<object>();

/** A change to a built-in that `functions` may depend on, and a new thread would lack, as a clause. */
export function patchUsedBy(functions: readonly Callable[]): string | undefined {
  if (functions.length === 0) return undefined;
  const patches = listPatches();
  const source = patches.length > 0 ? functions.map(sourceOf).join("\n") : "";
  const words = new Set(source.match(/[\w$]+/g));
  const used = patches.find(({ name, showsInLoops }) => {
    if (showsInLoops ? words.has("in") : /^to(JSON|ISOString)$/.test(name) && words.has("JSON"))
      return true;
    return (
      words.has(name) ||
      IMPLIED.test(name) ||
      (/\]\s*\(/.test(source) && !name.startsWith("Symbol("))
    );
  });
  return (
    used && `it may use \`${used.owner}.${used.name}\`, which this program has changed or added`
  );
}

function listPatches(): { owner: string; name: string; showsInLoops: boolean }[] {
  fresh ??= runInNewContext(
    "({ global: globalThis, toString: Function.prototype.toString })",
  ) as Realm;
  const { global } = fresh;
  return [...sharedGlobals(), "Function"].flatMap((name) => {
    const [ours, theirs] = [Reflect.get(globalThis, name) as Realm["global"][string], global[name]];
    if (!isObject(ours) || !isObject(theirs)) return [];
    // Node itself adds to `Error` and to `Symbol`.
    const statics = name === "Error" || name === "Symbol" ? [] : changedIn(name, ours, theirs);
    return [...statics, ...changedIn(`${name}.prototype`, ours.prototype, theirs.prototype)];
  });
}

function changedIn(
  owner: string,
  ours: object = {},
  theirs: object = {},
): ReturnType<typeof listPatches> {
  return Reflect.ownKeys(ours).flatMap((key) => {
    const field = Object.getOwnPropertyDescriptor(ours, key) as Record<string, unknown>;
    const code = field.value ?? field.get;
    const isOriginal =
      Object.hasOwn(theirs, key) && (typeof code !== "function" || isBuiltIn(code));
    const showsInLoops = field.enumerable === true && owner.endsWith(".prototype");
    return isOriginal ? [] : [{ owner, name: String(key), showsInLoops }];
  });
}

function isBuiltIn(fn: object): boolean {
  if (untouched.has(fn)) return true;
  const isBound = (fn as Callable).name?.startsWith("bound ");
  if (isBound || !/\{\s*\[native code\]\s*\}\s*$/.test(fresh!.toString.call(fn))) return false;
  untouched.add(fn);
  return true;
}
