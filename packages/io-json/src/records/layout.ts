import { FoldframeError } from "@foldframe/core/base";
import { openText, readAndClose, type TextFile } from "@foldframe/io";

import type { ReadOptions } from "../read-options";
import { placeAt, RecordCursor, type JsonFile, type Place } from "./record-cursor";

/** How much of a file shows its layout. */
export const HEAD_BYTES = 64 * 1024;
const HEAD_RECORDS = 200;

/** The bytes from the end of one record to the first key of the next, in multi-line text. */
export interface Joint {
  readonly bytes: Buffer;
  /** How many of `bytes` come before the second record. */
  readonly lead: number;
  readonly place: Place;
}

export interface Layout {
  readonly file: JsonFile;

  readonly joint: Joint | undefined;
  /** Whether the first bytes show more than one good record. */
  readonly hasSeveral: boolean;
}

/** An array of objects that is not the first of several, one to a line. */
const ONE_ARRAY = /^\s*\[(?![^\r\n]*\][ \t]*[\r\n]\s*[[{])[ \t]*[{\r\n]/;
/** An object that opens on a line of its own, and is not just a line cut short. */
const INDENTED_OBJECT = /^\s*\{[ \t]*[\r\n]\s*[^\s{]/;

/** Reads the first records of `text` as if they could span lines, and sees whether any does. */
export function findLayout(text: TextFile, options: ReadOptions): Layout {
  const head = readAndClose(openText(text), HEAD_BYTES);
  const source = head.toString("latin1");
  let spansLines = ONE_ARRAY.test(source) || INDENTED_OBJECT.test(source);
  let indent: number | undefined;

  let joint: Joint | undefined;
  let goods = 0;

  const plain = { packing: undefined, encoding: "utf-8", mark: 0, multiLine: true, indent: 0 };
  const inMemory = { ...text, ...plain, content: head };
  const lenient = { ...options, salvage: true };
  const cursor = new RecordCursor(inMemory, lenient, placeAt(0), Infinity, head.length + 1);
  try {
    for (let count = 0, previousEnd = 0; count < HEAD_RECORDS && cursor.seek(); count++) {
      const place = cursor.place!;
      const before = source.slice(previousEnd, place.offset);
      indent ??= /[\r\n]([ \t]*)$/.exec(before)?.[1].length;
      const good = cursor.read() === undefined;
      if (good) goods++;
      const { tape, faultAt } = cursor.text.parser;
      const outgrowsHead = count === 0 && faultAt > HEAD_BYTES - 16;
      const end = outgrowsHead ? head.length : cursor.text.offset;
      if (good || outgrowsHead) {
        const afterBreak = place.inArray && /[\r\n]\s*$/.test(before);
        spansLines ||= afterBreak || /[\r\n]/.test(source.slice(place.offset, end));
      }
      if (good && tape.length > 1) {
        const bytes = head.subarray(previousEnd - 1, tape.end(1) + 1);
        if (count > 0) joint ??= { bytes, lead: before.length + 1, place };
      }
      previousEnd = end;
    }
  } catch (error) {
    // The head is cut anywhere. A fault that is real comes up again when the file is read.
    if (!(error instanceof FoldframeError)) throw error;
  } finally {
    cursor.close();
  }
  const needsMultiLine = options.recordPath !== undefined || options.separator !== undefined;
  const multiLine = needsMultiLine || (options.multiLine ?? spansLines);
  return { file: { ...text, multiLine, indent: indent ?? 0 }, joint, hasSeveral: goods > 1 };
}
