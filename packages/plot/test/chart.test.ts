// What is drawn from these numbers is checked by `npm run test:notebook`, which installs Vega.
import { plot, type DataFrame, type PlotOptions } from "foldframe";
import { testSession } from "../../../test/support/session";
import { chartOf } from "../src/plot";
import { specification } from "../src/specification";

const session = testSession({ timeZone: "Asia/Tokyo" });
const values = (rows: string, ...names: string[]): DataFrame =>
  session.sql(`SELECT * FROM VALUES ${rows}`).toDF(...names);

describe("a chart of rows", () => {
  test("takes names whole, and keeps them out of Vega's fields and expressions", async () => {
    const frame = values("('z', 1.50), (NULL, 2.25), ('NULL', 3)", "a.b", "c[0]`");
    const options: PlotOptions = { kind: "bar", x: "a.b", y: "c[0]`" };
    const chart = await chartOf(frame, options);
    expect(chart.x).toMatchObject({ values: [0, 2, 1], labels: ["z", "NULL", "NULL"] });
    expect(chart.y.values).toEqual([1.5, 2.25, 3]);
    expect(specification(chart, options).encoding).toMatchObject({
      x: { field: "x", title: "a.b" },
      y: { field: "y", title: "c[0]`" },
    });
  });

  test("orders numeric bars, and tells long integers apart", async () => {
    const frame = values("(9007199254740992, 1), (9007199254740993, 2), (10, 3), (9, 4)", "x", "y");
    const { x } = await chartOf(frame, { kind: "bar", x: "x", y: "y" });
    expect(x.labels).toEqual(["9", "10", "9007199254740992", "9007199254740993"]);
  });

  test("lays bars down when only x is a number", async () => {
    const { x, y } = await chartOf(values("(5, 'a')", "x", "y"), { kind: "bar", x: "x", y: "y" });
    expect([x.values, y.labels]).toEqual([[5], ["a"]]);
  });

  test("places times on the session's wall clock", async () => {
    const frame = values("(DATE '2024-03-01', TIMESTAMP '2024-03-01 09:30:00.250')", "x", "y");
    const { x, y } = await chartOf(frame, { kind: "scatter", x: "x", y: "y" });
    expect(x.values).toEqual([Date.UTC(2024, 2, 1)]);
    expect(y.values).toEqual([Date.UTC(2024, 2, 1, 9, 30, 0, 250)]);
  });

  test("says how many rows it cannot place", async () => {
    const rows = "(1, 1D), (2, NULL), (3, double('NaN')), (4, double('-inf')), (NULL, 2D)";
    const options: PlotOptions = { kind: "line", x: "x", y: "y" };
    const chart = await chartOf(values(rows, "x", "y"), options);
    expect(chart.y.values).toEqual([1, null, null, null, 2]);
    expect(specification(chart, options).title).toMatchObject({
      text: "4 rows have no value to draw",
    });
  });
});

describe("a histogram", () => {
  const binsOf = (frame: DataFrame, bins?: number) =>
    chartOf(frame, { kind: "histogram", x: frame.columns[0], bins });

  test("counts more rows than a chart could hold, in bins with round edges", async () => {
    const { x, y, ends } = await binsOf(session.range(-10_000, 25_000), 5);
    expect(ends).toEqual([0, 10_000, 20_000, 30_000]);
    expect(x.values).toEqual([-10_000, 0, 10_000, 20_000]);
    expect(y.values).toEqual([10_000, 10_000, 10_000, 5000]);
  });

  test("puts a value on an edge into the bin that starts there", async () => {
    const { y, undrawn } = await binsOf(values("(0.2), (0.3), (0.7), (NULL)", "x"), 8);
    expect([undrawn, y.values]).toEqual([1, [1, 1, 1, 1]]);
  });

  test("has whole days for dates", async () => {
    const { ends } = await binsOf(values("(DATE '2024-03-01'), (DATE '2024-03-03')", "x"));
    expect(ends).toEqual([Date.UTC(2024, 2, 2), Date.UTC(2024, 2, 4)]);
  });

  test("follows the calendar over longer times", async () => {
    const months = session
      .range(24)
      .selectExpr("add_months(DATE '1969-01-01', CAST(id AS INT)) AS x");
    const { x, y } = await binsOf(months, 10);
    expect(x.values[1]).toBe(Date.UTC(1969, 3, 1));
    expect(y.values).toEqual(Array(8).fill(3));
  });

  test.each(["(7.5D), (7.5D)", "(0), (0)", "(-1e308), (1e308)", "(1e300), (1e300)"])(
    "counts both of %s",
    async (rows) => {
      const { x, y } = await binsOf(values(rows, "x"));
      expect(x.values.every(Number.isFinite)).toBe(true);
      expect(y.values.reduce((sum, count) => sum! + count!)).toBe(2);
    },
  );
});

describe("refusals", () => {
  const frame = session.range(1e15).selectExpr("id", "'a' AS text", "array(id) AS list");
  const few = frame.limit(100);

  test.each<[DataFrame, PlotOptions, string]>([
    [frame, { kind: "line", x: "id", y: "id" }, "[CHART_TOO_LARGE] The frame has over 10000 rows"],
    [few, { kind: "line", x: "id", y: "id", color: "id" }, '"id" has over 20 values'],
    [few, { kind: "histogram", x: "id", color: "id" }, '"id" has over 20 values'],
    [frame, { kind: "bar", x: "txt", y: "id" }, 'Did you mean "text"?'],
    [frame, { kind: "bar", x: "text", y: "text" }, "The length of a bar is a number"],
    [frame, { kind: "histogram", x: "text" }, 'the column "text" is string'],
    [frame, { kind: "scatter", x: "id", y: "list" }, 'the column "list" is array<bigint>'],
  ])("of the data: %#", async (data, options, message) => {
    await expect(chartOf(data, options)).rejects.toThrow(message);
  });

  test.each([
    [{ kind: "pie", x: "id" }, "one of bar, line, scatter, histogram"],
    [{ kind: "bar", x: "id" }, "The option y must be a string"],
    [{ kind: "histogram", x: "id", colour: "id" }, 'Did you mean "color"?'],
  ])("of the options: %j", async (options, message) => {
    await expect(plot(frame, options as never)).rejects.toThrow(message);
  });

  test("without Vega, the error gives the install command before any query runs", async () => {
    await expect(plot(frame, { kind: "histogram", x: "id" })).rejects.toThrow(
      "which is not installed. Run: npm install vega@6 vega-lite@6",
    );
  });
});
