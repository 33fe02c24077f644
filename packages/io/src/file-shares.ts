import type { Slice } from "@foldframe/core/plan";
import type { InputFile } from "./input-file";

/** With `files` laid end to end, where `slice` starts and ends, counted from the start of each. */
export function* sharesOf<File extends InputFile>(
  files: readonly File[],
  slice: Slice,
): Generator<{ file: File; start: number; end: number }, void, void> {
  const total = files.reduce((sum, file) => sum + file.size, 0);
  let [start, end] = [Math.floor(slice.from * total), Math.floor(slice.to * total)];
  for (const file of files) {
    if (file.size > 0) yield { file, start, end };
    start -= file.size;
    end -= file.size;
  }
}
