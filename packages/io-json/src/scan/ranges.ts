import type { Slice } from "@foldframe/core/plan";
import { isSeekable, sharesOf } from "@foldframe/io";
import type { JsonDetails } from "../open";
import { placeAt, type JsonFile, type Place } from "../records/record-cursor";

/** The arguments of a `RecordCursor`. */
export interface Range {
  readonly file: JsonFile;
  readonly from: Place;
  readonly to: number;
  /** How many bytes on disk it stands for. */
  readonly bytes: number;
}

/** What `slice` holds of each file, with the files laid end to end. */
export function* rangesOf({ files, places }: JsonDetails, slice: Slice): Generator<Range> {
  for (const { file, index, start, end } of sharesOf(files, slice)) {
    const length = file.size - file.mark;
    if (isSeekable(file) && !file.multiLine) {
      const [from, to] = [Math.max(start, 0), Math.min(end, length)];
      if (from < to) yield { file, from: placeAt(from), to, bytes: to - from };
    } else {
      // A stretch that cannot be cut goes to the slice that holds its first byte.
      const starts = places[index].length > 0 ? places[index] : [placeAt(0)];
      const from = starts.find(({ offset }) => offset >= start);
      const to = starts.find(({ offset }) => offset >= end)?.offset ?? Infinity;
      if (from !== undefined && from.offset < to) {
        yield { file, from, to, bytes: Math.min(to, file.size) - from.offset };
      }
    }
  }
}
