import { isRecord } from "../../data";
import type { UserFunction } from "../../functions";

/** `data` with `replace` applied to every object in it whose `kind` is `kind`. Shares the rest. */
export function replaceKind<Data, Found>(
  data: Data,
  kind: string,
  replace: (found: Found) => unknown,
): Data {
  const visit = (node: unknown): unknown => {
    if (Array.isArray(node)) {
      const items = node.map(visit);
      return items.some((item, i) => item !== node[i]) ? items : node;
    }
    // Vectors and literals hold users' data, which may be large and holds no function.
    if (!isRecord(node) || "validity" in node || node.kind === "literal") return node;
    if (node.kind === kind) return replace(node as Found);
    let copy = node;
    for (const key of Object.keys(node)) {
      if (typeof node[key] !== "object") continue;
      const value = visit(node[key]);
      if (value !== node[key]) copy = { ...copy, [key]: value };
    }
    return copy;
  };
  return visit(data) as Data;
}

/** The distinct objects in `data` whose `kind` is `kind`. */
export function findKind<Found>(data: unknown, kind: string): Found[] {
  const found = new Set<Found>();
  replaceKind(data, kind, (item: Found) => (found.add(item), item));
  return [...found];
}

/** The users' functions in a plan, a fragment or a task's input. */
export function userFunctionsIn(data: unknown): UserFunction[] {
  return findKind(data, "user");
}
