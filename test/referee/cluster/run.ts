// Runs queries through `sparkEngine` on real clusters of two executors, all on loopback.
import { after, afterEach, before, describe } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Session, SparkOptions } from "foldframe";
import { analysisTests } from "./analysis";
import { builtInTests } from "./built-ins";
import { exampleTests } from "./examples";
import { abortTest, killTests, setUpTests } from "./faults";
import { fileTests } from "./files";
import { generatedTests } from "./generated";
import { conf, ff, master, python, startConnectServer } from "./support";
import { userCodeTests } from "./user-code";

process.env.SPARK_LOCAL_IP = "127.0.0.1";
// Some files have a broken line on purpose.
process.removeAllListeners("warning");

// Actions are synchronous, and would hold back the report of each test until the last.
afterEach(() => sleep(1));

function onSpark(timeZone: string, options: SparkOptions): Session {
  return ff.createSession({ timeZone, engine: ff.sparkEngine({ python, ...options }) });
}

describe("with a master", () => {
  const [embedded, spark] = [
    ff.createSession({ timeZone: "UTC" }),
    onSpark("UTC", { master, conf }),
  ];
  after(() => spark.stop());
  userCodeTests(() => [embedded, spark]);
  builtInTests(() => [embedded, spark]);
  analysisTests(() => [embedded, spark]);
  fileTests(() => [embedded, spark]);
  generatedTests("UTC", () => spark);
  abortTest(() => spark);
  killTests(() => spark);
});

describe("through Spark Connect", () => {
  const timeZone = "America/Los_Angeles";
  let server: Awaited<ReturnType<typeof startConnectServer>>;
  let spark: Session;
  before(async () => {
    server = await startConnectServer();
    spark = onSpark(timeZone, { remote: server.remote });
  });
  after(() => (spark.stop(), server.stop()));
  generatedTests(timeZone, () => spark);
  abortTest(() => spark);
  exampleTests(() => server.remote);
});

describe("set-up and the end of a script", setUpTests);
