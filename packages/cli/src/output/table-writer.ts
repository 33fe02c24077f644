import type { Settings } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { FormatWriter } from "@foldframe/core/plan";
import { internals } from "../internals";
import { printable } from "./printable";

/** How many rows are held back to settle the widths. A wider cell after them widens its column. */
const PAGE_ROWS = 1000;
/** One long cell sticks out of its row, and does not pad every other row to its length. */
const MOST_WIDTH = 120;

/** Writes every row as one table in the style of `show()`, with numbers on the right. */
export function tableWriter(schema: readonly Field[], settings: Settings): FormatWriter {
  const { displayWidth, escaped, isNumeric, padded, textFormatter, valuesOf } = internals;
  const cellText = (text: string): string => printable(escaped(text));
  const formatters = schema.map(({ dataType }) => textFormatter(dataType, settings, "show"));
  const toRight = schema.map(({ dataType }) => isNumeric(dataType));
  const widths = schema.map(() => 3);
  const rule = (): string => `+${widths.map((width) => "-".repeat(width)).join("+")}+\n`;
  const line = (cells: string[]): string => {
    const fitted = cells.map((cell, c) =>
      padded(cell, Math.max(widths[c], displayWidth(cell)), toRight[c]),
    );
    return `|${fitted.join("|")}|\n`;
  };

  const held = [schema.map(({ name }) => cellText(name))];
  let isFirstPage = true;
  const page = (): Uint8Array => {
    for (const cells of held) {
      cells.forEach((cell, c) => {
        widths[c] = Math.max(widths[c], Math.min(MOST_WIDTH, displayWidth(cell)));
      });
    }
    const lines = held.splice(0).map(line);
    if (isFirstPage) lines[0] = rule() + lines[0] + rule();
    isFirstPage = false;
    return Buffer.from(lines.join(""));
  };
  return {
    suffix: ".txt",
    head: [],
    encode(batches) {
      const chunks: Uint8Array[] = [];
      for (const { length, columns } of batches) {
        const values = columns.map((column, c) => valuesOf(column, schema[c].dataType));
        for (let row = 0; row < length; row++) {
          held.push(formatters.map((format, c) => cellText(format(values[c][row]))));
          if (held.length > PAGE_ROWS) chunks.push(page());
        }
      }
      return { chunks, note: undefined };
    },
    tail: () => [page(), Buffer.from(rule())],
  };
}
