/** What a query needs to know about its session. Plain data, so that workers get it too. */
export interface Settings {
  /** An IANA zone such as `Europe/Paris`, or a fixed offset such as `+02:00`. */
  readonly timeZone: string;
  readonly threads: number;
  /** Bytes that one query may hold. */
  readonly memoryLimit: number;
  readonly tuning: Tuning;
}

/** Sizes that change speed and never answers. Tests shrink them to reach every path with few rows. */
export interface Tuning {
  /** Rows in a batch: few enough for a batch's columns to stay in the CPU's cache. */
  readonly batchRows: number;
  /** Work, in rows, below which no worker is started. */
  readonly parallelRows: number;
  /** Work, in rows, in one task of a streamed result. */
  readonly morselRows: number;
  /** Groups past which the final phase of an aggregation is partitioned by key. */
  readonly partitionGroups: number;
  /** Groups past which states that are objects or lists no longer fit the CPU's cache. */
  readonly cachedGroups: number;
}

export const DEFAULT_TUNING: Tuning = {
  batchRows: 8192,
  parallelRows: 200_000,
  morselRows: 250_000,
  partitionGroups: 200_000,
  cachedGroups: 2048,
};
