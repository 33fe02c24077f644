import * as fs from "node:fs";
import { join } from "node:path";

import { scratchFolder } from "../../../../test/support/scratch-folder";
import { runBlocking, type Job, type Stream } from "../../src/base/job";
import type { Batch } from "../../src/data/vector/vector";
import { encodeHere, fileBytes } from "../../src/files/file-parts";
import { saveMode, writeFile } from "../../src/files/write-file";
import type { FormatWriter } from "../../src/plan/contracts/format";

const writer: FormatWriter = {
  suffix: "",
  head: [],
  encode: ([{ length }]) => ({ chunks: [Buffer.from(`${length},`)], note: undefined }),
  tail: () => [Buffer.from("end")],
};

function write(path: string, mode: string, between = (): void => undefined): Job<void> {
  function* batches(): Stream<Batch> {
    yield { length: 1, columns: [] };
    between();
    yield { length: 2, columns: [] };
  }
  return writeFile(path, saveMode(mode), fileBytes(writer, encodeHere(batches(), writer)));
}

function contents(folder: string): Record<string, string> {
  return Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]),
  );
}

test("an existing file is replaced only under overwrite", () => {
  const folder = scratchFolder({ out: "old" });
  const path = join(folder, "out");
  for (const mode of ["errorIfExists", "append"])
    expect(() => runBlocking(write(path, mode))).toThrow("PATH_ALREADY_EXISTS");
  runBlocking(write(path, "ignore"));
  expect(contents(folder)).toEqual({ out: "old" });
  runBlocking(write(path, "Overwrite"));
  expect(contents(folder)).toEqual({ out: "1,2,end" });
});

test("a file that appears during the write is not replaced either", () => {
  const folder = scratchFolder();
  const path = join(folder, "out");
  expect(() => runBlocking(write(path, "error", () => fs.writeFileSync(path, "theirs")))).toThrow(
    "already exists",
  );
  expect(contents(folder)).toEqual({ out: "theirs" });
});

test("a failure or a cancellation leaves the old file and nothing else", () => {
  const folder = scratchFolder({ out: "old" });
  const fail = (): never => {
    throw new Error("failed");
  };
  for (const name of ["out", "new/folder/out"]) {
    expect(() => runBlocking(write(join(folder, name), "overwrite", fail))).toThrow("failed");
    const job = write(join(folder, name), "overwrite");
    job.next();
    job.return();
  }
  expect(contents(folder)).toEqual({ out: "old" });
});

test("folders are made", () => {
  const path = join(scratchFolder(), "a/b/out");
  runBlocking(write(path, "error"));
  expect(fs.readFileSync(path, "utf8")).toBe("1,2,end");
});

test("a folder is never replaced", () => {
  expect(() => runBlocking(write(scratchFolder(), "overwrite"))).toThrow("is not a file");
});
