import { FoldframeError } from "../base";
import {
  canCompile,
  decodeWith,
  entryReader,
  fittedEncoder,
  isNumeric,
  plainEncoder,
  uncastEncoder,
  valueReader,
  withNulls,
  type AnyEncoder,
  type DataType,
  type Field,
  type ListVector,
  type StringVector,
  type ToJs,
  type Vector,
} from "../data";
import { implicitInput } from "./arguments";
import type { Signature } from "./definition";
import { recordLoop } from "./record-loop";

/** How the columns of a call become the arguments of a user's scalar function. */
export interface UdfInputs {
  /** What each column is cast to. A null that an encoder forbids is refused only if it is met. */
  readonly types: readonly DataType[];
  /** The values of each parameter. Rows that are not `wanted` are left unread. */
  read(vectors: readonly Vector[], length: number, wanted: Uint8Array | null): ArrayLike<unknown>[];
}

/** One parameter for each column. */
export function columnInputs(
  name: string,
  signature: Signature,
  declared: readonly AnyEncoder[] | undefined,
): UdfInputs {
  const { args } = signature;
  const encoders = args.map(({ type }, i) =>
    declared ? fittedEncoder(declared[i], type) : uncastEncoder(type),
  );
  const types = encoders.map(({ dataType }, i) =>
    declared ? implicitInput(name, signature, i, withNulls(dataType)) : dataType,
  );
  const readers = encoders.map((encoder, i) => {
    const { label } = args[i];
    const decode = decodeWith(encoder, `The argument ${JSON.stringify(label)} of ${name}`);
    return columnReader(encoder, (value) => {
      if (value === null && !encoder.nullable) throw nullInput(name, label);
      return decode(value);
    });
  });
  return {
    types,
    read: (vectors, length, wanted) => readers.map((read, i) => read(vectors[i], length, wanted)),
  };
}

/** One parameter, a row, whose fields are the columns. */
export function rowInputs(name: string, signature: Signature, encoder: AnyEncoder): UdfInputs {
  const { dataType } = encoder;
  if (dataType.kind !== "struct") return columnInputs(name, signature, [encoder]);
  const fieldTypes = dataType.fields.map((field) => field.dataType);
  const types = fieldTypes.map((type, i) => implicitInput(name, signature, i, withNulls(type)));
  const decode = decodeWith(encoder, "row");
  const compiled = canCompile() ? compiledRowReader(encoder, dataType.fields) : undefined;
  const plain: RowReader = (vectors, length, wanted) => {
    const readers = vectors.map((vector, i) => valueReader(vector, fieldTypes[i]));
    return decodeRows(length, wanted, (row) => decode(readers.map((read) => read(row))));
  };
  return { types, read: (...batch) => [(compiled ?? plain)(...batch)] };
}

type RowReader = (...batch: Parameters<UdfInputs["read"]>) => unknown[];

/** Decodes column by column, if the rows are records with distinct and ordinary names. */
function compiledRowReader(
  rowEncoder: AnyEncoder,
  fields: readonly Field[],
): RowReader | undefined {
  const { shape } = rowEncoder;
  const names = fields.map((field) => field.name);
  const isOrdinary = new Set([...names, "__proto__"]).size > names.length;
  if (!isOrdinary || (shape.kind !== "record" && shape.kind !== "plain")) return undefined;
  const readers = fields.map(({ name, dataType }, i) => {
    const encoder = shape.kind === "record" ? shape.fields[i] : plainEncoder(dataType, true);
    return columnReader(encoder, decodeWith(encoder, `row.${name}`));
  });
  return (vectors, length, wanted) => {
    const columns = readers.map((read, i) => read(vectors[i], length, wanted));
    return recordLoop(rowEncoder, names)(columns, length, wanted);
  };
}

/** Gives the vector's own numbers where they need no decoding, and text and lists of numbers by short ways. */
function columnReader(encoder: AnyEncoder, decode: ToJs) {
  const { shape, dataType } = encoder;
  const asStored = isStoredAsSeen(encoder);
  const listsNumbers =
    dataType.kind === "array" &&
    (shape.kind === "array"
      ? isStoredAsSeen(shape.element)
      : shape.kind === "plain" && isStoredAsSeen(plainEncoder(dataType.elementType)));
  return (vector: Vector, length: number, wanted: Uint8Array | null): ArrayLike<unknown> => {
    const complete = vector.validity === null || wanted !== null;
    if (asStored && complete && vector.kind === "number") return vector.values;
    if (vector.validity === null && encoder.shape.kind !== "custom") {
      if (vector.kind === "string") return textsOf(vector);
      const items = listsNumbers && vector.kind === "list" ? vector.child : undefined;
      if (items?.kind === "number" && items.validity === null)
        return numberLists((vector as ListVector).offsets, items.values, length);
    }
    const read = valueReader(vector, encoder.dataType);
    return decodeRows(length, wanted, (row) => decode(read(row)));
  };
}

/** Whether the numbers in a `NumberVector` of this encoder's type need no conversion. */
function isStoredAsSeen({ shape, dataType }: AnyEncoder): boolean {
  const plainNumber = shape.kind === "plain" && isNumeric(dataType) && dataType.kind !== "decimal";
  return plainNumber || shape.kind === "long";
}

function textsOf({ length, codes, dictionary }: StringVector): string[] {
  const [texts, entry] = [new Array<string>(length), entryReader(dictionary)];
  for (let row = 0; row < length; row++) texts[row] = entry(codes[row]);
  return texts;
}

function numberLists(offsets: Int32Array, values: ArrayLike<number>, length: number): number[][] {
  const lists = new Array<number[]>(length);
  for (let row = 0; row < length; row++) {
    const start = offsets[row];
    const list = (lists[row] = new Array<number>(offsets[row + 1] - start));
    for (let i = 0; i < list.length; i++) list[i] = values[start + i];
  }
  return lists;
}

function decodeRows(length: number, wanted: Uint8Array | null, decode: (row: number) => unknown) {
  const values = new Array<unknown>(length);
  for (let row = 0; row < length; row++) {
    if (wanted === null || wanted[row] !== 0) values[row] = decode(row);
  }
  return values;
}

function nullInput(name: string, column: string): FoldframeError {
  return new FoldframeError(
    "NULL_INPUT",
    `${name} got null from ${JSON.stringify(column)}. Use .skipNulls(), or Encoders.nullable().`,
  );
}
