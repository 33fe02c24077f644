import { isSeekable, openText, readAndClose, type TextFile } from "@foldframe/io";

const TAIL_BYTES = 4096;
const TOTAL = /^"?(grand )?(totals?|sum):?"?$/i;

/** Whether the last line seems to sum up the others, so that a sum over the rows counts twice. */
export function endsInTotals(file: TextFile, sep: string): boolean {
  if (!isSeekable(file)) return false;
  const from = Math.max(0, file.size - file.mark - TAIL_BYTES);
  const tail = readAndClose(openText(file, from), TAIL_BYTES).toString();
  const labels = tail
    .trimEnd()
    .split(/[\r\n]+/)
    .map((line) => line.split(sep, 1)[0].trim());
  return labels.length > 2 && labels.findIndex((label) => TOTAL.test(label)) === labels.length - 1;
}
