import { FoldframeError, warn } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import { openText, readAndClose } from "@foldframe/io";
import type { ReadOptions } from "../read-options";
import type { Layout } from "../records/layout";
import { END, TextCursor } from "../records/text-cursor";
import { Token, type Tape } from "../syntax/tape";
import { entriesOf } from "../syntax/members";

/** Keys under which even one record, or a small part of the text, is the table. */
const USUAL_KEYS =
  /^(data|items|results?|rows|records|features|values?|entries|hits|docs|content|edges|nodes)$/i;
const MAX_DEPTH = 4;

/** Warns if the only value of a file plainly holds the table. A schema that names its keys shows that the user knows. */
export function warnOfWrappedTable(
  { file, hasSeveral }: Layout,
  options: ReadOptions,
  declared?: readonly Field[],
): void {
  if (hasSeveral) return;
  const head = readAndClose(openText(file), 4096).toString();
  let advice: string | undefined;
  if (/^\s*\[\s*\[|^\[[^{\r\n][^\r\n]*\]\r?\n\[/.test(head)) {
    advice =
      'has an array for each row. To read those, set the option orient to "values". If the first names the columns, set the option header to true as well.';
  } else if (/^\s*\{/.test(head)) {
    const text = new TextCursor(file, 0, options.dialect, true, 2 ** 16);
    try {
      text.peek();
      const end = text.attempt("value");
      if (end < 0) return;
      const { tape } = text.parser;
      const members = entriesOf(tape, 0);
      if (members.some(([key]) => declared?.some(({ name }) => name === key))) return;
      const remedy = remedyFor(tape, members);
      text.at = end;
      if (remedy && text.peek() === END)
        advice = `is one record, and so one row. To read the table in it, ${remedy}.`;
    } catch (error) {
      // Reading the file finds the same fault, and says what to do.
      if (!(error instanceof FoldframeError)) throw error;
    } finally {
      text.window.close();
    }
  }
  if (advice) warn("JSON_TABLE_INSIDE", `${file.name} ${advice}`);
}

function remedyFor(tape: Tape, members: readonly [string, number][]): string | undefined {
  const all = (items: readonly [string, number][], kind: number): boolean =>
    items.length > 0 && items.every(([, token]) => tape.kind(token) === kind);
  const orient = (name: string): string => `set the option orient to "${name}"`;
  const { columns, data } = Object.fromEntries(members) as Partial<Record<string, number>>;
  if (
    columns &&
    data &&
    tape.kind(columns) === Token.ARRAY &&
    all(entriesOf(tape, data), Token.ARRAY)
  )
    return orient("split");

  const [largest] = arraysOfRecords(tape, members, "", 1).sort((a, b) => b.bytes - a.bytes);
  if (
    largest &&
    (largest.isUsual || (largest.count > 1 && largest.bytes > 0.8 * (tape.end(0) - tape.start(0))))
  ) {
    return `set the option recordPath to ${JSON.stringify(largest.path)}`;
  }

  const areArrays = all(members, Token.ARRAY);
  if (!areArrays && !all(members, Token.OBJECT)) return undefined;
  const inner = members.slice(0, 20).map(([, token]) => entriesOf(tape, token).map(([key]) => key));
  if (
    inner.some(
      (keys) => keys.length !== inner[0].length || keys.some((key, i) => key !== inner[0][i]),
    )
  )
    return undefined;
  if (areArrays) return members.length > 1 && inner[0].length > 1 ? orient("columns") : undefined;
  const areLabels = (keys: readonly string[]): boolean =>
    keys.length > 0 && keys.every((key) => /^\d/.test(key));
  if (areLabels(inner[0])) return orient("columns");
  if (areLabels(members.map(([key]) => key))) return orient("index");
  if (members.length < 2 || inner[0].length < 2) return undefined;
  return `${orient("index")} if its keys name rows, or to "columns" if they name columns`;
}

function arraysOfRecords(
  tape: Tape,
  members: readonly [string, number][],
  prefix: string,
  depth: number,
): { path: string; bytes: number; count: number; isUsual: boolean }[] {
  return members.flatMap(([key, token]) => {
    const kind = tape.kind(token);
    if (kind === Token.OBJECT && depth < MAX_DEPTH)
      return arraysOfRecords(tape, entriesOf(tape, token), `${prefix}${key}.`, depth + 1);
    const items = kind === Token.ARRAY ? entriesOf(tape, token) : [];
    if (items.length === 0 || items.some(([, item]) => tape.kind(item) !== Token.OBJECT)) return [];
    const bytes = tape.end(token) - tape.start(token);
    return { path: prefix + key, bytes, count: items.length, isUsual: USUAL_KEYS.test(key) };
  });
}
