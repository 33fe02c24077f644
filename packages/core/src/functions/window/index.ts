import type { WindowFunction } from "../definition";

export const WINDOW_FUNCTIONS: readonly WindowFunction[] = [];
