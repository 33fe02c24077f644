import { isSeekable, type Fault, type TextFile } from "@foldframe/io";
import { RecordCursor, type Syntax } from "./record-cursor";

/** A cursor over the records from `from`, which starts one, up to `to`, in any kind of file. */
export function openRecords(
  file: TextFile,
  syntax: Syntax,
  from: number,
  to: number,
  windowBytes: number,
): RecordCursor {
  const cursor = new RecordCursor(file, syntax, isSeekable(file) ? from : 0, to, windowBytes);
  try {
    while (cursor.offset < from && !cursor.window.atEnd) {
      cursor.slide();
      cursor.at = Math.min(cursor.window.end, from - cursor.window.base);
    }
    return cursor;
  } catch (error) {
    cursor.close();
    throw error;
  }
}

/**
 * What the record last read is to a table of `width` columns. A spreadsheet saves an unused row as
 * delimiters alone, which is also how a row of nulls looks: such a row is "empty".
 */
export function roleOf(cursor: RecordCursor, width: number): "row" | "empty" | "nothing" {
  if (!cursor.isBlankFrom(0)) return "row";
  return cursor.count >= width ? "empty" : "nothing";
}

/** Why the record last read is not a row of `width` cells. Blank cells past those do no harm. */
export function faultOf(cursor: RecordCursor, width: number): Fault | undefined {
  const { count, quoteFault, recordOffset: offset } = cursor;
  if (!cursor.isValidText()) {
    return { kind: "encoding", reason: "it is not valid UTF-8 (see the option encoding)", offset };
  }
  if (quoteFault !== undefined) return { kind: "syntax", reason: quoteFault, offset };
  if (count >= width && cursor.isBlankFrom(width)) return undefined;
  const reason = `it has ${count} ${count === 1 ? "cell" : "cells"}, not ${width}`;
  return { kind: "syntax", reason, offset };
}
