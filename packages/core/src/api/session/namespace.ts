import { FoldframeError } from "../../base";
import type { Lifetime, ObjectName } from "../../planner";

/** The database under which a name of each lifetime is listed. */
export const DATABASES: Readonly<Record<Lifetime, string>> = {
  temporary: "",
  global: "global_temp",
  stored: "default",
};

export interface Named<Item> {
  /** Without its database, in the case that it was given. */
  readonly name: string;
  readonly lifetime: Lifetime;
  readonly item: Item;
}

/** Things by name, in any case, found as Spark finds them: a temporary one hides a stored one. */
export class Namespace<Item> {
  /** Changes whenever the content does. */
  version = 0;
  private readonly entries = new Map<string, Named<Item>>();

  find(path: ObjectName): Named<Item> | undefined {
    return lifetimesOf(path)
      .map((lifetime) => this.get(path, lifetime))
      .find((entry) => entry !== undefined);
  }

  get(path: ObjectName, lifetime: Lifetime): Named<Item> | undefined {
    if (path.length > 1 && !lifetimesOf(path).includes(lifetime)) return undefined;
    return this.entries.get(keyOf(path[path.length - 1], lifetime));
  }

  set(path: ObjectName, lifetime: Lifetime, item: Item): void {
    if (path.length > 1 && !lifetimesOf(path).includes(lifetime)) throw misplaced(path, lifetime);
    const name = path[path.length - 1];
    this.entries.set(keyOf(name, lifetime), { name, lifetime, item });
    this.version++;
  }

  /** Says whether there was anything to remove. */
  remove(entry: Named<Item> | undefined): boolean {
    this.version++;
    return entry !== undefined && this.entries.delete(keyOf(entry.name, entry.lifetime));
  }

  all(): Named<Item>[] {
    return [...this.entries.values()];
  }
}

function keyOf(name: string, lifetime: Lifetime): string {
  return `${lifetime} ${name.toLowerCase()}`;
}

function lifetimesOf(path: ObjectName): Lifetime[] {
  const prefix = path.slice(0, -1).join(".").toLowerCase();
  if (path.length === 1) return ["temporary", "stored"];
  if (prefix === DATABASES.global) return ["global"];
  return prefix === "default" || prefix === "spark_catalog.default" ? ["stored"] : [];
}

function misplaced(path: ObjectName, lifetime: Lifetime): FoldframeError {
  const name = JSON.stringify(path.join("."));
  return lifetime === "stored"
    ? new FoldframeError(
        "SCHEMA_NOT_FOUND",
        `Cannot create ${name}: the one database is "default".`,
      )
    : new FoldframeError(
        "TEMP_VIEW_NAME_TOO_MANY_NAME_PARTS",
        `A temporary name has no database, but ${name} has. Put it in backticks or drop the prefix.`,
      );
}
