import { join } from "node:path";
import { sparkEngine, type SparkOptions } from "foldframe";
import { errorOf, testSession } from "../../../test/support/session";
import { reportedError } from "../src/bridge/failures";

test.each([
  [{}, /either master/],
  [{ master: "local", remote: "sc://127.0.0.1" }, /either master/],
  [{ remote: "local" }, /sc:\/\//],
  [{ mastr: "local" }, /Did you mean "master"/],
  [{ master: "local", conf: { "spark.sql.ansi.enabled": false } }, /cannot be set/],
  [{ master: "local", conf: { "spark.sql.session.timeZone": "UTC" } }, /timeZone/],
  [{ master: "local", conf: { a: null } }, /setting a/],
])("the options %j are refused", (options, message) => {
  expect(errorOf(() => sparkEngine(options as SparkOptions)).message).toMatch(message);
});

test("a missing Python is reported at the first query, to either kind of action", async () => {
  const python = join(__dirname, "no-such-python");
  const frame = testSession({ engine: sparkEngine({ master: "local", python }) }).range(1);
  expect(errorOf(() => frame.collect()).code).toBe("SPARK_PYTHON_NOT_FOUND");
  await expect(frame.collectAsync()).rejects.toMatchObject({ code: "SPARK_PYTHON_NOT_FOUND" });
});

test("an error of Spark's keeps its class and loses its stack", () => {
  const text = "SparkException: Job aborted: [CAST_OVERFLOW] Too large.\n\tat org.apache.Foo";
  const error = reportedError({ kind: "failed", condition: null, text });
  expect(error.message).toBe("[CAST_OVERFLOW] Too large.");
});
