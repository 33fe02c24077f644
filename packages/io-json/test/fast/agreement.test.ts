import { FoldframeError } from "@foldframe/core/base";
import type { DataType } from "@foldframe/core/data";
import fc from "fast-check";
import { anyZone, CELL_TEXTS } from "../../../../test/support/cell-texts";
import { FastScanner } from "../../src/fast/fast-scanner";
import { RecordCursor } from "../../src/records/record-cursor";
import { anyCutting, anyDamage, anyForm, mixedRecords, typedRecords } from "../arbitraries";
import { lines, open, read, type Input, type Setup } from "../support";

const numRuns = Number(process.env.RUNS ?? 60);

/** What `JSON.parse` gave, as the engine's value of `type`. */
function expected(value: any, type: DataType): unknown {
  if (value === null || (value === "" && type.kind !== "string")) return null;
  if (type.kind === "array") return value.map((item: unknown) => expected(item, type.elementType));
  if (type.kind !== "struct") return value;
  expect(type.fields.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(value)));
  return type.fields.map(({ name, dataType }) =>
    Object.hasOwn(value, name) ? expected(value[name], dataType) : null,
  );
}

function withoutKernels<Result>(action: () => Result): Result {
  const create = jest.spyOn(FastScanner, "create").mockReturnValue(undefined);
  try {
    return action();
  } finally {
    create.mockRestore();
  }
}

function outcome(input: Input, setup: Setup): unknown {
  try {
    const { schema, values, warning } = read(input, setup);
    return { schema, values, warning };
  } catch (error) {
    if (error instanceof FoldframeError) return error.message;
    throw error;
  }
}

test("every form gives what JSON.parse gives, however it is cut", () => {
  fc.assert(
    fc.property(typedRecords, anyForm, anyCutting, (records, form, cutting) => {
      const { fields, values, warning } = read(form.write(records), {
        ...cutting,
        options: form.options,
      });
      const parsed: unknown[] = JSON.parse(JSON.stringify(records));
      expect(values).toEqual(parsed.map((record) => expected(record, { kind: "struct", fields })));
      expect(warning).toBeUndefined();
    }),
    { numRuns },
  );
});

const anyOptions = fc.record(
  {
    mode: fc.constantFrom("PERMISSIVE", "DROPMALFORMED", "FAILFAST"),
    allowComments: fc.boolean(),
    allowNumericLeadingZeros: fc.boolean(),
    allowUnquotedControlChars: fc.boolean(),
    prefersDecimal: fc.boolean(),
  },
  { requiredKeys: [] },
);

test("on damaged text, kernels in pieces agree with the general parser in one", () => {
  fc.assert(
    fc.property(
      mixedRecords,
      anyForm,
      anyDamage,
      anyOptions,
      anyCutting,
      (records, form, damage, extra, cutting) => {
        const bytes = damage(form.write(records));
        const options = { ...form.options, ...extra };
        expect(outcome(bytes, { ...cutting, options })).toEqual(
          withoutKernels(() => outcome(bytes, { options })),
        );
      },
    ),
    { numRuns },
  );
});

test("they agree too under a schema that the records may not fit, whichever columns are read", () => {
  fc.assert(
    fc.property(
      typedRecords,
      mixedRecords,
      anyForm,
      anyDamage,
      anyCutting,
      fc.nat(),
      (typed, others, form, damage, cutting, mask) => {
        const { schema } = open(JSON.stringify(typed));
        const columns = schema.map(({ name }) => name).filter((_, i) => mask & (1 << i));
        const setup = { schema, columns, options: form.options };
        const bytes = damage(form.write([...typed, ...others]));
        expect(outcome(bytes, { ...setup, ...cutting })).toEqual(
          withoutKernels(() => outcome(bytes, setup)),
        );
      },
    ),
    { numRuns },
  );
});

test("a damaged line is a record exactly when JSON.parse takes it", () => {
  const options = { multiLine: false, allowSingleQuotes: false, allowNonNumericNumbers: false };
  fc.assert(
    fc.property(typedRecords, anyDamage, ([record], damage) => {
      const line = `{"v":[${damage(JSON.stringify(record))
        .toString()
        .replace(/[\r\n]/g, "")}]}`;
      const { warning } = read(lines(line), {
        options,
        schema: "v STRING",
        tuning: { batchRows: 1 },
      });
      if (warning === undefined) JSON.parse(line);
      else expect(() => JSON.parse(line)).toThrow();
    }),
    { numRuns },
  );
});

