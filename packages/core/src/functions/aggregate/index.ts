import type { AggregateFunction } from "../definition";
import * as collect from "./collect";
import * as count from "./count";
import * as extreme from "./extreme";
import * as firstLast from "./first-last";
import * as sum from "./sum";

export const AGGREGATE_FUNCTIONS: readonly AggregateFunction[] = [
  ...Object.values(collect),
  ...Object.values(count),
  ...Object.values(extreme),
  ...Object.values(firstLast),
  ...Object.values(sum),
];
