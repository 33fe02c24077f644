import * as fs from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { errorOf, testSession } from "../../../../test/support/session";

const ROWS = Array.from({ length: 2000 }, (_, n) => ({ city: ["Łódź", "Os\nlo, 1"][n % 2], n }));

test.each([1, 2])("quoted line breaks are read in order on %i threads", (threads) => {
  const session = testSession({ threads }, { batchRows: 64, parallelRows: 10, morselRows: 300 });
  const path = join(scratchFolder(), "rows.csv");
  session.createDataFrame(ROWS).write.csv(path);
  expect(session.read.csv(path).collect()).toEqual(ROWS);
});

test.each(["rows.csv", "rows.tsv", "rows.csv.gz"])("SQL reads %s", (name) => {
  const session = testSession();
  const path = join(scratchFolder(), name);
  session.createDataFrame(ROWS.slice(0, 4)).write.save(path);
  expect(fs.readFileSync(path, "latin1").startsWith("city\tn")).toBe(name === "rows.tsv");
  session.sql(`CREATE TEMPORARY VIEW t USING csv OPTIONS (path '${path}', header 'true')`);
  for (const table of ["t", `'${path}'`, `csv.\`${path}\``]) {
    expect(session.sql(`SELECT * FROM ${table}`).collect()).toEqual(ROWS.slice(0, 4));
  }
});

test("a file that changes after inference is an error", () => {
  const path = join(scratchFolder({ "n.csv": "n\n1\n" }), "n.csv");
  const df = testSession().read.csv(path);
  fs.appendFileSync(path, "x\n");
  expect(errorOf(() => df.collect()).code).toBe("FILE_CHANGED");
});
