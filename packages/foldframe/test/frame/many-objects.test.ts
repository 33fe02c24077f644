import fc from "fast-check";
import { errorOf, testSession } from "../../../../test/support/session";
import { withoutCompiling } from "../../../core/src/data/codegen/compile";

const session = testSession();

const usual = (i: number) => ({ n: i, s: `s${i % 7}`, b: i % 2 === 0, late: i > 700 ? i : null });
const many = (make: (i: number) => unknown) => Array.from({ length: 2000 }, (_, i) => make(i));

class Instance {
  constructor(fields) {
    Object.assign(this, fields);
  }
}

const ODDITIES: ((row) => unknown)[] = [
  (row) => ({ ...row, n: null, s: undefined }),
  (row) => ({ ...row, n: 0.5 }),
  (row) => ({ ...row, n: -0 }),
  (row) => ({ ...row, n: 2n ** 60n }),
  (row) => ({ ...row, s: 1 }),
  (row) => ({ ...row, extra: "x" }),
  ({ n, s, b }) => ({ n, s, b }),
  ({ n, s, b }) => ({ n, s, b, other: 1 }),
  ({ n, s, b, late }) => ({ s, n, late, b }),
  (row) => new Instance(row),
  (row) => Object.assign(Object.create(null), row),
  () => ({}),
  () => null,
  () => "text",
];

function outcome(rows, schema?: string) {
  try {
    const frame = schema ? session.createDataFrame(rows, schema) : session.createDataFrame(rows);
    return [frame.dtypes, frame.collect()];
  } catch (error) {
    return error.message;
  }
}

test("rows that differ from those before them load as they do in the plain loop", () => {
  const run = fc.tuple(fc.nat(1999), fc.constantFrom(1, 3, 600), fc.constantFrom(...ODDITIES));
  const schemas = fc.constantFrom(undefined, "late INT, n DOUBLE", "s STRING NOT NULL, n BIGINT");
  fc.assert(
    fc.property(fc.array(run, { maxLength: 3 }), schemas, (runs, schema) => {
      const rows = many((i) => {
        const odd = runs.find(([start, length]) => i >= start && i < start + length);
        return odd ? odd[2](usual(i)) : usual(i);
      });
      expect(outcome(rows, schema)).toEqual(withoutCompiling(() => outcome(rows, schema)));
    }),
    { numRuns: 80 },
  );
});

test("a late null, a late key and a late change of type are all kept", () => {
  const late = { 900: { n: null }, 1500: { n: 2n ** 60n }, 1999: { extra: 1 } };
  const rows = many((i) => ({ n: i, s: "a", ...late[i] }));
  expect(session.createDataFrame(rows).collect()).toEqual(
    rows.map((row: object) => ({ extra: null, ...row })),
  );
});

test("a value of another type is reported with its row", () => {
  const error = errorOf(() => session.createDataFrame(many((i) => ({ n: i === 1234 ? "x" : i }))));
  expect(error.message).toMatch(/CANNOT_MERGE_TYPE.*In row 1234/);
});

test.each(["__proto__", "constructor", "0", '"]; throw 1; //'])("%s is a name", (name) => {
  const rows = many((i) => JSON.parse(`{${JSON.stringify(name)}: 7, "i": ${i}}`));
  expect(JSON.stringify(session.createDataFrame(rows).collect())).toBe(JSON.stringify(rows));
});
