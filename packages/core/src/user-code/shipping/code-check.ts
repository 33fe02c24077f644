import { canCompile } from "../../data";
import { declaresArrowField } from "../source/arrow-fields";
import { BASE_CLASS, factsOf, STATIC_STATE, type FunctionFacts } from "../source/function-facts";
import { classesOf, LIBRARY_CLASS, userPrototypeOf } from "../values/members";
import {
  classOfPrototype,
  isNative,
  isObject,
  sourceOf,
  type Callable,
} from "../values/object-kind";
import { globalPathOf, isSharedGlobal } from "./globals";
import type { ClearedCode, Manifest } from "./manifest";
import { isUsedAsClass, OuterNames } from "./outer-names";
import { patchUsedBy } from "./patched-built-ins";
import { ReadCheck, type Holder } from "./read-check";
import { Refusal } from "./refusal";

/** Clears functions and classes for travel, together with all that they read, or refuses. */
export class CodeCheck {
  private readonly reads: ReadCheck;
  private readonly names: OuterNames;
  private readonly receivers = new Map<Callable, Set<object>>();
  private readonly classes = new Set<Callable>();
  private readonly unbound: [who: string, fn: Callable][] = [];

  constructor(
    private readonly manifest: Manifest,
    mostValues: number,
  ) {
    const addClass = this.addClass.bind(this);
    this.reads = new ReadCheck(manifest, mostValues, this.addFunction.bind(this), addClass);
    this.names = new OuterNames(this.reads, addClass);
  }

  /** `who` names it in a refusal. Without a holder, it is called with no `this`. */
  addFunction(fn: Callable, who: string, holder?: Holder): void {
    if (globalPathOf(fn)) return;
    const code = this.clear(fn, who);
    const { form, ownName, ownNameUses, thisUses, superUses } = code.facts;
    if (form === "class" || ownNameUses.some((use) => use.kind !== "call")) {
      const name = ownName ?? fn.name;
      throw new Refusal(`${who} uses \`${name}\` as more than a function`, "only call it");
    }
    if (!thisUses && !superUses) return;
    const receiver = receiverOf(fn, code, who, holder);
    const seen = this.receivers.get(fn) ?? new Set();
    if (seen.has(receiver)) return;
    this.receivers.set(fn, seen.add(receiver));
    if (thisUses) this.reads.add(receiver, thisUses, { who, fn, path: "this" });
    if (superUses) this.addSuperUses(fn, code, who, holder!);
  }

  /** Checks all that the added code reaches. */
  run(): void {
    this.reads.run();
    for (let next; (next = this.unbound.pop()); this.reads.run()) {
      this.names.bind(...next, this.manifest.code.get(next[1])!);
    }
    const patch = patchUsedBy([...this.manifest.code.keys()]);
    if (patch) throw new Refusal(patch, "do without the change", false);
  }

  private clear(fn: Callable, who: string): ClearedCode {
    let code = this.manifest.code.get(fn);
    if (code) return code;
    if (!canCompile()) {
      throw new Refusal(`${who} cannot be rebuilt on a worker, as code generation is forbidden`);
    }
    const facts = factsOf(fn);
    if ("problem" in facts) throw new Refusal(`${who} ${facts.problem}`, facts.remedy);
    this.manifest.code.set(fn, (code = { facts, bindings: new Map() }));
    this.unbound.push([who, fn]);
    return code;
  }

  /** `super` is sure only in a method that is still on the class whose source it is in. */
  private addSuperUses(fn: Callable, code: ClearedCode, who: string, holder: Holder): void {
    const { receiver, member } = holder;
    const Class = classOfPrototype(member.owner);
    const isAtHome =
      code.facts.form === "method" && Class && sourceOf(Class).includes(sourceOf(fn));
    const refusal = () => new Refusal(`${who} uses \`super\``, "call a method of `this` instead");
    if (!isAtHome || (code.home ??= member.owner) !== member.owner) throw refusal();
    for (const use of code.facts.superUses!) {
      if ((use.kind !== "member" && use.kind !== "method") || !use.name) throw refusal();
      const above = userPrototypeOf(member.owner);
      this.reads.addMember(receiver, above, use.name, use, { who, fn, path: "super" });
    }
  }

  /** A class travels whole, as its source, and may do as it likes with its instances. */
  addClass(Class: Callable): void {
    if (this.classes.has(Class)) return;
    this.classes.add(Class);
    const who = `the class ${Class.name}`;
    if (!Class.prototype || LIBRARY_CLASS in Class.prototype) {
      throw new Refusal(`${who} cannot be made again on a worker`, "make the instance outside");
    }
    const { facts, bindings } = this.clear(Class, who);
    for (const [name, value] of staticConstantsOf(Class, facts, who))
      this.manifest.settle(Class, name, value);
    const Base = Object.getPrototypeOf(Class) as Callable;
    if (!facts.text.includes(BASE_CLASS)) return;
    if (!isNative(Base) || !isSharedGlobal(Base.name)) this.addClass(Base);
    bindings.set(BASE_CLASS, Base);
  }
}

function receiverOf(fn: Callable, code: ClearedCode, who: string, holder?: Holder): object {
  if (code.facts.form !== "arrow") {
    if (holder?.isCalledOn) return holder.receiver;
    throw new Refusal(`${who} uses \`this\` but is not called as a method`, "do without `this`");
  }
  if (holder && holder.member.owner === holder.receiver) {
    const { receiver, member } = holder;
    const isField = classesOf(receiver).some((Class) => declaresArrowField(Class, member.name, fn));
    if (isField && (code.self ??= receiver) === receiver) return receiver;
  }
  throw new Refusal(
    `${who} is an arrow function that uses the \`this\` of the code around it`,
    "make it a method or a class field",
  );
}

/** Refuses a class that has been given more than its source says, or that keeps state itself. */
function staticConstantsOf(
  Class: Callable,
  facts: FunctionFacts,
  who: string,
): Map<string, unknown> {
  const constants = new Map<string, unknown>();
  const source = sourceOf(Class);
  const prototype = Class.prototype as object;
  const inherits = facts.form !== "class" && userPrototypeOf(prototype) !== undefined;
  const implied = ["length", "name", "prototype", "arguments", "caller"];
  for (const owner of [Class, prototype]) {
    for (const key of Reflect.ownKeys(owner)) {
      if ((owner === Class ? implied : ["constructor"]).includes(key as string)) continue;
      const field = Object.getOwnPropertyDescriptor(owner, key) as Record<string, unknown>;
      const code = field.value ?? field.get ?? field.set;
      const isDeclared = typeof code === "function" && source.includes(sourceOf(code as Callable));
      if (isDeclared && (owner !== Class || !field.enumerable)) continue;
      // Through `constructor`, an instance could change it unseen.
      if (
        owner === Class &&
        typeof key === "string" &&
        !isObject(code) &&
        !/\.constructor\b/.test(source)
      ) {
        constants.set(key, code);
        continue;
      }
      if (owner === Class) throw new Refusal(`${who} ${STATIC_STATE.problem}`, STATIC_STATE.remedy);
      throw new Refusal(
        `${who} was given \`${String(key)}\` from outside`,
        "declare it in the class",
      );
    }
  }
  if (inherits || !isUsedAsClass(Class, facts.ownNameUses)) {
    throw new Refusal(`${who} depends on more than its own source`, "make it a plain class");
  }
  return constants;
}