test("kernels read nearly all of a file with keys in any order, nulls, escapes and nesting", () => {
  const text = lines(
    '{"a":1,"s":"x","o":{"l":[1.5,true]}}',
    '{ "o": null, "\\u0073": "\\n", "a": -2 }',
    '{"s":"é"}',
  ).repeat(2000);
  const [general, fast] = [
    jest.spyOn(RecordCursor.prototype, "read"),
    jest.spyOn(FastScanner.prototype, "run"),
  ];
  expect(read(text, { tuning: { batchRows: 64 } }).rows).toHaveLength(6000);
  expect(fast).toHaveBeenCalled();
  expect(general.mock.calls.length).toBeLessThan(400);
  jest.restoreAllMocks();
});

test("records wider and deeper than kernels go are read whole", () => {
  const wide = Object.fromEntries(Array.from({ length: 300 }, (_, i) => [`k${i}`, i]));
  const record = { ...wide, deep: JSON.parse(`${'{"a":['.repeat(20)}1${"]}".repeat(20)}`) };
  const { rows } = read(`${JSON.stringify(record)}\n`.repeat(5), { tuning: { batchRows: 2 } });
  expect(rows).toEqual(Array(5).fill(record));
});

test.each(CELL_TEXTS)("kernels read %j as the general path does", (types, anyText, isQuoted) => {
  const anyTexts = fc.array(
    anyText.map((text) => (isQuoted ? `"${text}"` : text)),
    { minLength: 20, maxLength: 20 },
  );
  const property = fc.property(
    anyTexts,
    fc.constantFrom(undefined, ...types),
    anyZone,
    (texts, type, timeZone) => {
      const text = lines(
        ...texts.map((value, i) => (i % 2 ? `{"v":${value}}` : `{"o":[{"v": ${value}}]}`)),
      );
      const options = { timeZone, inferTimestamp: true };
      const setup = {
        schema: type && `v ${type}, o ARRAY<STRUCT<v: ${type}>>`,
        options,
        tuning: { batchRows: 4 },
      };
      expect(outcome(text, setup)).toEqual(withoutKernels(() => outcome(text, setup)));
    },
  );
  fc.assert(property, { numRuns: numRuns / 2 });
});

test("a record that is bad only by the type that its column comes to have is found whichever is read", () => {
  const text = lines(...Array(500).fill('{"a":"","b":1}'), '{"a":7,"b":2}');
  const { warning } = read(text, { columns: ["b"], tuning: { batchRows: 16 } });
  expect(warning).toMatch(/500 bad records/);
});

test("arrays longer than kernels note at once are read whole", () => {
  const records = [20_000, 20_000, 40_000, 3].map((length) => ({
    xs: Array.from({ length }, (_, i) => i),
  }));
  expect(read(lines(...records.map((record) => JSON.stringify(record)))).rows).toEqual(records);
});

test("every escape means what it means to JSON.parse", () => {
  const escapes = [
    "\\n",
    "\\b\\f\\r\\t",
    '\\"',
    "\\\\",
    "\\/",
    "é",
    "u",
    "\\u0000",
    "\\u00e9",
    "\\u07FF",
  ];
  const anyPart = fc.constantFrom(
    ...escapes,
    "\\u0800",
    "\\uffff",
    "\\ud83d",
    "\\uDE00",
    "\\udbff\\udfff",
  );
  const anyTexts = fc.array(fc.array(anyPart, { maxLength: 4 }), { minLength: 20 });
  fc.assert(
    fc.property(anyTexts, (texts) => {
      const records = texts.map((parts) => `{"s":"${parts.join("")}"}`);
      const { rows } = read(lines(...records), { schema: "s STRING", tuning: { batchRows: 8 } });
      expect(rows).toEqual(records.map((record) => JSON.parse(record)));
    }),
    { numRuns: 20 },
  );
});
