import type { UserFunction } from "../../functions";
import { isMainScript } from "../../user-code";
import { packFunction, type PackedFunction } from "./packed-function";

/** Code that packs but was seen to misbehave as a copy, and how. */
const grounded = new WeakMap<object, string>();

/** Keeps `fn` on the calling thread from now on. */
export function ground(fn: UserFunction, reason: string): void {
  grounded.set(fn.recipe.code as object, reason);
}

/** Decides, once a query, whether each user's function may go to workers. */
export class Placement {
  private readonly parcels = new Map<UserFunction, PackedFunction | { reason: string }>();

  private readonly kept = new Map<UserFunction, string>();

  /** Keeps `fn` on the calling thread for this query alone. */
  keep(fn: UserFunction, reason: string): void {
    this.kept.set(fn, reason);
  }

  /** The function ready to post, or why it stays on the calling thread. */
  of(fn: UserFunction): PackedFunction | { reason: string } {
    const { code, module } = fn.recipe;
    const reason = grounded.get(code as object) ?? this.kept.get(fn);
    if (reason !== undefined) return { reason };
    if (module !== undefined && isMainScript(module)) {
      return {
        reason:
          "its module is the main script, which a worker must not run again. Move it to a " +
          "module of its own.",
      };
    }
    return this.packed(fn);
  }

  /** Packs once a query, so that all its tasks see the same values in the function's fields. */
  packed(fn: UserFunction): PackedFunction | { reason: string } {
    let packed = this.parcels.get(fn);
    if (packed === undefined) this.parcels.set(fn, (packed = packFunction(fn)));
    return packed;
  }
}
