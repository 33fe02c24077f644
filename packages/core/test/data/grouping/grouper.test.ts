import fc from "fast-check";
import { keyType, valueOf } from "../../../../../test/support/arbitraries";
import { DenseGrouper } from "../../../src/data/grouping/dense-grouper";
import { Grouper } from "../../../src/data/grouping/grouper";
import { Partitioner } from "../../../src/data/grouping/partitioner";
import {
  BooleanType,
  IntegerType,
  LongType,
  StringType,
} from "../../../src/data/types/constructors";
import type { DataType } from "../../../src/data/types/data-type";
import { compareValues } from "../../../src/data/values/compare";
import type { Value } from "../../../src/data/values/value";
import { vectorOf } from "../../../src/data/vector/builder";
import { valuesOf } from "../../../src/data/vector/read";
import { sliceBatch } from "../../../src/data/vector/slice";
import { createTable } from "../../../src/data/vector/table";
import { takeBatch } from "../../../src/data/vector/take";

const keyed = fc.array(keyType, { minLength: 1, maxLength: 4 }).chain((types) =>
  fc.record({
    types: fc.constant(types),
    rows: fc.array(fc.tuple(...types.map(valueOf)), { maxLength: 60, size: "max" }),
    batchRows: fc.integer({ min: 1, max: 20 }),
    withDomains: fc.boolean(),
  }),
);

function batchOf(types: DataType[], rows: Value[][]) {
  const column = (type: DataType, i: number) =>
    vectorOf(
      type,
      rows.map((row) => row[i]),
    );
  return { length: rows.length, columns: types.map(column) };
}

/** With domains, batches are slices of one table; without, each has its own forms and dictionary. */
function prepare({ types, rows: all, batchRows, withDomains }, rows = all) {
  const table = createTable(batchOf(types, all), types);
  const picks = Int32Array.from(rows, (row) =>
    all.findIndex((other) => compareValues(row, other) === 0),
  );
  const source = rows === all ? table : takeBatch(table, picks);
  const columns = types.map((type, i) =>
    withDomains
      ? { type, nullable: table.columns[i].validity !== null, domain: table.domains[i] }
      : { type, nullable: true },
  );
  const batches = [];
  for (let at = 0; at < rows.length; at += batchRows) {
    const end = Math.min(rows.length, at + batchRows);
    batches.push(withDomains ? sliceBatch(source, at, end) : batchOf(types, rows.slice(at, end)));
  }
  return { columns, batches };
}

const positiveZeros = (value: Value): Value =>
  Array.isArray(value) ? value.map(positiveZeros) : value === 0 ? 0 : value;

/** The distinct keys in order of first appearance, and the position among them of each row's. */
function searched(rows: Value[][]) {
  const distinct: Value[][] = [];
  const groups = rows.map((row) => {
    const known = distinct.findIndex((key) => compareValues(key, row) === 0);
    return known >= 0 ? known : distinct.push(positiveZeros(row) as Value[]) - 1;
  });
  return { distinct, groups };
}

function grouped(grouper, batches, types: DataType[]) {
  const slots = batches.flatMap((batch) => [...grouper.assign(batch.columns, batch.length)]);
  expect(slots.every((slot) => slot >= 0 && slot < grouper.slotCount)).toBe(true);
  const columns = grouper.keys().map((keys, i) => valuesOf(keys, types[i]));
  return {
    distinct: Array.from({ length: grouper.size }, (_, group) => columns.map((c) => c[group])),
    groups: slots.map((slot) => grouper.slots().indexOf(slot)),
  };
}

test("groups are numbered as a search through the keys seen so far would number them", () => {
  fc.assert(
    fc.property(keyed, fc.constantFrom(0, 4096, 2 ** 20), (input, directLimit) => {
      const { columns, batches } = prepare(input);
      const grouper = new Grouper(columns, { directLimit });
      expect(grouped(grouper, batches, input.types)).toEqual(searched(input.rows));
    }),
    { numRuns: 600 },
  );
});

