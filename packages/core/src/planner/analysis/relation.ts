import { idsOf, referencesIn, type Attribute, type Expression, type Plan } from "../../plan";
import { FILE_NAME, withFileName } from "./file-name";
import type { Block } from "./queries/block";

/** A column, with what else it answers to. */
export interface NamedColumn {
  readonly attribute: Attribute;
  /** Such as `["t"]`, for `t.price`. */
  readonly qualifier?: readonly string[];
  /** The id of the column that this one repeats. A name that finds both is not ambiguous. */
  readonly copyOf?: number;
}

/** A plan, with what it takes to look names up in it. A `DataFrame` and a view each hold one. */
export interface Relation {
  /** Its `output` is exactly the visible columns, under their names, each with an id of its own. */
  readonly plan: Plan;
  /** One for each attribute of the output. */
  readonly columns: readonly NamedColumn[];
  /** The keys that `USING` merged away. A qualified name or `df.col()` still finds them. */
  readonly hidden?: readonly NamedColumn[];
  /** The input of the last select, whose columns a filter or a sort may still name. */
  readonly beneath?: Relation;
  /** The plan with these columns of `hidden` or `beneath` after its own. */
  readonly reveal?: (attributes: readonly Attribute[]) => Plan;
  /** The aggregation that gives these rows, to which a filter or a sort may add aggregates. */
  readonly aggregation?: Block;
  /** Ids that both sides of a join had, and that therefore name neither. */
  readonly ambiguous?: ReadonlySet<number>;
}

/** A relation whose columns all have `qualifier`, or none. */
export function relationOf(plan: Plan, qualifier?: readonly string[]): Relation {
  return { plan, columns: plan.output.map((attribute) => ({ attribute, qualifier })) };
}

/** `relation` as SQL's `FROM` sees it: what earlier steps dropped is out of reach. */
export function sealed(relation: Relation): Relation {
  return { ...relation, beneath: undefined, aggregation: undefined };
}

/**
 * A plan for `relation` that has every column that `expressions` read. It is `relation.plan` itself
 * unless one is out of sight, so that a cached frame is still recognised.
 */
export function planReading(relation: Relation, expressions: readonly Expression[]): Plan {
  const present = idsOf(relation.plan.output);
  const absent = referencesIn(expressions).filter(({ id }) => !present.has(id) && present.add(id));
  const missing = absent.filter(({ id }) => id !== FILE_NAME.id);
  const plan = missing.length === 0 ? relation.plan : (relation.reveal?.(missing) ?? relation.plan);
  return missing.length < absent.length ? withFileName(plan) : plan;
}
