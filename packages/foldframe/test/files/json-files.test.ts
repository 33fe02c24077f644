import * as fs from "node:fs";
import { join } from "node:path";
import { count, sum } from "foldframe";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { errorOf, testSession } from "../../../../test/support/session";

const ROWS = Array.from({ length: 3000 }, (_, n) => ({ city: ["Łódź", "Oslo"][n % 2], n }));
const LINES = ROWS.map((row) => `${JSON.stringify(row)}\n`);
const folder = scratchFolder({
  "lines.json": LINES.join(""),
  "array.json": JSON.stringify(ROWS, null, 2),
  "damaged.json": LINES.map((line, n) => (n % 1000 === 900 ? '{"n":\n' : line)).join(""),
});
const small = { batchRows: 64, parallelRows: 10, morselRows: 300 };

describe.each([1, 2])("on %i threads", (threads) => {
  const session = testSession({ threads }, small);

  test.each(["lines.json", "array.json"])("%s is read in order, and grouped", (name) => {
    const df = session.read.json(join(folder, name));
    expect(df.collect()).toEqual(ROWS);
    expect(
      df
        .groupBy("city")
        .agg(count("n").alias("rows"), sum("n").alias("sum"))
        .orderBy("sum")
        .collect(),
    ).toEqual([
      { city: "Łódź", rows: 1500, sum: 1499 * 1500 },
      { city: "Oslo", rows: 1500, sum: 1500 * 1500 },
    ]);
  });

  test("bad records give one warning, or an error, that names the first", () => {
    const path = join(folder, "damaged.json");
    const warn = jest.spyOn(process, "emitWarning").mockImplementation(() => undefined);
    expect(
      session.read
        .json(path)
        .select("_corrupt_record")
        .where("_corrupt_record IS NOT NULL")
        .count(),
    ).toBe(3);
    expect(warn.mock.calls.map(([text]) => text)).toEqual([
      expect.stringContaining(`3 bad records, the first at line 901 of ${path}`),
    ]);
    warn.mockRestore();
    expect(errorOf(() => session.read.json(path, { mode: "FAILFAST" })).message).toContain(
      "line 901",
    );
  });
});

test("a string that opens as JSON is the text itself", () => {
  const { read } = testSession();
  expect(read.json('{"a":"\ud800"}').collect()).toEqual([{ a: "\ud800" }]);
  expect(read.json(['[{"a":1}]', '{"a":2}']).collect()).toEqual([{ a: 1 }, { a: 2 }]);
  expect(errorOf(() => read.json("{a,b}.json")).code).toBe("PATH_NOT_FOUND");
});

test("a frame may overwrite its own file, which it then sees has changed", () => {
  const session = testSession();
  const path = join(scratchFolder(), "rows.json.gz");
  session.createDataFrame(ROWS).write.json(path);
  const df = session.read.option("path", path).format("json").load();
  df.limit(2).write.mode("overwrite").json(path);
  expect(fs.readFileSync(path)[0]).toBe(0x1f);
  expect(session.read.json(path).collect()).toEqual(ROWS.slice(0, 2));
  expect(errorOf(() => df.collect()).code).toBe("FILE_CHANGED");
});