describe("keys that are their own slots", () => {
  const near = (...starts: number[]) =>
    fc.constantFrom(...starts).map((min) => fc.integer({ min, max: min + 6 }));
  const narrowColumn = fc
    .oneof(
      fc.tuple(fc.constant(IntegerType), near(0, 1, 15, 40, -3, 2 ** 31 - 7, -(2 ** 31))),
      fc.tuple(fc.constant(LongType), near(0, 2, -4, 2 ** 53 - 7, -(2 ** 52))),
      fc.constant([StringType, fc.constantFrom("", "a", "b", "é")]),
      fc.constant([BooleanType, fc.boolean()]),
    )
    .chain(([type, values]) =>
      fc.constantFrom(values, fc.option(values)).map((cell) => ({ type, cell })),
    );
  const narrow = fc.array(narrowColumn, { minLength: 1, maxLength: 3 }).chain((columns) =>
    fc.record({
      types: fc.constant(columns.map(({ type }) => type)),
      rows: fc.array(fc.tuple(...columns.map(({ cell }) => cell)), { maxLength: 80, size: "max" }),
      batchRows: fc.integer({ min: 1, max: 40 }),
      withDomains: fc.constant(true),
    }),
  );

  test("give the groups of a search", () => {
    fc.assert(
      fc.property(narrow, (input) => {
        const { columns, batches } = prepare(input);
        const grouper = new DenseGrouper(columns, false);
        expect(grouped(grouper, batches, input.types)).toEqual(searched(input.rows));
      }),
      { numRuns: 400 },
    );
  });

  test("can be listed by slot, and cut into ranges that agree from batch to batch", () => {
    fc.assert(
      fc.property(narrow, (input) => {
        const { columns, batches } = prepare(input);
        const rangeOf = new Map<string, number>();
        batches.forEach((batch, i) => {
          const grouper = new DenseGrouper(columns, true);
          const { distinct, groups } = grouped(grouper, [batch], input.types);
          const rows = input.rows.slice(i * input.batchRows, (i + 1) * input.batchRows);
          expect(groups.map((group) => distinct[group])).toEqual(rows);
          expect(grouper.slots()).toEqual(grouper.slots().toSorted());
          const offsets = grouper.ranges(4);
          distinct.forEach((key, group) => {
            const range = offsets.findIndex((offset) => offset > group);
            expect(range).toBeGreaterThan(0);
            expect(rangeOf.get(JSON.stringify(key)) ?? range).toBe(range);
            rangeOf.set(JSON.stringify(key), range);
          });
        });
      }),
      { numRuns: 200 },
    );
  });
});

test("equal keys go to one partition, whichever batch they come in, and are told apart there", () => {
  fc.assert(
    fc.property(keyed, (input) => {
      const { columns, batches } = prepare(input);
      const placed: [Value[], number][] = [];
      for (const whole of batches) {
        const { batch, offsets } = new Partitioner(columns, 3).partition(whole);
        const values = batch.columns.map((column, i) => valuesOf(column, input.types[i]));
        for (let row = 0; row < batch.length; row++) {
          placed.push([values.map((v) => v[row]), offsets.findIndex((offset) => offset > row)]);
        }
      }
      expect(placed).toHaveLength(input.rows.length);
      const first = placed
        .filter(([, partition]) => partition === placed[0][1])
        .map(([key]) => key);
      const expected = first.map((key) =>
        first.findIndex((other) => compareValues(key, other) === 0),
      );
      const together = prepare(input, first).batches;
      const grouper = new Grouper(columns, { partitionBits: 3 });
      const ids = together.flatMap((batch) => [...grouper.assign(batch.columns, batch.length)]);
      expect(ids.map((id) => ids.indexOf(id))).toEqual(expected);
      for (const [key, partition] of placed) {
        expect(placed.find(([other]) => compareValues(key, other) === 0)[1]).toBe(partition);
      }
    }),
    { numRuns: 200 },
  );
});

test("a hash table keeps its keys as it grows", () => {
  const keys = Array.from({ length: 50_000 }, (_, i) => (i % 20_000) * 2 ** 32);
  const grouper = new Grouper([{ type: LongType, nullable: false }]);
  const ids = grouper.assign([vectorOf(LongType, keys)], keys.length);
  expect(ids.every((id, row) => id === row % 20_000)).toBe(true);
  expect(grouper.size).toBe(20_000);
});
