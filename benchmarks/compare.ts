import { isFile, type Case } from "./cases/case";
import { dataFile } from "./data/files";
import { sameDigest, type Digest } from "./digest";
import { ENTRANTS, type Entrant, type EntrantName, type Heat } from "./entrants";
import type { Entry, Order, Round } from "./measure";
import { median, Script } from "./process";

export interface Plan {
  readonly rows: number;
  readonly threads: number;
  /** Timed runs in a round. */
  readonly runs: number;
  readonly check: boolean;
}

export interface Timing {
  readonly first: number;
  readonly median: number;
  readonly fastest: number;
  readonly digest?: Digest;
  readonly peakMegabytes: number;
}

/** What each entrant that has a query for a case measured. */
export type Results = Partial<Record<EntrantName, Timing>>;

/** A short case gets more rounds, since one disturbance can last for all the runs of a round. */
const MOST_ROUNDS = 3;
const SHORT_MILLIS = 500;

/** Times `cases`, one process at a time, and voids the time of an answer unlike DuckDB's. */
export async function compare(
  cases: readonly Case[],
  heats: readonly Heat[],
  plan: Plan,
): Promise<Map<Case, Results>> {
  const results = new Map<Case, Results>(cases.map((item) => [item, {}]));
  const sizeOf = (item: Case): number => Math.min(plan.rows, item.maxRows ?? Infinity);
  const setupOf = (item: Case): string => `${item.data} ${sizeOf(item)} ${item.fromParquet}`;
  const setups = new Map(cases.map((item) => [setupOf(item), item]));
  for (const first of setups.values()) {
    const rows = sizeOf(first);
    const chosen = cases.filter((item) => setupOf(item) === setupOf(first));
    for (const heat of heats) {
      for await (const [item, timings] of runHeat(chosen, heat, { ...plan, rows })) {
        results.set(item, { ...results.get(item), ...timings });
      }
    }
  }
  return new Map([...results].map(([item, timings]) => [item, checked(item, timings)]));
}

async function* runHeat(
  cases: readonly Case[],
  heat: Heat,
  plan: Plan,
): AsyncIterable<[Case, Results]> {
  const { data, fromParquet } = cases[0];
  const takes = (name: EntrantName, item: Case): boolean =>
    (ENTRANTS[name] as Entrant).takes?.(item) ?? true;
  const names = heat.filter((name) => cases.some((item) => takes(name, item)));
  if (names.length > 0) process.stderr.write(`${data}, ${plan.rows} rows: ${names.join(", ")}\n`);
  const entries = names.map((name): Entry => {
    const { engine, tenth, threads = plan.threads }: Entrant = ENTRANTS[name];
    return { engine, data, fromParquet, threads, rows: tenth ? plan.rows / 10 : plan.rows };
  });
  // Written here, so that making a file counts in no engine's memory.
  if (data !== "tpch" && data !== "warehouse")
    for (const { rows } of entries)
      dataFile(isFile(data) ? data : fromParquet ? "events.parquet" : `${data}.csv`, rows);
  const scripts = entries.map((entry) => new Script("measure", entry));
  try {
    await Promise.all(scripts.map((script) => script.started));
    for (const item of cases) {
      const runners = names.map((name, i) => [name, scripts[i]] as const);
      yield [item, await takeTurns(item, new Map(runners.filter(([n]) => takes(n, item))), plan)];
    }
  } finally {
    await Promise.all(scripts.map((script) => script.stop()));
  }
}

async function takeTurns(
  { name }: Case,
  runners: ReadonlyMap<EntrantName, Script>,
  { runs, check }: Plan,
): Promise<Results> {
  const rounds = new Map<EntrantName, Round[]>();
  for (const [entrant, script] of runners) {
    const round = await script.ask<Order, Round>({ name, runs: runs + 1, check });
    if (round.times.length > 0) rounds.set(entrant, [round]);
  }
  const short = [...rounds.values()].every(([{ times }]) => median(times) < SHORT_MILLIS);
  for (let round = 1; short && round < MOST_ROUNDS; round++) {
    for (const [entrant, done] of rounds) {
      done.push(await runners.get(entrant)!.ask<Order, Round>({ name, runs, check: false }));
    }
  }
  return Object.fromEntries([...rounds].map(([entrant, done]) => [entrant, timingOf(done)]));
}

function timingOf(rounds: readonly Round[]): Timing {
  const [first, ...later] = rounds.flatMap(({ times }) => times);
  const { peakMegabytes } = rounds.at(-1)!;
  const { digest } = rounds[0];
  return { first, median: median(later), fastest: Math.min(...later), digest, peakMegabytes };
}

function checked({ name, tolerance }: Case, results: Results): Results {
  const entries = Object.entries(results).map(([entrant, timing]): [string, Timing] => {
    const { tenth }: Entrant = ENTRANTS[entrant as EntrantName];
    const [actual, expected] = [timing.digest, results[tenth ? "duckdbTenth" : "duckdb"]?.digest];
    if (!actual || !expected || sameDigest(expected, actual, tolerance)) return [entrant, timing];
    const [a, b] = [actual, expected].map((digest) => JSON.stringify(digest));
    console.error(`Not counted: ${entrant} answers ${name} with ${a}, and DuckDB with ${b}.`);
    process.exitCode = 1;
    return [entrant, { ...timing, median: NaN }];
  });
  return Object.fromEntries(entries);
}
