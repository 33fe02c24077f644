import { FoldframeError } from "../../../base";
import { callableNames, type Relation, type Show } from "../../../planner";
import { DATABASES } from "../namespace";
import type { SessionCatalog } from "../session-catalog";
import { listing } from "./listing";

export function show({ what, database, pattern }: Show, catalog: SessionCatalog): Relation {
  const wanted = database?.toLowerCase() ?? DATABASES.stored;
  if (wanted !== DATABASES.stored && wanted !== DATABASES.global) {
    const detail = `No database ${JSON.stringify(database)}. There are default and global_temp.`;
    throw new FoldframeError("SCHEMA_NOT_FOUND", detail);
  }
  const matches = (name: string): boolean => pattern === undefined || matchesAny(name, pattern);
  if (what === "tables" || what === "views") {
    const rows = catalog.relations
      .all()
      .filter(({ lifetime }) => lifetime === "temporary" || DATABASES[lifetime] === wanted)
      .filter(({ name, item }) => matches(name) && (what === "tables" || item.noun === "view"))
      .map(({ name, lifetime }) => [DATABASES[lifetime], name, lifetime !== "stored"] as const)
      .sort((a, b) => b[0].length - a[0].length || alphabetical(a[1], b[1]));
    const column = what === "tables" ? "tableName" : "viewName";
    return listing({ namespace: "string", [column]: "string", isTemporary: "boolean" }, rows);
  }
  const users = (what === "system functions" ? [] : catalog.functions.all()).flatMap((entry) => {
    const name = entry.lifetime === "stored" ? `${DATABASES.stored}.${entry.name}` : entry.name;
    return matches(name) || matches(entry.name) ? [name] : [];
  });
  const builtIns = what === "user functions" ? [] : callableNames().filter(matches);
  const names = [...new Set([...users, ...builtIns])].sort(alphabetical);
  return listing(
    { function: "string" },
    names.map((name) => [name]),
  );
}

function alphabetical(a: string, b: string): number {
  const [x, y] = [a.toLowerCase(), b.toLowerCase()];
  return x < y ? -1 : Number(x > y);
}

/** Only `*` and `|` are special, so that no pattern can take long. */
function matchesAny(name: string, pattern: string): boolean {
  const text = name.toLowerCase();
  return pattern
    .trim()
    .toLowerCase()
    .split("|")
    .some((alternative) => {
      const [first, ...middle] = alternative.split("*");
      const last = middle.pop();
      if (last === undefined) return text === first;
      let at = first.length;
      const follows = (piece: string): boolean => {
        const found = text.indexOf(piece, at);
        at = found + piece.length;
        return found >= 0;
      };
      const starts = text.startsWith(first) && middle.every(follows);
      return starts && text.slice(at).endsWith(last);
    });
}
