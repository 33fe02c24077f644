import { generateEvents } from "./events";
import { randomUpTo, randomWords } from "./random";

export type Cell = string | number | bigint | Date | null;

export interface GeneratedColumn {
  readonly name: string;
  readonly type: "string" | "int" | "bigint" | "double" | "timestamp";
  readonly values: ArrayLike<Cell> & Iterable<Cell>;
}

/** The group-by table of the H2O benchmark, its four variants, awkward keys, and an event log. */
export const TABLES = ["main", "k10", "k2", "sorted", "nulls", "keys", "events"] as const;

export type TableName = (typeof TABLES)[number];

export function generateTable(name: TableName, rows: number): GeneratedColumn[] {
  if (name === "keys") return awkwardKeys(rows);
  if (name === "events") return generateEvents(rows);
  const k = name === "k10" ? 10 : name === "k2" ? 2 : 100;
  const upTo = randomUpTo(1);
  const ints = (limit: number) => new Int32Array(rows).map(() => upTo(limit));
  let numbers = [k, k, rows / k, k, k, rows / k, 5, 15, 1e8].map(ints);
  if (name === "sorted") numbers = sortedByKeys(numbers);
  const [id1, id2, id3, id4, id5, id6, v1, v2, v3] = numbers;
  const columns: GeneratedColumn[] = [
    { name: "id1", type: "string", values: labels(id1, 3) },
    { name: "id2", type: "string", values: labels(id2, 3) },
    { name: "id3", type: "string", values: labels(id3, 10) },
    { name: "id4", type: "int", values: id4 },
    { name: "id5", type: "int", values: id5 },
    { name: "id6", type: "int", values: id6 },
    { name: "v1", type: "int", values: v1 },
    { name: "v2", type: "int", values: v2 },
    { name: "v3", type: "double", values: new Float64Array(v3).map((n) => n / 1e6) },
  ];
  if (name !== "nulls") return columns;
  const sometimesNull = (cell: Cell): Cell => (upTo(20) === 1 ? null : cell);
  return columns.map((column) => ({ ...column, values: Array.from(column.values, sometimesNull) }));
}

function labels(numbers: Int32Array, digits: number): string[] {
  const made: string[] = new Array<string>(numbers.reduce((a, b) => Math.max(a, b), 0) + 1);
  const labelled = new Array<string>(numbers.length);
  numbers.forEach((n, row) => (labelled[row] = made[n] ??= `id${String(n).padStart(digits, "0")}`));
  return labelled;
}

function sortedByKeys(columns: Int32Array<ArrayBuffer>[]): Int32Array<ArrayBuffer>[] {
  const [a, b, c, d, e, f] = columns;
  const order = a
    .map((_, row) => row)
    .sort(
      (x, y) =>
        a[x] - a[y] || b[x] - b[y] || c[x] - c[y] || d[x] - d[y] || e[x] - e[y] || f[x] - f[y],
    );
  return columns.map((column) => order.map((row) => column[row]));
}

/** Each key column has a tenth as many distinct values as there are rows. */
function awkwardKeys(rows: number): GeneratedColumn[] {
  const [word, upTo] = [randomWords(2), randomUpTo(3)];
  const hex = (): string => word().toString(16).padStart(8, "0");
  const drawn = <T>(make: () => T): T[] => {
    const pool = Array.from({ length: rows / 10 }, make);
    return Array.from({ length: rows }, () => pool[upTo(pool.length) - 1]);
  };
  const long = (): bigint => BigInt.asIntN(64, (BigInt(word()) << 32n) | BigInt(word()));
  const uuid = (): string =>
    (hex() + hex() + hex() + hex()).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  return [
    { name: "wide", type: "bigint", values: BigInt64Array.from(drawn(long)) },
    { name: "fraction", type: "double", values: Float64Array.from(drawn(() => word() / 7)) },
    { name: "uuid", type: "string", values: drawn(uuid) },
    {
      name: "v3",
      type: "double",
      values: new Float64Array(rows).map(() => upTo(1e8) / 1e6),
    },
  ];
}
