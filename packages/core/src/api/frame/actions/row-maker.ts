import { FoldframeError } from "../../../base";
import {
  canCompile,
  compile,
  decodeWith,
  setField,
  toJsConverter,
  unchanged,
  valueReader,
  valuesOf,
  type AnyEncoder,
  type Batch,
} from "../../../data";
import type { Attribute } from "../../../plan";

/** Appends the rows of a batch to `rows`, as JavaScript values that share no memory with it. */
export type RowMaker = (batch: Batch, rows: unknown[]) => void;

type Fill = (cells: readonly ArrayLike<unknown>[], length: number, rows: unknown[]) => void;

/** Compiling costs about as much as making this many cells the plain way. */
const COMPILE_FROM_CELLS = 2000;
/** V8 does not optimise a function much longer than this. */
const COMPILE_UP_TO_COLUMNS = 200;

/** Makes plain objects. */
export function objectMaker(columns: readonly Attribute[]): RowMaker {
  requireDistinctNames(columns);
  const names = columns.map((column) => column.name);
  const converters = columns.map((column) => toJsConverter(column.type));
  const plain = plainFill(names);
  let compiled: Fill | undefined;
  return (batch, rows) => {
    const cells = batch.columns.map((vector, i) => {
      const { type } = columns[i];
      if (converters[i] !== unchanged) return valuesOf(vector, type).map(converters[i]);
      const direct = vector.kind === "number" && !vector.validity && type.kind !== "boolean";
      return direct ? vector.values : valuesOf(vector, type);
    });
    const worthIt = batch.length * names.length >= COMPILE_FROM_CELLS;
    if (worthIt && names.length <= COMPILE_UP_TO_COLUMNS && canCompile())
      compiled ??= compiledFill(names);
    (compiled ?? plain)(cells, batch.length, rows);
  };
}

/** Makes the values of a Dataset, from one column for each of the encoder's fields. */
export function decodedMaker(columns: readonly Attribute[], encoder: AnyEncoder): RowMaker {
  const decode = decodeWith(encoder, "row");
  const hasFields = encoder.dataType.kind === "struct";
  return (batch, rows) => {
    const readers = batch.columns.map((vector, i) => valueReader(vector, columns[i].type));
    for (let row = 0; row < batch.length; row++) {
      rows.push(decode(hasFields ? readers.map((read) => read(row)) : readers[0](row)));
    }
  };
}

export function requireDistinctNames(columns: readonly Attribute[]): void {
  const seen = new Set<string>();
  const repeated = columns.find(({ name }) => seen.size === seen.add(name).size);
  if (repeated === undefined) return;
  throw new FoldframeError(
    "COLUMN_ALREADY_EXISTS",
    `Two columns are named ${JSON.stringify(repeated.name)}, and a row would lose one. ` +
      "Give them different names with alias or toDF.",
  );
}

function plainFill(names: readonly string[]): Fill {
  return (cells, length, rows) => {
    for (let i = 0; i < length; i++) {
      const row = {};
      for (let c = 0; c < names.length; c++) setField(row, names[c], cells[c][i]);
      rows.push(row);
    }
  };
}

/** A literal with computed keys: each sees one name, and `__proto__` is a field like any other. */
function compiledFill(names: readonly string[]): Fill {
  const each = (part: (c: number) => string): string => names.map((_, c) => part(c)).join(" ");
  return compile<Fill>(
    `${each((c) => `const name${c} = names[${c}];`)}
    return (cells, length, rows) => {
      ${each((c) => `const cells${c} = cells[${c}];`)}
      for (let i = 0; i < length; i++) rows.push({ ${each((c) => `[name${c}]: cells${c}[i],`)} });
    };`,
    { names },
  );
}
