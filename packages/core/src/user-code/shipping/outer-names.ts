import { classesOf } from "./members";
import { isNative, sourceOf, type Callable } from "./object-kind";
import type { ReadCheck } from "./read-check";
import { Refusal } from "./refusal";
import { compilerHelper } from "./source/compiler-helpers";
import { directUses, type Uses } from "./source/use";

/** A variable that a function uses and does not declare. */
export interface OuterName {
  readonly who: string;
  readonly fn: Callable;
  /** The object that the function is a member of. */
  readonly receiver: object | undefined;
  readonly name: string;
  readonly uses: Uses;
}

/** What compilers call the object that stands for an imported module, or for earlier cells. */
const IMPORTED = /^(exports|import_\w+|_\w+|\w+_\d+)$/;

/** Finds the values of the few outer variables that can be known without seeing the closure. */
export class OuterNames {
  private readonly beans = new Set<Callable>();
  /** For each class, a record of its static members, which travels in its place. */
  private readonly statics = new Map<Callable, object>();

  constructor(
    private readonly reads: ReadCheck,
    private readonly onClass: (Class: Callable) => void,
  ) {}

  addBean(Class: Callable): void {
    this.beans.add(Class);
  }

  /** Adds the value of the variable to `bindings`, or refuses. */
  bind(outer: OuterName, bindings: Map<string, unknown>): void {
    const { who, name, uses } = outer;
    if (compilerHelper(name) && uses.every((use) => use.kind === "call")) return;
    const value = this.ownClass(outer) ?? this.bean(name, uses) ?? this.importedBeans(outer);
    if (value) return void bindings.set(name, value);
    const member = IMPORTED.test(name) && uses[0] && "name" in uses[0] ? uses[0].name : undefined;
    const shown = member ? `${name}.${member}`.replace(/^exports\./, "") : name;
    if (name in globalThis || name === "require") {
      throw new Refusal(
        `${who} uses \`${shown}\`, which differs from thread to thread`,
        "do without it",
      );
    }
    throw new Refusal(
      `${who} uses the outer variable \`${shown}\``,
      "move it inside, make it a field of `this`",
    );
  }

  /** Inside the source of a class, the class's name can hardly mean anything else. */
  private ownClass({ who, fn, receiver, name, uses }: OuterName): object | undefined {
    const viewed = [...this.statics].filter(([, view]) => view === receiver).map(([C]) => C);
    const Class = [...viewed, ...(receiver ? classesOf(receiver) : [])].find(
      (candidate) => declaredName(candidate) === name && sourceOf(candidate).includes(sourceOf(fn)),
    );
    if (!Class) return undefined;
    if (uses.some((use) => use.kind === "construct")) {
      if (!isUsedAsClass(Class, uses)) return undefined;
      this.onClass(Class);
      return Class;
    }
    if (!this.statics.has(Class)) this.statics.set(Class, staticsOf(Class));
    this.reads.add(this.statics.get(Class), uses, { who, path: name });
    return this.statics.get(Class);
  }

  private bean(name: string, uses: Uses): Callable | undefined {
    const Class = this.beanNamed(name);
    return Class && isUsedAsClass(Class, uses) ? Class : undefined;
  }

  /** In CommonJS output, `new Mean()` of an imported bean reads `new mean_1.Mean()`. */
  private importedBeans({ who, name, uses }: OuterName): object | undefined {
    if (!IMPORTED.test(name) || uses.length === 0) return undefined;
    const module: Record<string, Callable> = {};
    for (const use of uses) {
      if (use.kind !== "member" || use.name === undefined) return undefined;
      const Class = this.bean(use.name, directUses(use.then));
      if (!Class) return undefined;
      module[use.name] = Class;
    }
    this.reads.add(module, [{ kind: "keys", then: [] }], { who, path: name });
    return module;
  }

  beanNamed(name: string): Callable | undefined {
    const named = [...this.beans].filter((C) => C.name === name || declaredName(C) === name);
    return named.length === 1 ? named[0] : undefined;
  }
}

/** Whether `uses` are only `new`, `instanceof` and calls of the static methods of `Class`. */
export function isUsedAsClass(Class: Callable, uses: Uses): boolean {
  return uses.every((use) => {
    if (use.kind !== "method") return use.kind === "construct";
    return use.name !== undefined && use.name in Class && !(use.name in Function.prototype);
  });
}

function declaredName(Class: Callable): string | undefined {
  return /^class\s+([\w$]+)/.exec(sourceOf(Class))?.[1];
}

function staticsOf(Class: Callable): object {
  const Base = Object.getPrototypeOf(Class) as Callable;
  const view = isNative(Base) ? {} : staticsOf(Base);
  for (const name of Object.getOwnPropertyNames(Class)) {
    const field = Object.getOwnPropertyDescriptor(Class, name)!;
    Object.defineProperty(view, name, { ...field, configurable: true });
  }
  return view;
}
