import type { Callee, UserFunction } from "../../functions";
import type { Runtime } from "../../plan";
import { forgetCaptured, isMainScript } from "../../user-code";
import { differsFromExport, moduleCopy } from "./module-copy";
import { packFunction, unpackFunction, type PackedFunction } from "./packed-function";

/** Copying more entries of a function's tables to every worker takes longer than most queries. */
const MOST_VALUES = 50_000;

/** Code that packs but was seen to misbehave as a copy, and how. */
const distrusted = new WeakMap<object, string>();

/** Keeps `fn` on the calling thread from now on. */
export function distrust(fn: UserFunction, reason: string): void {
  distrusted.set(fn.recipe.code as object, reason);
}

type Verdict = PackedFunction | { readonly reason: string };

/** Decides, once a query, whether each user's function may go to workers, or to Spark's executors. */
export class Placement {
  private readonly verdicts = new Map<UserFunction, Verdict>();
  private readonly kept = new Map<UserFunction, string>();
  private readonly imported = new Map<UserFunction, UserFunction | undefined>();

  constructor(
    private readonly runtime: Runtime,
    private readonly destination: "workers" | "executors",
  ) {
    forgetCaptured();
  }

  /** Keeps `fn` on the calling thread for this query alone. */
  keep(fn: UserFunction, reason: string): void {
    this.kept.set(fn, reason);
  }

  /** The function ready to post, or why it stays on the calling thread. */
  of(fn: UserFunction): Verdict {
    const reason = distrusted.get(fn.recipe.code as object) ?? this.kept.get(fn);
    return reason === undefined ? this.packed(fn) : { reason };
  }

  readonly stays = (callee: Callee): boolean =>
    typeof callee !== "string" && "reason" in this.of(callee);

  /** Packs once a query, so that all its tasks see the same values in the function's variables. */
  packed(fn: UserFunction): Verdict {
    if (!this.verdicts.has(fn)) this.verdicts.set(fn, this.judge(fn));
    return this.verdicts.get(fn)!;
  }

  /** What a worker would run for a function that travels, unless that must not be run on this thread. */
  copyOf(fn: UserFunction): UserFunction | undefined {
    const packed = this.packed(fn) as PackedFunction;
    return packed.module ? this.imported.get(fn) : unpackFunction(packed, this.runtime);
  }

  private judge(fn: UserFunction): Verdict {
    const { module } = fn.recipe;
    const isRemote = this.destination === "executors";
    if (module && isMainScript(module)) {
      return {
        reason:
          "its module is the main script, which a worker must not run again. Move it to a module of its own.",
      };
    }
    if (module && isRemote && differsFromExport(fn, this.runtime)) {
      return {
        reason: `its fields or combinators are not those of the export ${JSON.stringify(module.exportName)}. Export this very function.`,
      };
    }
    if (module && !isRemote) {
      const found = moduleCopy(fn, this.runtime);
      if ("reason" in found) return found;
      this.imported.set(fn, found.copy);
    }
    return packFunction(fn, isRemote ? Infinity : MOST_VALUES);
  }
}
