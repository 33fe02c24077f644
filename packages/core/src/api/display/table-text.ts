/** The first rows of a frame, with each cell as text. */
export interface Preview {
  readonly names: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly hasMore: boolean;
}

const MIN_WIDTH = 3;
const FULL_WIDTH =
  /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE10-\uFE19\uFE30-\uFE6F\uFF00-\uFF60\uFFE0-\uFFE6]/g;
/** The escapes of the characters from 7, the bell, to 13, the carriage return. */
const ESCAPES = "abtnvfr";

/** The text of Spark's `show()`. Cells are cut at `truncate` characters, if that is above 0. */
export function tableText(preview: Preview, truncate: number, vertical: boolean): string {
  const names = preview.names.map(escaped);
  const rows = preview.rows.map((row) => row.map((cell) => cut(escaped(cell), truncate)));
  const lines = vertical ? recordLines(names, rows) : gridLines(names, rows, truncate > 0);
  const body = lines.map((line) => `${line}\n`).join("");
  if (vertical && rows.length === 0) return "(0 rows)";
  if (!preview.hasMore) return body;
  return `${body}only showing top ${rows.length} ${rows.length === 1 ? "row" : "rows"}`;
}

function gridLines(names: string[], rows: string[][], alignRight: boolean): string[] {
  const widths = names.map((name, c) => widest([name, ...rows.map((row) => row[c])]));
  const rule = `+${widths.map((width) => "-".repeat(width)).join("+")}+`;
  const line = (cells: string[]): string =>
    `|${cells.map((cell, c) => padded(cell, widths[c], alignRight)).join("|")}|`;
  return [rule, line(names), rule, ...rows.map(line), rule];
}

function recordLines(names: string[], rows: string[][]): string[] {
  const [left, right] = [widest(names), widest(rows.flat())];
  return rows.flatMap((row, i) => [
    `-RECORD ${i}`.padEnd(left + right + 5, "-"),
    row.map((cell, c) => ` ${padded(names[c], left)} | ${padded(cell, right)} `).join("\n"),
  ]);
}

/** `text` with its line breaks, tabs and the like written as escapes. */
export function escaped(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\x07-\r]/g, (character) => `\\${ESCAPES[character.charCodeAt(0) - 7]}`);
}

/** `text` in at most `length` characters, if that is above 0. */
export function cut(text: string, length: number): string {
  if (length <= 0 || text.length <= length) return text;
  return length < 4 ? text.slice(0, length) : `${text.slice(0, length - 3)}...`;
}

/** The columns that `text` takes in a terminal. */
export function displayWidth(text: string): number {
  return text.length + (text.match(FULL_WIDTH)?.length ?? 0);
}

function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, displayWidth(text)), MIN_WIDTH);
}

export function padded(text: string, width: number, alignRight = false): string {
  const padding = " ".repeat(width - displayWidth(text));
  return alignRight ? padding + text : text + padding;
}
