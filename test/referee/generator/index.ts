import { generateJsonLines } from "./json-lines";
import { generateQuery, type GeneratedQuery } from "./queries";
import { Random } from "./random";
import { generateTable } from "./tables";

export type { GeneratedQuery };

/** Fresh tables, and what to ask of them. It is all text, so any engine can play a round. */
export interface Round {
  readonly timeZone: string;
  /** The statements that make the views `t` and `u`. */
  readonly setup: readonly string[];
  readonly queries: readonly GeneratedQuery[];
  /** The content of a file to read. */
  readonly json: string;
}

const QUERIES_IN_ROUND = 20;

/** Rounds with `count` queries in all. A larger count gives the same queries, and then more. */
export function generateRounds(seed: number, count: number, topics?: readonly string[]): Round[] {
  return Array.from({ length: Math.ceil(count / QUERIES_IN_ROUND) }, (_, index) => {
    const random = new Random(seed, index);
    const length = Math.min(QUERIES_IN_ROUND, count - index * QUERIES_IN_ROUND);
    return {
      timeZone: random.pick(["UTC", "America/Los_Angeles"]),
      setup: ["t", "u"].map((name) => generateTable(random, name)),
      json: generateJsonLines(random),
      queries: Array.from({ length }, () => generateQuery(random, topics)),
    };
  });
}
