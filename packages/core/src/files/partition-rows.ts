import { isPause, TICK, type Settings, type Stream } from "../base";
import {
  concatBatches,
  takeBatch,
  textFormatter,
  valueReader,
  type Batch,
  type Field,
  type Value,
} from "../data";
import { partsOf } from "./file-parts";
import { folderName } from "./folder-names";

/** Rows of one folder, without the columns that name it. */
export interface FolderRows {
  /** The names on the way to it.  */
  readonly folder: readonly string[];
  readonly rows: Batch;
}

/** A folder, and those below it by value. */
interface Branch {
  readonly folder: readonly string[];
  readonly children: Map<Value, Branch>;
  positions: number[];
}

/** So many rows are sorted into folders at a time, or as many as a part has room for. */
const ROUND_ROWS = 2 ** 20;

/** Sorts rows by their last columns, `keys`. Within a folder they keep their order. */
export function* rowsByFolder(
  batches: Stream<Batch>,
  schema: readonly Field[],
  keys: readonly Field[],
  settings: Settings,
): Stream<FolderRows> {
  const types = [...schema, ...keys].map(({ dataType }) => dataType);
  const formatters = keys.map(({ dataType }) => textFormatter(dataType, settings, "cast"));
  const root: Branch = { folder: [], children: new Map(), positions: [] };
  // Values that differ may have one name, as null and the empty string do.
  const byPath = new Map<string, Branch>();
  const grow = (parent: Branch, level: number, value: Value): Branch => {
    const text = value === null ? null : formatters[level](value);
    const folder = [...parent.folder, folderName([keys[level].name, text])];
    const branch = byPath.get(folder.join("/")) ?? { folder, children: new Map(), positions: [] };
    byPath.set(folder.join("/"), branch);
    parent.children.set(value, branch);
    return branch;
  };

  for (const round of partsOf(batches, ROUND_ROWS)) {
    if (isPause(round)) {
      yield round;
      continue;
    }
    const filled: Branch[] = [];
    let position = 0;
    for (const { columns, length } of round) {
      const readers = keys.map(({ dataType }, i) =>
        valueReader(columns[schema.length + i], dataType),
      );
      for (let row = 0; row < length; row++) {
        let branch = root;
        for (let level = 0; level < readers.length; level++) {
          const value = readers[level](row);
          branch = branch.children.get(value) ?? grow(branch, level, value);
        }
        if (branch.positions.push(position++) === 1) filled.push(branch);
      }
      yield TICK;
    }
    const all = concatBatches(round, types);
    const stored = { length: all.length, columns: all.columns.slice(0, schema.length) };
    for (const branch of filled) {
      const rows = takeBatch(stored, Int32Array.from(branch.positions));
      branch.positions = [];
      yield { folder: branch.folder, rows };
    }
  }
}
