import type { AggregateFunction } from "../definition";

export const AGGREGATE_FUNCTIONS: readonly AggregateFunction[] = [];
