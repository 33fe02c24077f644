import * as arrow from "apache-arrow";
import { testSession } from "../support";

test.each([
  ["M", 648n, "2024-01-01"],
  ["Q-DEC", 217n, "2024-04-01"],
  ["Y-DEC", 54n, "2024-01-01"],
  ["D", 19_753n, "2024-01-31"],
])("the warning on periods of pandas by %s gives their first days", (freq, ordinal, day) => {
  const notes = new Map([
    ["ARROW:extension:name", "pandas.period"],
    ["ARROW:extension:metadata", JSON.stringify({ freq })],
  ]);
  const schema = new arrow.Schema([new arrow.Field("my p", new arrow.Int64(), true, notes)]);
  const { batches } = arrow.tableFromArrays({ "my p": BigInt64Array.of(ordinal) });
  const table = new arrow.Table(new arrow.RecordBatch(schema, batches[0].data));
  const spy = jest.spyOn(process, "emitWarning").mockImplementation();
  const df = testSession().read.arrow(arrow.tableToIPC(table));
  const [, advised] = /select (.*)\.$/.exec(String(spy.mock.calls[0][0]))!;
  spy.mockRestore();
  expect(df.selectExpr(`string(${advised}) d`).collect()).toEqual([{ d: day }]);
});
