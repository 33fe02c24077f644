import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch-folder";
import { errorOf, testSession } from "../../../../test/support/session";

const session = testSession({}, { batchRows: 8 });
const frame = (from: number, to: number) => session.range(from, to).selectExpr("id", "id % 3 k");
const ids = (path: string) =>
  session.read
    .parquet(path)
    .sort("id")
    .collect()
    .map(({ id }) => id);
const tree = (folder: string) => fs.readdirSync(folder, { recursive: true }).sort();

function written(): { parent: string; root: string } {
  const parent = scratchFolder();
  frame(0, 3).write.partitionBy("k").parquet(join(parent, "t"));
  return { parent, root: join(parent, "t") };
}

test("no value leaves the folder, and each comes back", () => {
  const values = [
    "..",
    "../../x",
    "/etc",
    "a=b",
    "%2F",
    "\\",
    "\0",
    "a\nb",
    "é 😀",
    "*",
    "__HIVE_DEFAULT_PARTITION__",
    null,
  ];
  const parent = scratchFolder();
  const rows = values.map((value, n) => ({ n, "../.k": value }));
  session.createDataFrame(rows).write.partitionBy("../.k").parquet(join(parent, "t"));
  expect(fs.readdirSync(parent)).toEqual(["t"]);
  expect(fs.readdirSync(join(parent, "t"))).toContain("%2E.%2F.k=..%2F..%2Fx");
  expect(session.read.parquet(join(parent, "t")).sort("n").collect()).toEqual(rows);
});

test("the modes apply to the whole folder", () => {
  const { parent, root } = written();
  const write = (mode: string, from: number, to: number) =>
    frame(from, to).write.mode(mode).partitionBy("k").parquet(root);
  const earlier = session.read.parquet(root);
  expect(() => write("error", 3, 4)).toThrow("PATH_ALREADY_EXISTS");
  write("ignore", 3, 4);
  write("append", 3, 4);
  write("append", 4, 6);
  write("append", 6, 6);
  expect([ids(root), earlier.collect().length]).toEqual([[0, 1, 2, 3, 4, 5], 3]);
  session.read.parquet(root).where("id = 4").write.mode("overwrite").partitionBy("k").parquet(root);
  expect([ids(root), fs.readdirSync(parent)]).toEqual([[4], ["t"]]);
});

test("a path that ends in a slash is a folder, whose parts are read in the order of appending", () => {
  const root = join(scratchFolder(), "t");
  frame(0, 0).write.csv(`${root}/`, { compression: "gzip" });
  expect(fs.readdirSync(root)).toEqual(["_SUCCESS", expect.stringMatching(/^part-.*\.csv\.gz$/)]);
  for (const id of [5, 3, 4])
    frame(id, id + 1)
      .write.mode("append")
      .csv(root);
  expect(
    session.read
      .csv(root)
      .collect()
      .map(({ id }) => id),
  ).toEqual([5, 3, 4]);
});

test("what would spoil a folder is refused, and changes nothing", () => {
  const { parent, root } = written();
  fs.writeFileSync(join(root, "k=0", "z-notes.md"), "mine");
  const before = tree(parent);
  const append = frame(3, 9).write.mode("append");
  expect(() => append.parquet(root)).toThrow("is partitioned by k");
  expect(() => append.partitionBy("k").csv(root)).toThrow("another format");
  expect(() => append.partitionBy("kk").parquet(root)).toThrow("UNRESOLVED_COLUMN");
  expect(() => append.partitionBy("k", "id").parquet(root)).toThrow("ALL_PARTITION_COLUMNS");
  expect(() => append.partitionBy("k").mode("overwrite").parquet(root)).toThrow("z-notes.md");
  const failing = frame(0, 900).selectExpr("10 div (id - 800) id", "k");
  expect(errorOf(() => failing.write.mode("append").partitionBy("k").parquet(root)).code).toBe(
    "DIVIDE_BY_ZERO",
  );
  expect(tree(parent)).toEqual(before);
});

test("appends at one time all arrive", async () => {
  const { root } = written();
  await Promise.all(
    [3, 6, 9].map((from) =>
      frame(from, from + 3)
        .write.format("parquet")
        .mode("append")
        .partitionBy("k")
        .saveAsync(root),
    ),
  );
  expect(ids(root)).toHaveLength(12);
});

test.each([
  ["append", "linkSync", 2, [0, 1, 2]],
  ["append", "renameSync", 2, [0, 1, 2]],
  ["append", "renameSync", 3, [0, 1, 2, 3, 4, 5]],
  ["overwrite", "fsyncSync", 2, [0, 1, 2]],
  ["overwrite", "renameSync", 2, [0, 1, 2]],
])(
  "a kill during %s, at %s number %i, leaves all the old rows or all the new",
  (mode, call, count, kept) => {
    const { root } = written();
    const script = `
    const [library, root, mode, call, count] = process.argv.slice(1);
    const fs = require("fs"), real = fs[call];
    let calls = 0;
    fs[call] = (...args) => (++calls == count ? process.kill(process.pid, "SIGKILL") : real(...args));
    require(library).createSession().range(3, 6).selectExpr("id", "id % 3 k")
      .write.mode(mode).partitionBy("k").parquet(root);`;
    const library = join(__dirname, "../../../../dist/index.cjs");
    expect(
      spawnSync(process.execPath, ["-e", script, library, root, mode, call, `${count}`]).signal,
    ).toBe("SIGKILL");
    expect(ids(root)).toEqual(kept);
    frame(9, 11).write.mode("append").partitionBy("k").parquet(root);
    expect(ids(root)).toEqual([...kept, 9, 10]);
  },
);
