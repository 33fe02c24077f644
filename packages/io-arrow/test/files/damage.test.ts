import * as fs from "node:fs";
import fc from "fast-check";
import { FoldframeError } from "foldframe";
import { errorOf, scratchPaths, testSession } from "../support";

const session = testSession();
const path = scratchPaths();
const df = session.sql(`SELECT id, concat('s', id % 3) s, array(id, NULL) xs,
  map('k', named_struct('d', id * 1.5)) m FROM range(20)`);

describe.each([
  ["parquet", { compression: "none" }],
  ["arrow", {}],
  ["arrow", { stream: true }],
])("%s %j", (format, options) => {
  const read = (source: string | Uint8Array) => session.read.format(format).load(source);
  const write = () => df.write.mode("overwrite").format(format).save(path("file"), options);
  let bytes: Buffer;
  beforeAll(() => {
    write();
    bytes = fs.readFileSync(path("file"));
  });

  test("a file that is cut anywhere is an error", () => {
    for (let size = 0; size < bytes.length; size += 8) {
      expect(errorOf(() => read(bytes.subarray(0, size)).collect()).code).toBe("FAILED_READ_FILE");
    }
  });

  test("damage gives rows or a FoldframeError, and the next read works", () => {
    const change = fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255));
    const property = fc.property(fc.array(change, { minLength: 1, maxLength: 3 }), (changes) => {
      const damaged = Uint8Array.from(bytes);
      for (const [at, byte] of changes) damaged[at] = byte;
      try {
        read(damaged).showString();
      } catch (error) {
        expect(error).toBeInstanceOf(FoldframeError);
        expect((error as FoldframeError).code).not.toBe("INTERNAL_ERROR");
      }
    });
    fc.assert(property, { numRuns: 80 });
    expect(read(bytes).collect()).toEqual(df.collect());
  });

  test("a file that is replaced after it was opened is an error", () => {
    const opened = read(path("file"));
    opened.collect();
    write();
    expect(errorOf(() => opened.collect()).code).toBe("FILE_CHANGED");
  });
});

test("only the chunks of the columns in use are read", () => {
  df.select("s", "id").write.parquet(path("two.parquet"));
  const bytes = fs.readFileSync(path("two.parquet")).fill(255, 4, 24);
  expect(session.read.parquet(bytes).selectExpr("sum(id) n").first()).toEqual({ n: 190 });
  expect(errorOf(() => session.read.parquet(bytes).collect()).code).toBe("FAILED_READ_FILE");
});
