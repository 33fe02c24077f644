import type { AggregateFunction } from "../definition";
import * as approxCount from "./approx-count";
import * as approxPercentile from "./approx-percentile";
import * as bitwise from "./bitwise";
import * as coMoments from "./co-moments";
import * as collect from "./collect";
import * as count from "./count";
import * as extreme from "./extreme";
import * as extremeBy from "./extreme-by";
import * as firstLast from "./first-last";
import * as listagg from "./listagg";
import * as logical from "./logical";
import * as mode from "./mode";
import * as moments from "./moments";
import * as pairedAverage from "./paired-average";
import * as percentile from "./percentile";
import * as product from "./product";
import * as sum from "./sum";
import * as topK from "./top-k";

export const AGGREGATE_FUNCTIONS: readonly AggregateFunction[] = [
  ...Object.values(approxCount),
  ...Object.values(approxPercentile),
  ...Object.values(bitwise),
  ...Object.values(coMoments),
  ...Object.values(collect),
  ...Object.values(count),
  ...Object.values(extreme),
  ...Object.values(extremeBy),
  ...Object.values(firstLast),
  ...Object.values(listagg),
  ...Object.values(logical),
  ...Object.values(mode),
  ...Object.values(moments),
  ...Object.values(pairedAverage),
  ...Object.values(percentile),
  ...Object.values(product),
  ...Object.values(sum),
  ...Object.values(topK),
];
