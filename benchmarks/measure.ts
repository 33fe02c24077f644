// Runs in a process of its own: one engine, one set of data, any number of cases.
import { CASES } from "./cases";
import { digestOf, type Digest } from "./digest";
import type { EngineName, Load, Setup } from "./engines/engine";
import { median, reply, request } from "./process";

export interface Request extends Setup {
  readonly engine: EngineName;
  readonly cases: readonly string[];
  readonly runs: number;
  readonly check: boolean;
}

export interface Timing {
  readonly first: number;
  readonly median: number;
  readonly digest?: Digest;
}

export interface Measured {
  readonly timings: Record<string, Timing>;
  /** Of the whole process, the loading of its data included. */
  readonly peakMegabytes: number;
}

const LOADERS: Record<EngineName, () => Promise<{ load: Load }>> = {
  foldframe: () => import("./engines/foldframe"),
  duckdb: () => import("./engines/duckdb"),
  polars: () => import("./engines/polars"),
  arquero: () => import("./engines/arquero"),
  danfo: () => import("./engines/danfo"),
};

const { engine, cases, runs, check, ...setup } = request<Request>();
const queryFor = await (await LOADERS[engine]()).load(setup);
const timings: Record<string, Timing> = {};
for (const item of CASES.filter(({ name }) => cases.includes(name))) {
  const query = queryFor(item);
  if (query === undefined) continue;
  if (item.setup) await queryFor.prepare?.(item.setup);
  const times: number[] = [];
  let digest: Digest | undefined;
  for (let run = 0; run <= runs; run++) {
    const start = performance.now();
    const answer = await query();
    times.push(performance.now() - start);
    if (check && run === runs)
      digest = await digestOf(answer, item.keys, setup.rows > 1e6 ? item.sampleBy : undefined);
    await answer.release?.();
  }
  timings[item.name] = { first: times[0], median: median(times.slice(1)), digest };
}
reply<Measured>({ timings, peakMegabytes: process.resourceUsage().maxRSS / 1024 });
