import { didYouMean, FoldframeError } from "../../../base";
import { typeName } from "../../../data";
import type { StarTerm, Term } from "../../syntax/term";
import { callBuiltIn } from "./bind";
import { fieldAt, fieldIndex } from "./extract";
import { findColumn, isQualifiedBy, listColumns, unresolvedColumn } from "./find-column";
import { resolveTerm } from "./resolve-term";
import { nameOf, resolvedColumn, sameName, type Resolved, type Scope } from "./scope";

/** Resolves a list in which a star stands for several terms. */
export function resolveList(terms: readonly Term[], scope: Scope): Resolved[] {
  const list: Resolved[] = [];
  for (const term of terms) {
    if (term.kind !== "star") list.push(resolveTerm(term, scope));
    else for (const column of expandStar(term, scope)) list.push(column);
  }
  return list;
}

export function expandStar(star: StarTerm, scope: Scope): Resolved[] {
  const all = expandTarget(star.path, scope);
  if (star.except === undefined) return all;
  const paths = star.except.map((path) => {
    // A qualifier in front of a column is not part of its path among `all`.
    const [first, ...rest] = path;
    const own = all.filter((r) => r.column && isQualifiedBy(r.column, [first]));
    const qualified = rest.length > 0 && own.some((r) => sameName(nameOf(r), rest[0]));
    const [name, ...fields] = qualified ? rest : path;
    const matches = (qualified ? own : all).filter((r) => sameName(nameOf(r), name));
    if (matches.length === 0) throw unresolvedColumn({ kind: "column", path }, scope.relation);
    if (matches.length > 1) findColumn({ kind: "column", path }, scope.relation, scope.context);
    return { target: matches[0], fields };
  });
  return all.flatMap((column) => {
    const removed = paths.filter(({ target }) => target === column).map(({ fields }) => fields);
    return without(column, removed, scope);
  });
}

/** `column` less the fields at `paths`, or nothing if an empty path removes it whole. */
function without(column: Resolved, paths: readonly string[][], scope: Scope): Resolved[] {
  if (paths.length === 0) return [column];
  if (paths.some((path) => path.length === 0)) {
    if (paths.length === 1) return [];
    const detail = `EXCEPT names ${JSON.stringify(column.label)}, or a part of it, more than once.`;
    throw new FoldframeError("EXCEPT_OVERLAPPING_COLUMNS", detail);
  }
  const kept = fieldsOf(column).flatMap((field, i) => {
    const inside = paths.filter(([name]) => fieldIndex(column, name) === i);
    return without(
      field,
      inside.map((path) => path.slice(1)),
      scope,
    );
  });
  const args = kept.map((field) => ({ ...field, label: nameOf(field) }));
  const expression = callBuiltIn("struct", args, scope.context);
  return [{ expression, label: column.label, name: column.name }];
}

function expandTarget(path: readonly string[], { relation, context }: Scope): Resolved[] {
  const { columns, hidden = [] } = relation;
  if (path.length === 0) return columns.map((column) => resolvedColumn(column));
  const qualified = [...hidden, ...columns].filter((column) => isQualifiedBy(column, path));
  if (qualified.length > 0) return qualified.map((column) => resolvedColumn(column));
  const struct = findColumn({ kind: "column", path }, relation, context);
  if (struct) return fieldsOf(struct);
  const { outer } = context;
  const outside = outer?.scope.relation.columns.filter((column) => isQualifiedBy(column, path));
  if (outside?.length) return outside.map((column) => outer!.take(resolvedColumn(column)));
  const names = columns.map((column) => column.attribute.name);
  const target = path.join(".");
  const hint = didYouMean(target, [...columns.flatMap((c) => c.qualifier ?? []), ...names]);
  throw new FoldframeError(
    "CANNOT_RESOLVE_STAR_EXPAND",
    `No table or struct ${JSON.stringify(target)} for ${target}.*.${hint} ${listColumns(names)}`,
  );
}

function fieldsOf({ expression, label }: Resolved): Resolved[] {
  const { type } = expression;
  if (type.kind !== "struct") {
    const detail = `Only a struct has fields to expand, and "${label}" is ${typeName(type)}.`;
    throw new FoldframeError("CANNOT_RESOLVE_STAR_EXPAND", detail);
  }
  return type.fields.map(({ name }, i) => ({
    expression: fieldAt(expression, i),
    label: `${label}.${name}`,
    name,
  }));
}
