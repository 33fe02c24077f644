import { attributeFor, idsOf, project, type Attribute, type Plan } from "../../../plan";
import type { Term } from "../../syntax/term";
import { MAX_NESTING } from "../limits";
import { planReading, type NamedColumn, type Relation } from "../relation";

export function everyColumn({ columns, hidden = [] }: Relation): Attribute[] {
  return [...columns, ...hidden].map((column) => column.attribute);
}

/**
 * Gives the columns that `right` shares with `left` new ids, by a projection on top of its plan.
 * `renamed` has the new attribute for each old id.
 */
export function separate(
  left: Relation,
  right: Relation,
): { right: Relation; renamed: Map<number, Attribute> } {
  const taken = idsOf(everyColumn(left));
  const shared = everyColumn(right).filter(({ id }) => taken.has(id));
  const renamed = new Map(shared.map((old) => [old.id, attributeFor(old.name, old)]));
  const originals = new Map(shared.map((old) => [renamed.get(old.id)!.id, old]));
  const rename = (attribute: Attribute): Attribute => renamed.get(attribute.id) ?? attribute;
  const renameColumn = (column: NamedColumn): NamedColumn => ({
    ...column,
    attribute: rename(column.attribute),
    copyOf: column.copyOf && (renamed.get(column.copyOf)?.id ?? column.copyOf),
  });
  if (shared.length === 0) return { right, renamed };
  const reveal = (extra: readonly Attribute[]): Plan => {
    const plan = planReading(
      right,
      extra.map((attribute) => originals.get(attribute.id) ?? attribute),
    );
    return project(plan, plan.output, plan.output.map(rename));
  };
  const [columns, hidden] = [right.columns.map(renameColumn), right.hidden?.map(renameColumn)];
  return {
    right: { plan: reveal([]), columns, hidden, reveal, ambiguous: right.ambiguous },
    renamed,
  };
}

/**
 * In `a.col("k") = b.col("k")`, where both frames have `k` from one source, the two can only mean
 * one side each. `settled` holds the operands that were given a side in this way.
 */
export function pairSelfEqualities(
  on: Term,
  renamed: ReadonlyMap<number, Attribute>,
): { term: Term; settled: ReadonlySet<Term> } {
  const settled = new Set<Term>();
  const visit = (term: Term, depth: number): Term => {
    if (term.kind !== "call" || depth > MAX_NESTING) return term;
    if (term.callee === "and" || term.callee === "or" || term.callee === "not") {
      return { ...term, args: term.args.map((arg) => visit(arg, depth + 1)) };
    }
    const [a, b] = term.args;
    const isEquality = term.callee === "=" || term.callee === "<=>";
    if (!isEquality || a?.kind !== "attribute" || b?.kind !== "attribute") return term;
    const attribute = a.attribute.id === b.attribute.id && renamed.get(a.attribute.id);
    if (!attribute) return term;
    const first = { ...a };
    settled.add(first);
    return { ...term, args: [first, { kind: "attribute", attribute }] };
  };
  return { term: renamed.size === 0 ? on : visit(on, 0), settled };
}
