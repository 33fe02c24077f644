import fc from "fast-check";
import { anyCutting, damageBy } from "../../../test/support/format-arbitraries";
import type { Setup } from "./support";

const NAMES = [
  "a",
  "b",
  "ab",
  "abc",
  "abcde",
  "abcdf",
  "é",
  "",
  "__proto__",
  "a.b",
  'q"\n',
  "k".repeat(130),
];

export const anyText = fc.oneof(
  fc.constantFrom("", "x", "id001", "Łódź", "😀", "\ud800", 'a"b\\c\n', "},{", "\u0000"),
  fc.string({ unit: "binary", maxLength: 12 }),
  fc.string({ maxLength: 20 }),
);

const SCALARS: fc.Arbitrary<unknown>[] = [
  anyText,
  fc.boolean(),
  fc.oneof(fc.integer({ min: -200, max: 200 }), fc.maxSafeInteger()),
  fc.oneof(
    fc.integer().map((n) => n / 1000),
    fc.double({ min: -9, max: 9, noNaN: true }),
  ),
];

/** Makers of values that all have one type, or are null. */
const { maker, objectMaker } = fc.letrec<Record<string, fc.Arbitrary<unknown>>>((tie) => ({
  maker: fc.oneof(
    { maxDepth: 2 },
    { weight: 5, arbitrary: fc.nat(SCALARS.length - 1).map((i) => SCALARS[i]) },
    tie("maker").map((element) => fc.array(fc.option(element), { maxLength: 3 })),
    tie("objectMaker"),
  ),
  objectMaker: fc
    .uniqueArray(fc.tuple(fc.constantFrom(...NAMES), tie("maker")), {
      selector: ([name]) => name,
      maxLength: 6,
    })
    .map((members) => {
      const entries = fc.tuple(
        ...members.map(([name, value]) => fc.tuple(fc.constant(name), fc.option(value))),
      );
      const varied = entries.chain((all) => fc.shuffledSubarray(all));
      return fc.oneof(entries, varied).map((some) => Object.fromEntries(some));
    }),
}));

export const typedRecords = objectMaker.chain((record) =>
  fc.array(record, { minLength: 1, maxLength: 20, size: "max" }),
);

/** Records in which one key may hold values of several types. */
export const mixedRecords = fc
  .tuple(
    typedRecords,
    fc.array(
      fc.dictionary(
        fc.constantFrom(...NAMES),
        maker.chain((value) => value),
      ),
      { maxLength: 2 },
    ),
  )
  .map(([typed, odd]) => [...typed, ...odd, ...typed]);

const compact = (value: unknown): string => JSON.stringify(value);
const spaced = (value: unknown): string => JSON.stringify(value, null, 1).replace(/\n */g, " ");
const pretty = (value: unknown): string => JSON.stringify(value, null, 2);

export interface Form {
  name: string;
  write(records: unknown[]): string;
  options?: Setup["options"];
}

export const anyForm = fc.constantFrom<Form>(
  { name: "lines", write: (records) => records.map(compact).join("\n") },
  { name: "spaced lines", write: (records) => records.map((r) => `${spaced(r)}\r\n`).join("") },
  { name: "old Mac lines", write: (records) => records.map(compact).join("\r\r") },
  { name: "arrays as lines", write: (records) => records.map((r) => `[${compact(r)}]\n`).join("") },
  { name: "one line", write: (records) => records.map(compact).join("") },
  { name: "array", write: compact },
  { name: "pretty array", write: pretty },
  { name: "pretty objects", write: (records) => records.map(pretty).join("\n") },
  {
    name: "under a key",
    write: (records) => pretty({ before: records[0], page: { data: records }, after: [1] }),
    options: { recordPath: "page.data" },
  },
);

export { anyCutting };

const DEBRIS = [
  ..."{}[],:\"'\\\n\r 0-.e/\0",
  "\xff",
  "\xc3",
  "null",
  "true",
  "NaN",
  "1e400",
  "99999999999999999999",
  '"a":1,',
  "/**/",
];

export const anyDamage = damageBy(DEBRIS);
