import type { Plan } from "../../plan";
import { findCallable } from "../../planner";
import { pathOf } from "../frame/column/name-term";
import { requireString } from "../frame/invalid-argument";
import type { SessionContext } from "./session-context";

/** Asks about a session's views, tables and functions. `SHOW TABLES` and its kin list them. */
export class PublicCatalog {
  private readonly context: SessionContext;

  /** @internal */
  constructor(context: SessionContext) {
    this.context = context;
  }

  /** Whether there is a view or a table of this name. */
  tableExists(name: string): boolean {
    return this.context.catalog.relations.find(tablePath(name)) !== undefined;
  }

  /** Whether SQL can call a function of this name, be it registered or built in. */
  functionExists(name: string): boolean {
    requireString(name, "The name of a function");
    return (this.context.catalog.findFunction(name) ?? findCallable(name)) !== undefined;
  }

  /** Drops a temporary view, and says whether there was one. */
  dropTempView(name: string): boolean {
    return this.context.catalog.dropTempView(tablePath(name).join("."));
  }

  /** Like `cache()` on the frame behind a view. */
  cacheTable(name: string): void {
    this.context.runner.cache(this.planOf(name));
  }

  /** Like `unpersist()` on the frame behind a view. */
  uncacheTable(name: string): void {
    this.context.runner.uncache(this.planOf(name));
  }

  /** Whether the frame behind a view is cached. */
  isCached(name: string): boolean {
    return this.context.runner.isCached(this.planOf(name));
  }

  /** Lets go of every cached frame. */
  clearCache(): void {
    this.context.runner.clearCaches();
  }

  private planOf(name: string): Plan {
    const path = tablePath(name);
    // Resolving is for its error, which suggests a name.
    return (
      this.context.catalog.findRelation(path) ?? this.context.resolve({ kind: "named", path })
    ).plan;
  }
}

/** The parts of the name of a view or a table. */
export function tablePath(name: string): string[] {
  return pathOf(requireString(name, "The name of a view or a table"));
}
