import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { askFoldframe } from "./ask-foldframe";
import { askSpark } from "./ask-spark";
import { compare } from "./compare";
import { generateRounds } from "./generator";
import { preparePython } from "./python";

const { values: flags } = parseArgs({
  options: {
    seed: { type: "string", default: "1" },
    count: { type: "string", default: "200" },
    tables: { type: "boolean", default: false },
    topics: { type: "string" },
    only: { type: "string" },
  },
});

function wholeNumber(flag: "seed" | "count"): number {
  if (/^[1-9]\d{0,8}$/.test(flags[flag])) return Number(flags[flag]);
  throw new Error(`--${flag} takes a whole number from 1, not ${flags[flag]}.`);
}

async function main(): Promise<void> {
  if (![undefined, "referee", "cluster"].includes(flags.only)) {
    throw new Error(`--only takes referee or cluster, not ${flags.only}.`);
  }
  const [seed, count] = [wholeNumber("seed"), wholeNumber("count")];
  const python = preparePython();
  if (flags.only !== "cluster") await referee(seed, count, python);
  if (flags.only === "referee") return;
  const args = ["--import", "tsx", "--test-reporter=spec", join(__dirname, "cluster/run.ts")];
  const env = { PYSPARK_PYTHON: python, CLUSTER_SEED: `${seed}`, CLUSTER_QUERIES: `${count}` };
  const options = { stdio: "inherit", env: { ...process.env, ...env } } as const;
  if (spawnSync(process.execPath, args, options).status !== 0) process.exitCode = 1;
}

async function referee(seed: number, count: number, python: string): Promise<void> {
  // Some files have a broken line on purpose.
  process.removeAllListeners("warning");
  const rounds = generateRounds(seed, count, flags.topics?.split(","));
  const expected = await askSpark(rounds, python);
  let [answered, failed, different] = [0, 0, 0];
  rounds.forEach((round, r) => {
    const asked = [...round.queries, { topic: "JSON", sql: round.json, ordered: true }];
    const differentBefore = different;
    askFoldframe(round).forEach((answer, q) => {
      const { topic, sql, ordered } = asked[q];
      const difference = compare(expected[r][q], answer, ordered);
      if (difference === undefined) return void ("error" in answer ? failed++ : answered++);
      different++;
      console.log(`== ${difference.kind}: ${topic} in round ${r} (${round.timeZone})\n${sql}`);
      console.log(`Spark: ${difference.spark}\nhere:  ${difference.here}\n`);
    });
    if (flags.tables && different > differentBefore) console.log(`${round.setup.join(";\n")};\n`);
  });
  console.log(
    `Seed ${seed}, ${count} queries and ${rounds.length} JSON files: ` +
      `${answered} same answers, ${failed} errors on both sides, ${different} differences.`,
  );
  process.exitCode = different > 0 ? 1 : 0;
}

main().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 2;
});
