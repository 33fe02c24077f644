import type { Plan } from "../plan/plan";

/** A plan, with what it takes to look names up in it. A `DataFrame` and a view each hold one. */
export interface Relation {
  /** Its `output` is exactly the visible columns, under their names. */
  readonly plan: Plan;
}

/** A relation whose columns have no qualifier. */
export function relationOf(plan: Plan): Relation {
  return { plan };
}
