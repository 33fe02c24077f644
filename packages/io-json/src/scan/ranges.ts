import type { Slice } from "@foldframe/core/plan";
import { isSeekable, sharesOf, type CellIndex } from "@foldframe/io";
import type { JsonDetails } from "../open";
import { placeAt, type JsonFile, type Place } from "../records/record-cursor";

/** The arguments of a `RecordCursor`. */
export interface Range {
  readonly file: JsonFile;
  readonly cells: CellIndex;
  readonly from: Place;
  readonly to: number;
  /** How many bytes on disk it stands for. */
  readonly bytes: number;
}

/** What `slice` holds of each file, with the files laid end to end. */
export function* rangesOf({ files }: JsonDetails, slice: Slice): Generator<Range> {
  for (const { file, start, end } of sharesOf(files, slice)) {
    const [length, cells] = [file.size - file.mark, file.index];
    if (isSeekable(file) && !file.multiLine) {
      const [from, to] = [Math.max(start, 0), Math.min(end, length)];
      if (from < to) yield { file, cells, from: placeAt(from), to, bytes: to - from };
    } else {
      // A stretch that cannot be cut goes to the slice that holds its first byte.
      const starts = file.places.length > 0 ? file.places : [placeAt(0)];
      const from = starts.find(({ offset }) => offset >= start);
      const to = starts.find(({ offset }) => offset >= end)?.offset ?? Infinity;
      if (from !== undefined && from.offset < to) {
        yield { file, cells, from, to, bytes: Math.min(to, file.size) - from.offset };
      }
    }
  }
}
