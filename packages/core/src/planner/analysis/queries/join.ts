import { FoldframeError } from "../../../base";
import {
  attributeFor,
  idsOf,
  isDeterministic,
  project,
  readsOnly,
  referencesIn,
  someExpression,
  type Attribute,
  type Expression,
  type Plan,
} from "../../../plan";
import type { JoinQuery } from "../../syntax/query";
import type { Term } from "../../syntax/term";
import type { Context } from "../context";
import { FILE_NAME } from "../file-name";
import { planReading, type NamedColumn, type Relation } from "../relation";
import { resolveIn } from "../resolve-query";
import { asCondition } from "../terms/casts";
import { ambiguousAttribute, findColumn } from "../terms/find-column";
import { OuterQuery } from "../terms/outer-query";
import { refuseAggregates, refuseWindows } from "../terms/placement";
import { resolveTerm } from "../terms/resolve-term";
import { scopeOf, type Scope } from "../terms/scope";
import { everyColumn, pairSelfEqualities, separate } from "./self-join";
import { mergeKeys, usingCondition, usingKeys, type JoinedColumn } from "./using";

export function resolveJoin(query: JoinQuery, left: Relation, context: Context): Relation {
  const { type } = query;
  const outer = query.lateral ? new OuterQuery(scopeOf(left, context)) : undefined;
  const written = resolveIn(query.right, outer ? { ...context, outer } : context);
  const lateral = outer?.correlationOf(written.plan);
  if (lateral) refuseAggregates(lateral.args, outer!.scope.deferred, "A LATERAL subquery");
  const { right, renamed } = separate(left, written);
  const keys = query.using ? usingKeys(query.using, left, right) : [];
  const condition = query.on
    ? resolveOn(query.on, left, right, renamed, context)
    : usingCondition(keys, context);

  const filtersLeft = type === "semi" || type === "anti";
  const leftIds = idsOf(everyColumn(left));
  const padded = (attribute: Attribute): Attribute => {
    const pads = type === "full" || type === (leftIds.has(attribute.id) ? "right" : "left");
    return pads ? { ...attribute, nullable: true } : attribute;
  };
  const joined = (columns: readonly NamedColumn[] = []): JoinedColumn[] =>
    columns.map((column) => {
      const attribute = padded(column.attribute);
      return { ...column, attribute, value: attribute };
    });
  const sides = filtersLeft ? [left] : [left, right];
  const merged = mergeKeys(type, keys, joined(sides.flatMap((side) => side.columns)));
  // An id that both sides had must name neither, except where it is the one merged key.
  const unmistakable = (column: JoinedColumn): JoinedColumn => {
    const { attribute } = column;
    if (filtersLeft || !renamed.has(attribute.id)) return column;
    return { ...column, copyOf: undefined, attribute: attributeFor(attribute.name, attribute) };
  };
  const visible = merged.visible.map((column, i) =>
    i < keys.length ? column : unmistakable(column),
  );
  const hidden = [...merged.hidden, ...joined(sides.flatMap((side) => side.hidden ?? []))].map(
    unmistakable,
  );

  const reveal = (extra: readonly Attribute[]): Plan => {
    const columns = [
      ...visible,
      ...extra.map(({ id }) => hidden.find((c) => c.attribute.id === id)!),
    ];
    const values = columns.map((column) => column.value);
    const read = referencesIn([
      ...values,
      ...(condition ? [condition] : []),
      ...(lateral?.args ?? []),
    ]);
    const [first, second] = [left, right].map((side, i) =>
      planReading(
        side,
        read.filter(({ id }) => leftIds.has(id) === (i === 0)),
      ),
    );
    const output = (filtersLeft ? first.output : [...first.output, ...second.output]).map(padded);
    const join: Plan = {
      kind: "join",
      type,
      left: first,
      right: second,
      keys: [],
      condition,
      lateral,
      output,
    };
    const result = columns.map((column) => column.attribute);
    if (result.every((attribute, i) => attribute === values[i])) return { ...join, output: result };
    return project(join, values, result);
  };
  const ambiguous = new Set([
    ...sides.flatMap((side) => [...(side.ambiguous ?? [])]),
    ...renamed.keys(),
  ]);
  return {
    plan: reveal([]),
    columns: visible.map(named),
    hidden: hidden.map(named),
    reveal,
    ambiguous,
  };
}

function named({ attribute, qualifier, copyOf }: JoinedColumn): NamedColumn {
  return { attribute, qualifier, copyOf };
}

function resolveOn(
  on: Term,
  left: Relation,
  right: Relation,
  renamed: ReadonlyMap<number, Attribute>,
  context: Context,
): Expression {
  const both: Relation = {
    plan: left.plan,
    columns: [...left.columns, ...right.columns],
    hidden: [...(left.hidden ?? []), ...(right.hidden ?? [])],
    ambiguous: new Set([...(left.ambiguous ?? []), ...(right.ambiguous ?? [])]),
  };
  const { term, settled } = pairSelfEqualities(on, renamed);
  const find: Scope["find"] = (reference) => {
    if (
      reference.kind === "attribute" &&
      renamed.has(reference.attribute.id) &&
      !settled.has(reference)
    ) {
      throw ambiguousAttribute(reference.attribute);
    }
    return findColumn(reference, both, context);
  };
  const scope = { ...scopeOf(both, context), find };
  const clause = "A join condition";
  const resolved = resolveTerm(term, scope);
  const condition = asCondition(resolved, clause, "JOIN_CONDITION_IS_NOT_BOOLEAN_TYPE");
  refuseWindows([condition], scope.deferred, clause);
  refuseAggregates([condition], scope.deferred, clause);
  if (
    !isDeterministic(condition) ||
    referencesIn([condition]).includes(FILE_NAME) ||
    scope.deferred.find([condition], "project")
  ) {
    throw new FoldframeError(
      "INVALID_NON_DETERMINISTIC_EXPRESSIONS",
      `${clause} must be deterministic, and ${resolved.label} is not. Compute it as a column first.`,
    );
  }
  const sides = [left, right].map((side) => idsOf(everyColumn(side)));
  const straddles = (e: Expression): boolean =>
    e.kind === "subquery" && !sides.some((ids) => readsOnly(e, ids));
  if (someExpression(condition, straddles)) {
    throw new FoldframeError(
      "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.UNSUPPORTED_CORRELATED_EXPRESSION_IN_JOIN_CONDITION",
      "A subquery in a join condition can use the columns of one side only. Test it in WHERE.",
    );
  }
  return condition;
}
