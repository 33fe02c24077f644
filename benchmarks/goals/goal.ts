import type { Plan } from "../compare";

/** A figure that is not one query's time over DuckDB's. */
export interface Figure {
  readonly label: string;
  readonly value: number;
  readonly atMost?: number;
}

export type Goal = (plan: Plan) => Figure[];
