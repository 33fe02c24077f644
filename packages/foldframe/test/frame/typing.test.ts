import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";

const steps = Array.from({ length: 50 }, (_, i) =>
  i % 5 === 4
    ? `.select("*", col("c${i}").alias("c${i + 1}")).filter(col("c${i}").gt(0))`
    : `.withColumn("c${i + 1}", col("c${i}").plus(1))`,
);
const lines = [
  ...readFileSync(join(__dirname, "typing.fixture.ts"), "utf8").split("\n"),
  `const chain = session.createDataFrame([{ c0: 1 }])${steps.join("")};`,
  `is<{ c0: number; c50: number }>()(chain.select("c0", "c50").collect());`,
  `is<{ x: number }>()(w.select(col("w")${".plus(1)".repeat(50)}.alias("x")).collect());`,
  `chain.select("c51"); // error: No column named 'c51'`,
];

let errors: Record<string, { line: number; message: string; underlined: string }[]>;

beforeAll(() => {
  const script = join(__dirname, "compile-fixture.cjs");
  errors = JSON.parse(
    String(execFileSync(process.execPath, [script], { input: lines.join("\n") })),
  );
});

describe.each(["strict", "lax"])("a %s compiler", (mode) => {
  test("refuses exactly the marked lines, and names the column", () => {
    const brief = (source: string) => source.slice(0, 120);
    const expected = lines.flatMap((source) => {
      const text = /\/\/ error: (.*)/.exec(source)?.[1];
      return text === undefined ? [] : [[brief(source), expect.stringContaining(text)]];
    });
    expect(errors[mode].map(({ line, message }) => [brief(lines[line]), message])).toEqual(
      expected,
    );
  });

  test("underlines the argument at fault", () => {
    expect(errors[mode].map((error) => error.underlined)).toEqual(
      expect.arrayContaining(['col("ptz")', 'avg("team")', '"w3"']),
    );
  });
});
