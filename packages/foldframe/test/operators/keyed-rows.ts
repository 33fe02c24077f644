// Small tables whose order and equality are known from the position of each value in a list.
import fc from "fast-check";
import type { Session } from "foldframe";
import { testSession } from "../../../../test/support/session";
import { withoutCompiling } from "../../../core/src/data/codegen/compile";

/** The values of each column in ascending order. Those in one inner list are equal. */
const COLUMNS = {
  small: ["INT", [-2], [0], [1], [3]],
  wide: ["INT", [-(2 ** 31)], [-1], [7], [2 ** 31 - 1]],
  far: ["BIGINT", [-(2 ** 53) + 1], [-(2 ** 32)], [0], [2 ** 32], [2 ** 40 + 1], [2 ** 53 - 1]],
  huge: ["BIGINT", [-(2n ** 63n)], [-1], [2], [2n ** 53n + 1n], [2n ** 63n - 1n]],
  real: ["DOUBLE", [-Infinity], [-1.5], [-0, 0], [5e-324], [1], [1 + 2 ** -52], [Infinity], [NaN]],
  text: ["STRING", [""], ["\0"], ["a"], ["aaaaa"], ["aaaab"], ["é"], ["\uffff"], ["😀"]],
  flag: ["BOOLEAN", [false], [true]],
  money: ["DECIMAL(30,1)", ["-1e25"], ["0.5"], ["2"], ["1e17"], ["1e25"]],
  list: ["ARRAY<DOUBLE>", [[]], [[null]], [[-0], [0]], [[0, 1]], [[NaN]]],
  pair: ["STRUCT<a: STRING, b: INT>", [{ a: null, b: 2 }], [{ a: "x", b: 1 }], [{ a: "x", b: 2 }]],
} satisfies Record<string, [string, ...unknown[][]]>;

export type Name = keyof typeof COLUMNS;
export const NAMES = Object.keys(COLUMNS) as Name[];

/** The position of each column's value, or null, and the row's own number. */
export type KeyedRow = Record<Name, number | null> & { readonly id: number };

export function keyedRows(maxLength: number): fc.Arbitrary<KeyedRow[]> {
  const cells = fc.array(fc.nat(999), { minLength: NAMES.length, maxLength: NAMES.length });
  const rows = fc.array(cells, { maxLength, size: "max" });
  // Few values and no nulls are what lets the engine take its narrow paths.
  return fc
    .tuple(rows, fc.boolean(), fc.nat(3), fc.constantFrom(2, 3, 99))
    .map(([all, nulls, shift, variety]) =>
      all.map((numbers, id) => {
        const cell = (name: Name, n: number) =>
          nulls && n % 5 === 0 ? null : (shift + (n % variety)) % (COLUMNS[name].length - 1);
        const entries = NAMES.map((name, i) => [name, cell(name, numbers[i])]);
        return { id, ...Object.fromEntries(entries) } as KeyedRow;
      }),
    );
}

/** Makes `rows` a view. With `inParts`, its strings come in two dictionaries and it has no bounds. */
export function register(session: Session, view: string, rows: KeyedRow[], inParts = false): void {
  const schema = ["id INT", ...NAMES.map((name) => `${name} ${COLUMNS[name][0]}`)].join();
  const value = (row: KeyedRow, name: Name): unknown => {
    const equals = row[name] === null ? [null] : (COLUMNS[name][row[name] + 1] as unknown[]);
    return equals[row.id % equals.length];
  };
  const frame = (some: KeyedRow[]) =>
    session.createDataFrame(
      some.map((row) => [row.id, ...NAMES.map((name) => value(row, name))]),
      schema,
    );
  const half = rows.length >> 1;
  const whole = inParts ? frame(rows.slice(0, half)).union(frame(rows.slice(half))) : frame(rows);
  whole.createOrReplaceTempView(view);
}

export interface Ordering {
  readonly name: Name;
  readonly descending: boolean;
  readonly nullsLast: boolean;
}

export const ordering = fc.record<Ordering>({
  name: fc.constantFrom(...NAMES),
  descending: fc.boolean(),
  nullsLast: fc.boolean(),
});

export function orderText(keys: readonly Ordering[]): string {
  const text = ({ name, descending, nullsLast }: Ordering): string =>
    `${name} ${descending ? "DESC" : "ASC"} NULLS ${nullsLast ? "LAST" : "FIRST"}`;
  return keys.map(text).join();
}

export function comparing(keys: readonly Ordering[]): (a: KeyedRow, b: KeyedRow) => number {
  const place = (row: KeyedRow, { name, descending, nullsLast }: Ordering): number =>
    row[name] === null ? (nullsLast ? 99 : -99) : descending ? -row[name] : row[name];
  return (a, b) => keys.reduce((order, key) => order || place(a, key) - place(b, key), 0);
}

const TINY = { batchRows: 3, parallelRows: 0, morselRows: 16 };

/** A way to run queries, and how many random cases it is worth. */
export interface Setup {
  readonly session: Session;
  readonly numRuns: number;
  readonly rowsOf: (sql: string) => unknown[][];
}

function setup(session: Session, numRuns: number, compiled = true): Setup {
  const read = (sql: string): unknown[][] =>
    session
      .sql(sql)
      .collect()
      .map((row) => Object.values(row) as unknown[]);
  const rowsOf = compiled ? read : (sql: string) => withoutCompiling(() => read(sql));
  return { session, numRuns: numRuns * Number(process.env.FOLDFRAME_RUNS ?? 1), rowsOf };
}

export const SETUPS: [string, Setup][] = [
  ["on one thread", setup(testSession(), 12)],
  ["in tiny batches", setup(testSession({}, TINY), 25)],
  ["without compiling", setup(testSession({}, TINY), 6, false)],
  ["on 2 threads", setup(testSession({ threads: 2 }, TINY), 8)],
  ["on 7 threads", setup(testSession({ threads: 7 }, TINY), 4)],
];
