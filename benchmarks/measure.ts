// Runs in a process of its own: one engine with one set of data, which times what it is asked to.
import { CASES } from "./cases";
import { digestOf, type Digest } from "./digest";
import type { EngineName, Load, Setup } from "./engines/engine";
import { peakMegabytes, request } from "./process";

export interface Entry extends Setup {
  readonly engine: EngineName;
}

export interface Order {
  readonly name: string;
  readonly runs: number;
  /** Whether to make a digest of the last answer. */
  readonly check: boolean;
}

export interface Round {
  /** Empty if the engine has no query for the case. */
  readonly times: readonly number[];
  readonly digest?: Digest;
  /** Of the whole process so far, the loading of its data included. */
  readonly peakMegabytes: number;
}

const LOADERS: Record<EngineName, () => Promise<{ load: Load }>> = {
  foldframe: () => import("./engines/foldframe"),
  duckdb: () => import("./engines/duckdb"),
  polars: () => import("./engines/polars"),
  arquero: () => import("./engines/arquero"),
  danfo: () => import("./engines/danfo"),
};

const { engine, ...setup } = request<Entry>();
const queryFor = await (await LOADERS[engine]()).load(setup);
const prepared = new Set<string>();

async function time({ name, runs, check }: Order): Promise<Round> {
  const item = CASES.find((candidate) => candidate.name === name)!;
  const query = queryFor(item);
  if (query && item.setup && !prepared.has(name)) await queryFor.prepare?.(item.setup);
  prepared.add(name);
  const times: number[] = [];
  let digest: Digest | undefined;
  while (query && times.length < runs) {
    const start = performance.now();
    const answer = await query();
    times.push(performance.now() - start);
    if (check && times.length === runs) {
      digest = await digestOf(answer, item.keys, setup.rows > 1e6 ? item.sampleBy : undefined);
    }
    await answer.release?.();
  }
  return { times, digest, peakMegabytes: peakMegabytes() };
}

process.on("message", (order: Order) => void time(order).then((round) => process.send!(round)));
process.send!("loaded");
