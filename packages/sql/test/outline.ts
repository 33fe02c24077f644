import { FoldframeError } from "@foldframe/core/base";
import { typeName } from "@foldframe/core/data";
import type { Query, Term } from "@foldframe/core/planner";

/** A term on one line, with its grouping made plain. */
export function outline(term: Term): string {
  switch (term.kind) {
    case "column":
      return term.path.join(".");
    case "star":
      return [...term.path, "*"].join(".");
    case "literal":
      return typeof term.value === "string" ? `'${term.value}'` : String(term.value);
    case "call":
      return `${term.callee as string}(${term.args.map(outline).join(" ")})`;
    case "cast":
      return `${outline(term.input)}:${typeName(term.type)}${term.orNull ? "?" : ""}`;
    case "extract":
      return `${outline(term.input)}[${outline(term.key)}]`;
    case "alias":
      return `${outline(term.input)} as ${term.names.join()}`;
    case "subquery":
      return `${term.use}{${[...term.values.map(outline), queryOutline(term.query)].join(" ")}}`;
    default:
      return term.kind;
  }
}

export function queryOutline(query: Query): string {
  switch (query.kind) {
    case "named":
      return query.path.join(".");
    case "file":
      return `file(${query.format ?? "?"} ${query.path})`;
    case "select":
      return `select[${query.items.map(outline).join(", ")}](${queryOutline(query.input)})`;
    case "alias":
      return `${queryOutline(query.input)} as ${query.name}${query.columns ? `(${query.columns})` : ""}`;
    case "values":
      return `values[${query.rows.map((row) => row.map(outline).join(" ")).join(", ")}]`;
    default: {
      const head = query.kind === "join" ? query.type : query.kind;
      if ("left" in query)
        return `${head}(${queryOutline(query.left)}, ${queryOutline(query.right)})`;
      return "input" in query ? `${head}(${queryOutline(query.input)})` : head;
    }
  }
}

/** The error that `action` throws. */
export function refusal(action: () => unknown): FoldframeError {
  try {
    action();
  } catch (error) {
    if (error instanceof FoldframeError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown.");
}
