import { directUses, type Uses } from "../source/use";
import { isNative, isObject, type Callable } from "../values/object-kind";
import { Refusal } from "./refusal";

/** The globals that are the same on every thread and reach nothing outside it. */
const GLOBALS = new Set(
  `undefined NaN Infinity Math JSON Number BigInt String Boolean Symbol Object Array Map Set Date
  RegExp Intl Error RangeError TypeError SyntaxError ArrayBuffer DataView Int8Array Uint8Array
  Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array
  BigInt64Array BigUint64Array isNaN isFinite parseInt parseFloat encodeURIComponent
  decodeURIComponent encodeURI decodeURI`.split(/\s+/),
);

export function isSharedGlobal(name: string): boolean {
  return GLOBALS.has(name);
}

/** The globals that are the same on every thread, by their names. */
export function sharedGlobals(): readonly string[] {
  return [...GLOBALS];
}

/** Where every thread finds a built-in function such as `Math.sqrt`, if it only computes. */
export function globalPathOf(fn: Callable): readonly string[] | undefined {
  if (!isNative(fn)) return undefined;
  const paths = [
    ["Math", fn.name],
    ["Number", fn.name],
    ...(GLOBALS.has(fn.name) ? [[fn.name]] : []),
  ];
  return paths.find(
    (path) =>
      path.reduce<unknown>((owner, name) => Reflect.get(owner as object, name), globalThis) === fn,
  );
}

/** Refuses unless `who` only reads the global, and only parts that a new thread has too. */
export function checkGlobal(who: string, name: string, uses: Uses): void {
  check(who, name, (globalThis as Record<string, unknown>)[name], uses);
}

function check(who: string, path: string, value: unknown, uses: Uses): void {
  if (!isObject(value)) return;
  if (typeof value === "function" && !isNative(value as Callable)) throw changed(who, path);
  for (const use of uses) {
    if (use.kind === "write") {
      throw new Refusal(`${who} writes to the global \`${path}\``, "keep that in the state");
    }
    if (use.kind !== "member" && use.kind !== "method") {
      if (typeof value === "function") continue;
      throw new Refusal(`${who} passes on the global \`${path}\``, "call its methods directly");
    }
    // Built-in members are not enumerable, and those that a program adds are.
    const added: string[] = Object.keys(value);
    const name: string | undefined = use.name ?? added[0];
    if (name === undefined) continue;
    const inner = `${path}.${name}`;
    if (!(name in value) || added.includes(name) || name === "constructor" || inner.length > 80) {
      throw changed(who, inner);
    }
    const isLastMatch = path === "RegExp" && use.kind === "member" && name !== "prototype";
    if (isLastMatch) throw changed(who, inner);
    const member: unknown = Object.getOwnPropertyDescriptor(value, name)?.value;
    check(who, inner, member, use.kind === "member" ? directUses(use.then) : []);
  }
}

function changed(who: string, path: string): Refusal {
  return new Refusal(
    `${who} uses \`${path}\`, which is not what a new thread has under that name`,
    "define what it needs inside it",
  );
}
