import {
  compareValues,
  LongType,
  sliceBatch,
  takeBatch,
  valuesOf,
  vectorOf,
  type DataType,
  type Value,
} from "@foldframe/core";
import fc from "fast-check";
import { Grouper } from "../../src/grouping/grouper";
import { Partitioner } from "../../src/grouping/partitioner";
import { createTable } from "../../src/vector/table";
import { keyType, valueOf } from "../arbitraries";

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

test("groups are numbered as a search through the keys seen so far would number them", () => {
  fc.assert(
    fc.property(
      keyed,
      fc.constantFrom(0, 4096, 2 ** 20),
      fc.constantFrom(0, 5000),
      (input, directLimit, slotLimit) => {
        const seen: Value[][] = [];
        const expected = input.rows.map((row) => {
          const known = seen.findIndex((key) => compareValues(key, row) === 0);
          return known >= 0 ? known : seen.push(row) - 1;
        });
        const { columns, batches } = prepare(input);
        const grouper = new Grouper(columns, { directLimit, slotLimit });
        const slots = batches.flatMap((b) => [...grouper.assign(b.columns, b.length)]);
        expect(slots.map((slot) => grouper.slots().indexOf(slot))).toEqual(expected);
        expect(slots.every((slot) => slot < grouper.slotCount)).toBe(true);
        grouper.keys().forEach((keys, i) => {
          expect(valuesOf(keys, input.types[i])).toEqual(seen.map((key) => positiveZeros(key[i])));
        });
      },
    ),
    { numRuns: 600 },
  );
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
