import { FoldframeError, TICK, type Job } from "@foldframe/core/base";
import { allocate } from "@foldframe/core/data";
import { describePlace, type OptionReader, type TextFile } from "@foldframe/io";
import type { ReadOptions } from "../read-options";
import { END, TextCursor } from "../records/text-cursor";
import { Token, type Tape } from "../syntax/tape";
import { entriesOf } from "../syntax/members";

/** How a value holds a table, under the names that pandas has for that. */
export interface Orientation {
  readonly orient: "columns" | "index" | "split" | "values";
  /** For `values`: whether the first array names the columns. */
  readonly header: boolean;
}

/** A row: its label, and each column's name with the token of its value. */
type Row = readonly [label: string | undefined, cells: [string, number][]];

const SHAPES = {
  columns: "an object with an object or an array for each column",
  index: "an object with an object for each row",
  split: 'an object with the arrays "columns" and "data"',
  values: "an array for each row",
};

export function orientationOf(reader: OptionReader): Orientation | undefined {
  const orient = reader.choice("orient", ["records", "columns", "index", "split", "values"]);
  if (orient === undefined || orient === "records") return undefined;
  return { orient, header: (orient === "values" && reader.boolean("header")) ?? false };
}

/** The table in `file` as JSON Lines, in memory. Values keep their source text. */
export function* asRecords(
  file: TextFile,
  { orient, header }: Orientation,
  options: ReadOptions,
): Job<TextFile> {
  const text = new TextCursor(file, 0, options.dialect, true, 2 ** 16);
  const { tape } = text.parser;
  const refuse = (fault: string, offset = text.offset): never => {
    const detail = `The option orient is "${orient}", but at ${describePlace(file, offset)} ${fault}.`;
    throw new FoldframeError("MALFORMED_RECORD_IN_PARSING", detail);
  };
  const inside = (token: number | undefined, ...kinds: number[]): [string, number][] =>
    token !== undefined && kinds.includes(tape.kind(token))
      ? entriesOf(tape, token)
      : refuse(`there is not ${SHAPES[orient]}`, text.window.base + tape.start(token ?? 0));
  let names: string[] | undefined;
  const named = (token: number): [string, number][] => {
    const cells = inside(token, Token.ARRAY);
    if (names && cells.length > names.length)
      refuse("a row has more values than there are columns");
    return cells.map(([at, cell], i) => [names?.[i] ?? `_c${at}`, cell]);
  };
  const namesIn = (token: number | undefined): string[] => {
    const all = inside(token, Token.ARRAY).map(([, name]) => tape.text(name));
    return new Set(all).size === all.length ? all : refuse("two columns have one name");
  };

  function* rowsOf(): Generator<Row> {
    const members = inside(0, orient === "values" ? Token.ARRAY : Token.OBJECT);
    if (orient === "index")
      for (const [label, row] of members) yield [label, inside(row, Token.OBJECT)];
    else if (orient === "columns") {
      const rows = new Map<string, [string, number][]>();
      for (const [name, column] of members) {
        for (const [label, cell] of inside(column, Token.OBJECT, Token.ARRAY)) {
          if (!rows.has(label)) rows.set(label, []);
          rows.get(label)!.push([name, cell]);
        }
      }
      yield* rows;
    } else if (orient === "split") {
      const parts = new Map(members);
      names = namesIn(parts.get("columns"));
      const labels = parts.has("index") ? inside(parts.get("index"), Token.ARRAY) : [];
      for (const [i, [, row]] of inside(parts.get("data"), Token.ARRAY).entries()) {
        yield [labels[i] && tape.text(labels[i][1]), named(row)];
      }
    } else {
      // Either one array of rows, or a row on each line.
      const isTable = members.every(([, row]) => tape.kind(row) === Token.ARRAY);
      for (const row of isTable ? members.map(([, token]) => token) : [0]) {
        if (header && names === undefined) names = namesIn(row);
        else yield [undefined, named(row)];
      }
    }
  }

  const lines: Buffer[] = [];
  try {
    while (text.peek() !== END) {
      const end = text.attempt("value");
      if (end < 0) refuse(text.syntaxFault().reason, text.syntaxFault().offset);
      if (!text.window.isValid(text.at, end))
        refuse("the text is not valid UTF-8 (see the option encoding)");
      const rows = [...rowsOf()];
      // Labels that only count the rows say nothing.
      const isLabelled = rows.some(
        ([label], i) => label !== undefined && label !== `${i}` && label !== `${i}.0`,
      );
      const taken = new Set(
        isLabelled ? rows.flatMap(([, cells]) => cells.map(([name]) => name)) : [],
      );
      let index = "index";
      while (taken.has(index)) index += "_";
      for (const [label, cells] of rows) {
        const members = cells.map(
          ([name, token]) => `${JSON.stringify(name)}:${sourceOf(tape, token)}`,
        );
        if (isLabelled) members.unshift(`"${index}":${JSON.stringify(label ?? null)}`);
        if (lines.push(Buffer.from(`{${members.join()}}\n`)) % 1024 === 0) yield TICK;
      }
      text.at = end;
    }
  } finally {
    text.window.close();
  }
  const content = allocate(
    Uint8Array,
    lines.reduce((sum, line) => sum + line.length, 0),
  );
  lines.reduce((at, line) => at + line.copy(content, at), 0);
  return { ...file, content, size: content.length, packing: undefined, encoding: "utf-8", mark: 0 };
}

/** On one line. */
function sourceOf(tape: Tape, token: number): string {
  if (tape.isString(token)) return JSON.stringify(tape.text(token));
  return tape.text(token).replace(/[\r\n]/g, " ");
}
