import type { Settings } from "@foldframe/core/base";
import { compareValues } from "@foldframe/core/data";
import type { Bounds, FileSource } from "@foldframe/core/plan";
import type { Container } from "./container";
import { narrowFiles } from "./narrow";
import type { Details } from "./open";

const MOST_FILES = 8;

/** The bounds of a column in the first file, the last one and some between them. */
export function sampleBounds<Index>(
  container: Container<Index>,
  source: FileSource<Details<Index>>,
  column: number,
  settings: Settings,
): Bounds {
  const all = source.details.parts;
  const stride = Math.ceil(all.length / MOST_FILES);
  const parts = all.filter((_, i) => i % stride === 0 || i === all.length - 1);
  const seen: Bounds[] = [];
  // Passing only what has no bounds yet gets each file opened, and no index of pages read.
  const note = (boundsOf: (column: number) => Bounds): boolean => {
    const bounds = boundsOf(column);
    return Object.keys(bounds).length === 0 || seen.push(bounds) === 0;
  };
  narrowFiles(container, { ...source, details: { ...source.details, parts } }, note, settings);
  const ends = seen.flatMap(({ least, greatest }) =>
    least === undefined ? [] : [least, greatest!],
  );
  ends.sort(compareValues);
  const isFull = seen.length > 0 && seen.every(({ nulls }) => nulls === "none");
  return { least: ends.at(0), greatest: ends.at(-1), nulls: isFull ? "none" : undefined };
}
