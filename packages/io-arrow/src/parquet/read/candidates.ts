import type { Bounds, BoundsTest } from "@foldframe/core/plan";
import type { Stretch } from "../../files/container";
import type { RandomBytes } from "../../ipc/messages";
import { Chunk, Details, Group, PageBounds, PageOffsets, Statistics } from "../format";
import {
  bytesIn,
  listOf,
  numberOf,
  readThrift,
  structOf,
  structsOf,
  Wire,
  type Struct,
} from "../thrift";
import type { Stated } from "./statistics";

/** A column that is not nested: which chunk is its own, and how to read the statistics of that. */
export interface BoundedColumn {
  readonly chunk: number;
  readonly boundsOf: (stated: Stated) => Bounds;
}

/** Where each page of a chunk starts, and what its index says of it. */
interface PageIndex {
  readonly starts: readonly number[];
  bounds(page: number): Bounds;
}

/** The rows of a row group that may pass `test`, by its statistics and then by those of its pages. */
export function candidatesIn(
  bytes: RandomBytes,
  group: Struct,
  piece: number,
  columnAt: (position: number) => BoundedColumn | undefined,
  test: BoundsTest,
): Stretch[] {
  const [chunks, rows] = [structsOf(group[Group.chunks]), numberOf(group[Group.rows])];
  const whole = new Map<number, Bounds>();
  const passes = test((position) => {
    const column = columnAt(position);
    whole.set(position, column?.boundsOf(statedOf(chunks[column.chunk], rows)) ?? {});
    return whole.get(position)!;
  });
  if (!passes || rows === 0) return [];

  const indexes = new Map<number, PageIndex & { page: number }>();
  for (const position of whole.keys()) {
    const column = columnAt(position);
    const index = column && pageIndexOf(bytes, chunks[column.chunk], rows, column);
    if (index) indexes.set(position, { ...index, page: 0 });
  }
  const stretches: Stretch[] = [];
  for (let from = 0, to; from < rows; from = to) {
    to = rows;
    for (const index of indexes.values()) {
      if (index.starts[index.page + 1] === from) index.page++;
      to = Math.min(to, index.starts[index.page + 1] ?? rows);
    }
    const boundsOf = (position: number): Bounds => {
      const index = indexes.get(position);
      return index?.bounds(index.page) ?? whole.get(position) ?? {};
    };
    if (!test(boundsOf)) continue;
    stretches.push({
      piece,
      from: stretches.at(-1)?.to === from ? stretches.pop()!.from : from,
      to,
    });
  }
  return stretches;
}

function statedOf(chunk: Struct, rows: number): Stated {
  const item = structOf(chunk[Chunk.details])[Details.statistics];
  const stated = item ? structOf(item) : {};
  const isOld = stated[Statistics.min] === undefined && stated[Statistics.max] === undefined;
  return {
    min: bytesIn(stated[isOld ? Statistics.oldMin : Statistics.min]),
    max: bytesIn(stated[isOld ? Statistics.oldMax : Statistics.max]),
    isOld,
    nulls: nullsOf(numberOf(stated[Statistics.nulls], -1), rows),
  };
}

function nullsOf(count: unknown, rows: number): Bounds["nulls"] {
  return count === 0 ? "none" : count === rows ? "all" : undefined;
}

/** Nothing if the chunk has no index, or one that makes no sense: its rows can be read without. */
function pageIndexOf(
  bytes: RandomBytes,
  chunk: Struct,
  rows: number,
  { boundsOf }: BoundedColumn,
): PageIndex | undefined {
  if (!chunk[Chunk.pageOffsets] || !chunk[Chunk.pageBounds]) return undefined;
  const read = (at: number, size: number): Struct =>
    readThrift(bytes.read(numberOf(chunk[at]), numberOf(chunk[size]))).fields;
  try {
    const pages = structsOf(read(Chunk.pageOffsets, Chunk.pageOffsetsSize)[PageOffsets.pages]);
    const starts = pages.map((page) => numberOf(page[PageOffsets.firstRow]));
    const stated = read(Chunk.pageBounds, Chunk.pageBoundsSize);
    const allNull = listOf(stated[PageBounds.allNull], Wire.True, Wire.False);
    const [mins, maxes] = [PageBounds.mins, PageBounds.maxes].map(
      (f) => listOf(stated[f], Wire.Binary) as Buffer[],
    );
    const nulls = listOf(stated[PageBounds.nulls], Wire.I64);
    const ordered = starts[0] === 0 && starts.every((start, i) => start < (starts[i + 1] ?? rows));
    if (!ordered || [allNull, mins, maxes].some(({ length }) => length !== starts.length))
      return undefined;
    return {
      starts,
      bounds(page) {
        const stated = { nulls: nullsOf(nulls[page], (starts[page + 1] ?? rows) - starts[page]) };
        // Writers have called a page null for having no bounds, as one of NaNs has none.
        return boundsOf(
          allNull[page] === 1 ? stated : { ...stated, min: mins[page], max: maxes[page] },
        );
      },
    };
  } catch {
    return undefined;
  }
}
