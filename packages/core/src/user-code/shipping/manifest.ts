import type { FunctionFacts } from "../source/function-facts";
import type { Member } from "../values/members";
import type { Callable } from "../values/object-kind";

/** A function or a class that may travel, with all that its copy is tied to. */
export interface ClearedCode {
  readonly facts: FunctionFacts;
  /** The values of its outer variables, but for globals and compilers' helpers. */
  readonly bindings: Map<string, unknown>;
  /** The `this` of an arrow. */
  self?: object;
  /** The prototype above which `super` looks. */
  home?: object;
}

/** What has been found fit to travel. Whatever is not listed stays behind. */
export class Manifest {
  readonly code = new Map<Callable, ClearedCode>();
  /** By object: members that were worked out on this thread, and hide the object's own. */
  readonly settled = new Map<object, Map<string, unknown>>();
  private readonly needed = new Map<object, Set<string>>();

  need({ owner, name }: Pick<Member, "owner" | "name">): void {
    this.needed.set(owner, (this.needed.get(owner) ?? new Set<string>()).add(name));
  }

  needs(owner: object, name: string): boolean {
    return this.needed.get(owner)?.has(name) ?? false;
  }

  settle(object: object, name: string, value: unknown): void {
    this.settled.set(
      object,
      (this.settled.get(object) ?? new Map<string, unknown>()).set(name, value),
    );
  }
}
