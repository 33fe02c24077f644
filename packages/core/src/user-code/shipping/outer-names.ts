import { capturedBy } from "../source/captured";
import { compilerHelper } from "../source/compiler-helpers";
import type { Uses } from "../source/use";
import { isNamespace, valueAtPath } from "../values/members";
import { isNative, isObject, type Callable } from "../values/object-kind";
import { checkGlobal, isSharedGlobal } from "./globals";
import type { ClearedCode } from "./manifest";
import type { ReadCheck, Site } from "./read-check";
import { Refusal } from "./refusal";

/** Decides what travels in the place of each outer variable. */
export class OuterNames {
  /** For a class or a module, the record of its members that stands for it. */
  private readonly views = new Map<object, object>();

  constructor(
    private readonly reads: ReadCheck,
    private readonly onClass: (Class: Callable) => void,
  ) {}

  /** Adds the values of the outer variables of `fn` to `bindings`, or refuses. */
  bind(who: string, fn: Callable, { facts, bindings }: ClearedCode): void {
    const names = [...facts.outer]
      .filter(([name, uses]) => !compilerHelper(name) || uses.some((use) => use.kind !== "call"))
      .map(([name]) => name);
    const captured = capturedBy(fn, names);
    for (const name of names) {
      const uses = facts.outer.get(name)!;
      const value = captured?.get(name);
      if (captured === undefined) {
        throw new Refusal(
          `${who} uses \`${name}\`, and without Node's inspector its value cannot be seen`,
        );
      } else if (isSharedGlobal(name)) {
        if (captured.has(name) && !Object.is(value, Reflect.get(globalThis, name))) {
          throw new Refusal(
            `${who} uses the outer variable \`${name}\`, which hides a global`,
            "rename it",
          );
        }
        checkGlobal(who, name, uses);
      } else if (!captured.has(name) || name === "require" || name === "process") {
        throw new Refusal(
          `${who} uses \`${name}\`, which may differ from thread to thread`,
          "do without it",
        );
      } else bindings.set(name, this.standIn(value, uses, { who, fn, path: name }));
    }
  }

  private standIn(value: unknown, uses: Uses, site: Site): unknown {
    if (!isObject(value)) return value;
    const byMembers = uses.every(
      (use) => use.kind === "write" || ("name" in use && !(String(use.name) in Function.prototype)),
    );
    if (
      typeof value === "function" &&
      uses.some(({ kind }) => kind === "construct") &&
      isUsedAsClass(value as Callable, uses)
    ) {
      this.onClass(value as Callable);
      return value;
    }
    const isViewed =
      byMembers &&
      (typeof value === "function" ? !isNative(value as Callable) : isNamespace(value));
    if (isViewed && !this.views.has(value)) this.views.set(value, membersOf(value));
    const given = isViewed ? this.views.get(value) : value;
    this.reads.add(given, uses, site);
    return given;
  }
}

/** Whether `uses` are only `new`, `instanceof`, calls of static methods and reads of static primitives. */
export function isUsedAsClass(Class: Callable, uses: Uses): boolean {
  return uses.every((use) => {
    if (use.kind === "member" && use.name !== undefined) {
      const field = Object.getOwnPropertyDescriptor(Class, use.name);
      return field !== undefined && "value" in field && !isObject(field.value);
    }
    if (use.kind !== "method") return use.kind === "construct";
    return use.name !== undefined && use.name in Class && !(use.name in Function.prototype);
  });
}

/** The static members of a class, or the present exports of a module. */
function membersOf(owner: object): object {
  const isClass = typeof owner === "function";
  const Base = Object.getPrototypeOf(owner) as Callable;
  const view = isClass && !isNative(Base) ? membersOf(Base) : {};
  for (const name of Object.getOwnPropertyNames(owner)) {
    const field = isClass
      ? Object.getOwnPropertyDescriptor(owner, name)
      : valueAtPath(owner, [name]);
    Object.defineProperty(view, name, { ...field, configurable: true });
  }
  return view;
}
