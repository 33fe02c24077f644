import { FoldframeError } from "@foldframe/core/base";
import { IndexReader } from "@foldframe/io";
import fc from "fast-check";
import { anyZone, CELL_TEXTS } from "../../../../test/support/cell-texts";
import { anyCutting, damageBy } from "../../../../test/support/format-arbitraries";
import { FastScanner } from "../../src/fast/fast-scanner";
import { RecordCursor } from "../../src/records/record-cursor";
import { open, read, scan, type Setup } from "../support";

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;
const anyString = fc.string({ unit: fc.constantFrom(...'ab é,;"\\\n\r1#'), maxLength: 9 });
const CELLS = [
  fc.integer({ min: -999, max: 999 }).map(String),
  fc.bigInt(-(2n ** 64n), 2n ** 64n).map(String),
  fc.maxSafeInteger().map(String),
  fc.double().map(String),
  fc.tuple(fc.integer(), fc.nat()).map(([whole, part]) => `${whole}.${part}`),
  fc.tuple(fc.nat(2000), fc.nat(2000)).map(([whole, part]) => `${whole},${part}`),
  fc.constantFrom("2024-01-31", "2024-02-29 10:00:00.5", "1/2/2024", "13/2/2024"),
  fc.constantFrom("true", "-0", "007", "NA", "-1", " 1 ", "word", '""'),
  anyString.map(quoted),
];

/** Most cells of a column are of one sort, so that kernels have something to expect. */
const anyTable = fc
  .tuple(
    fc.array(fc.constantFrom(...CELLS), { minLength: 1, maxLength: 4 }),
    fc.constantFrom(",", ";", "\t", ", "),
    fc.constantFrom("\n", "\r\n", "\r"),
  )
  .chain(([sorts, sep, lineBreak]) => {
    const cells = sorts.map((sort) =>
      fc.oneof(
        { arbitrary: sort, weight: 30 },
        fc.constant(""),
        sort.map(quoted),
        fc.oneof(...CELLS),
      ),
    );
    return fc
      .array(fc.tuple(...cells), { minLength: 8, maxLength: 30 })
      .map((rows) => [[..."abcd"].slice(0, sorts.length), ...rows])
      .map((rows) => rows.map((row) => row.join(sep) + lineBreak).join(""));
  });

const anyDamage = damageBy([...',;"\\\n\r\t 0-.e#\0', '""', "\xff", "\xc3"]);

const anySetup: fc.Arbitrary<Setup> = fc.record({
  options: fc.record(
    {
      mode: fc.constantFrom("PERMISSIVE", "DROPMALFORMED"),
      escape: fc.constantFrom('"', "\\"),
      comment: fc.constant("#"),
      nullValue: fc.constantFrom("NA", "-1"),
      multiLine: fc.boolean(),
      skipEmptyRows: fc.boolean(),
      ignoreLeadingWhiteSpace: fc.boolean(),
      ignoreTrailingWhiteSpace: fc.boolean(),
    },
    { requiredKeys: [] },
  ),
  schema: fc.constantFrom(undefined, undefined, "a INT, b DOUBLE", "a STRING, b LONG, c DATE"),
});

function withoutKernels<Result>(action: () => Result): Result {
  const create = jest.spyOn(FastScanner, "create").mockReturnValue(undefined);
  try {
    return action();
  } finally {
    create.mockRestore();
  }
}

function outcome(bytes: Uint8Array, setup: Setup): unknown {
  try {
    const { schema, values, warning, notes } = read(bytes, setup);
    return { schema, values, warning, notes };
  } catch (error) {
    if (error instanceof FoldframeError) return error.message;
    throw error;
  }
}

test("kernels, cut anywhere, read damaged text as the general path does in one piece", () => {
  fc.assert(
    fc.property(anyTable, anyDamage, anySetup, anyCutting, (text, damage, setup, cutting) => {
      const bytes = damage(text);
      const whole = withoutKernels(() => outcome(bytes, setup));
      expect(outcome(bytes, { ...setup, ...cutting })).toEqual(whole);
    }),
    { numRuns: Number(process.env.RUNS ?? 120) },
  );
});

test("a part that starts inside quotes is read again", () => {
  const inner = "7,x\n".repeat(20);
  const text = `n,s\n${`1,"${inner}"\n`.repeat(20)}`;
  fc.assert(
    fc.property(anyCutting, (cutting) => {
      expect(read(text, cutting).values).toEqual(Array(20).fill([1, inner]));
    }),
    { numRuns: 10 },
  );
});

test("kernels read nearly all of a regular file, however wide", () => {
  const record = Array(20).fill('-1.5,"a ""b""",x,').join();
  const [many, one] = [
    jest.spyOn(FastScanner.prototype, "run"),
    jest.spyOn(RecordCursor.prototype, "next"),
  ];
  const options = { sep: ",", header: false };
  const { values } = read(`${record}\n`.repeat(2000), { options, columns: ["_c76", "_c77"] });
  expect(values).toEqual(Array(2000).fill([-1.5, 'a "b"']));
  expect(many).toHaveBeenCalled();
  expect(one.mock.calls.length).toBeLessThan(500);
  jest.restoreAllMocks();
});

test.each(CELL_TEXTS)("kernels read %j as the general path does", (types, anyText) => {
  const anyType = fc.constantFrom(undefined, ...types);
  const property = fc.property(
    fc.array(anyText, { minLength: 30, maxLength: 30 }),
    anyType,
    anyZone,
    (texts, type, timeZone) => {
      // Two values are enough to settle an inferred type, so that each of the others is a test of it.
      const cells = type ? texts : [...Array(9).fill(texts[0]), texts[1]];
      const bytes = Buffer.from(`n,v\n${cells.map((cell, i) => `${i},${cell}\n`).join("")}`);
      const setup = {
        schema: type && `n INT, v ${type}`,
        options: { timeZone },
        tuning: { batchRows: type ? 4 : 1 },
      };
      expect(outcome(bytes, setup)).toEqual(withoutKernels(() => outcome(bytes, setup)));
    },
  );
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 30) });
});

test("inference leaves a small index, by which a scan finds its cells", () => {
  const rows = Array.from({ length: 9000 }, (_, i) => [
    i,
    `"${"x,".repeat(i % 500 ? 20 : 200)}"`,
    i % 7,
  ]);
  const text = `a,b,c\n${rows.map((row) => `${row}\r\n`).join("")}`;
  const { source } = open(text, { tuning: { morselRows: 5000 } });
  const [{ index }] = source.details.files;
  expect(index.reduce((sum, { bytes }) => sum + bytes.length, 0)).toBeLessThan(text.length / 5);
  const indexed = jest.spyOn(IndexReader.prototype, "split");
  expect(scan(source, { columns: ["c", "a"], cuts: [0.3] }).values).toEqual(
    rows.map(([a, , c]) => [c, a]),
  );
  expect(indexed.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeGreaterThan(8700);
  indexed.mockRestore();
});
