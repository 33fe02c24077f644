import assert from "node:assert/strict";
import { it } from "node:test";
import type { Session } from "foldframe";
import { answer } from "../ask-foldframe";
import { compare } from "../compare";
import { generateRounds } from "../generator";
import { ff } from "./support";

const SEED = Number(process.env.CLUSTER_SEED ?? 1);
const COUNT = Number(process.env.CLUSTER_QUERIES ?? 200);

/** The referee's queries, for the rounds that are played in `timeZone`. */
export function generatedTests(timeZone: string, spark: () => Session): void {
  generateRounds(SEED, COUNT).forEach((round, r) => {
    if (round.timeZone !== timeZone) return;
    it(`answers the generated queries of round ${r}`, () => {
      const sessions = [spark(), ff.createSession({ timeZone })];
      for (const session of sessions) round.setup.forEach((statement) => session.sql(statement));
      const differences = round.queries.flatMap(({ sql, ordered }) => {
        const [there, here] = sessions.map((session) => answer(() => session.sql(sql), false));
        const difference = compare(there, here, ordered);
        return difference ? [{ sql, ...difference }] : [];
      });
      assert.deepEqual(differences, []);
    });
  });
}
