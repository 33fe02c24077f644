import type { WindowFunction } from "../definition";
import { lag, lead, nthValue } from "./other-row";
import { cumeDist, denseRank, ntile, percentRank, rank, rowNumber } from "./ranking";
import { SESSION_BOUNDS } from "./sessions";

export const WINDOW_FUNCTIONS: readonly WindowFunction[] = [
  rowNumber,
  rank,
  denseRank,
  percentRank,
  cumeDist,
  ntile,
  lag,
  lead,
  nthValue,
  ...SESSION_BOUNDS,
];
