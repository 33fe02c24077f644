import { join } from "node:path";
import { deserialize } from "node:v8";
import { embeddedEngine } from "@foldframe/core/engine";
import { findBuiltIn } from "@foldframe/core/functions";
import type { Engine } from "@foldframe/core/plan";
import {
  aggregator,
  col,
  createSession,
  Encoders,
  lit,
  udaf,
  udf,
  type DataFrame,
} from "foldframe";
import { errorOf } from "../../../test/support/session";
import { explainSteps } from "../src/lower/explain";
import * as tables from "../src/lower/functions";
import { Lowering } from "../src/lower/lowering";
import type { Step } from "../src/lower/steps";
import type { PackedStage } from "../src/node/stage";

let last: { step: Step; body: Uint8Array[] };

/** Lowers what is explained, and starts no Spark. */
const engine: Engine = {
  start(settings, runtime) {
    const executor = embeddedEngine.start(settings, runtime);
    executor.explain = (plan) => {
      const lowering = new Lowering(settings, runtime);
      last = { step: lowering.lower(plan), body: lowering.body };
      return explainSteps(last.step);
    };
    return executor;
  },
};

const sum = { zero: () => 0, reduce: (a: number, x: number) => a + x, finish: (a: number) => a };
const total = udaf(aggregator({ ...sum, name: "total", merge: (a, b) => a + b }));
const session = createSession({ engine, timeZone: "UTC" });
session.udf.register("total", total);
session.udf.register(
  "half",
  udf((x: number) => x / 2, Encoders.double),
);
session.sql("CREATE TEMPORARY VIEW t AS SELECT id, id % 3 k FROM range(9)");

beforeAll(() => void jest.spyOn(console, "log").mockImplementation(() => undefined));

/** Where each step runs and what it is, from the last to the first. */
function places(query: string | Pick<DataFrame, "explain">): string[] {
  const text = (typeof query === "string" ? session.sql(query) : query).explain();
  return [...text.matchAll(/(Spark|Node)[^:]*: (\w+)/g)].map(([, at, what]) => `${at} ${what}`);
}

test("the tables name only functions that exist", () => {
  const names = Object.values(tables).flatMap((table) => [...table] as string[]);
  expect(names.filter((name) => findBuiltIn(name)?.name !== name)).toEqual([]);
});

test("built-ins alone need no Node", () => {
  expect(places("SELECT k, avg(id) FILTER (WHERE id > 1) FROM t GROUP BY k")).toEqual([
    "Spark aggregate",
    "Spark range",
  ]);
});

test.each(["total(id), avg(id)", "collect_list(id)", "top_k(id, 2)"])(
  "%s has its states shuffled between two phases in Node",
  (calls) => {
    expect(places(`SELECT k, ${calls} FROM t GROUP BY k`)).toEqual([
      "Node final",
      "Spark shuffle",
      "Node partial",
      "Spark range",
    ]);
  },
);

test("conditions before a UDF stay with Spark, and a guard goes to Node with what it guards", () => {
  const sql = "SELECT id FROM t WHERE id > 1 AND CASE WHEN k > 0 THEN half(id) > 1 END";
  expect(places(sql)).toEqual(["Spark filter", "Node evaluate", "Spark filter", "Spark range"]);
  expect((deserialize(last.body[0]) as PackedStage).work).toMatchObject({
    expressions: expect.arrayContaining([expect.objectContaining({ kind: "case" })]),
  });
});

test("users' names never reach Spark, and their text only as a literal", () => {
  const text = "`'); DROP --";
  const frame = session.createDataFrame([{ secret: { hidden: "a" } }]);
  places(frame.select(col("secret.hidden").equalTo(lit(text)).alias("private")));
  const json = JSON.stringify(last.step, (key, value) => (key === "note" ? undefined : value));
  expect(json).not.toMatch(/secret|hidden|private/);
  expect(json.replace(JSON.stringify({ op: "literal", value: text }), "")).not.toContain("DROP");
});

test("a closure is refused with the name of its variable", () => {
  const weights = [Math.random()];
  const scaled = udf((x: number) => x * weights.pop(), Encoders.double);
  const error = errorOf(() => places(session.range(1).select(scaled(col("id")))));
  expect(error.code).toBe("FUNCTION_CANNOT_TRAVEL");
  expect(error.message).toMatch(/weights[^]*fromModule/);
});

test("a module travels with the files that it imports", () => {
  const path = join(__dirname, "fixtures/double.cjs");
  const double = udf((x: number) => x * 2, Encoders.double).fromModule(path, "double");
  places(session.range(1).select(double(col("id"))));
  const { files } = deserialize(last.body[0]) as PackedStage;
  expect(files.map(([name]) => name)).toEqual([path, join(__dirname, "fixtures/factor.json")]);
});

test.each([
  ["SELECT * FROM t a LEFT JOIN t b ON half(a.id + b.id) > 1", /half.* in a left join/],
  ["SELECT * FROM t LIMIT 2147483647 OFFSET 5", /past 2147483647/],
])("%s is refused by name", (sql, message) => {
  const error = errorOf(() => places(sql));
  expect([error.code, error.message]).toEqual([
    "UNSUPPORTED_ON_SPARK",
    expect.stringMatching(message),
  ]);
});
