import { closeSync, existsSync, mkdirSync, openSync, renameSync, writeSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runScript } from "../process";
import { randomUpTo } from "./random";
import { generateTable, type Cell, type TableName } from "./tables";

/** Generated files are kept between runs, here or in the folder that BENCH_DATA names. */
const FOLDER = process.env.BENCH_DATA ?? fileURLToPath(new URL("data", import.meta.url));

export type FileName =
  | `${TableName}.csv`
  | "events.jsonl"
  | "events.jsonl.gz"
  | "events.parquet"
  | "regular.jsonl"
  | "irregular.jsonl";

/** The path of a generated file, which is written first if it is not there. */
export function dataFile(name: FileName, rows: number): string {
  const path = join(FOLDER, `${rows}-${name}`);
  if (existsSync(path)) return path;
  mkdirSync(FOLDER, { recursive: true });
  const [stem, extension, compression] = name.split(".");
  const partial = `${path}.${process.pid}`;
  if (extension === "parquet" || compression) {
    const from = dataFile(compression ? "events.jsonl" : "events.csv", rows);
    runScript("data/convert", { from, to: partial, gzip: compression !== undefined });
    renameSync(partial, path);
    return path;
  }
  const columns = generateTable(
    extension === "csv" || stem === "events" ? (stem as TableName) : "main",
    rows,
  );
  const names = columns.map((column) => column.name);
  const line = extension === "csv" ? csvLine : stem === "irregular" ? irregularLines() : jsonLine;
  const file = openSync(partial, "w");
  let text = extension === "csv" ? `${names.join()}\n` : "";
  for (let row = 0; row < rows; row++) {
    text += `${line(
      columns.map(({ values }) => values[row]),
      names,
    )}\n`;
    if (text.length < 2 ** 20 && row < rows - 1) continue;
    writeSync(file, text);
    text = "";
  }
  closeSync(file);
  renameSync(partial, path);
  return path;
}

/** Where a case may write a file. */
export function outputFile(engine: string, format: string): string {
  return join(FOLDER, `written-by-${engine}.${format}`);
}

type Line = (cells: Cell[], names: string[]) => string;

const csvLine: Line = (cells) =>
  cells.map((cell) => (cell instanceof Date ? cell.toISOString() : cell)).join();

const jsonLine: Line = (cells, names) =>
  `{${cells.map((cell, i) => `"${names[i]}":${typeof cell === "bigint" ? cell : JSON.stringify(cell)}`).join()}}`;

/** Keys in a random order, one in twenty missing, spaces, escapes and a nested object. */
function irregularLines(): Line {
  const upTo = randomUpTo(4);
  const notes = ["plain", 'say \\"hi\\"', "caf\\u00e9", "two\\nlines"];
  return (cells, names) => {
    const space = upTo(2) === 1 ? " " : "";
    const members = cells
      .map((cell, i) => `"${names[i]}":${space}${JSON.stringify(cell)}`)
      .filter(() => upTo(20) > 1);
    members.push(`"meta":${space}{"note":${space}"${notes[upTo(4) - 1]}",${space}"n":${upTo(9)}}`);
    for (let i = members.length - 1; i > 0; i--) {
      const j = upTo(i + 1) - 1;
      [members[i], members[j]] = [members[j], members[i]];
    }
    return `{${members.join(`,${space}`)}}`;
  };
}
