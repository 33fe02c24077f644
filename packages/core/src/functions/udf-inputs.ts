import { decodeWith } from "../encoders/decode";
import type { AnyEncoder } from "../encoders/encoder";
import { uncastEncoder } from "../encoders/uncast-encoder";
import { FoldframeError } from "../errors/foldframe-error";
import { isNumeric, type DataType } from "../types/data-type";
import type { Value } from "../values/value";
import { valueReader } from "../vector/read";
import type { Vector } from "../vector/vector";
import { implicitInput } from "./arguments";
import type { Signature } from "./definition";

/** How the columns of a call become the arguments of a user's scalar function. */
export interface UdfInputs {
  /** What each column is cast to. */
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
  const encoders = declared ?? args.map((arg) => uncastEncoder(arg.type));
  const types = encoders.map(({ dataType }, i) =>
    declared ? implicitInput(name, signature, i, dataType) : dataType,
  );
  const readers = encoders.map((encoder, i) => {
    const subject = `The argument ${JSON.stringify(args[i].label)} of ${name}`;
    const decode = decodeWith(encoder, subject);
    const refusesNull = !encoder.nullable;
    const asStored = isStoredAsSeen(encoder);
    return (vector: Vector, length: number, wanted: Uint8Array | null) => {
      const complete = vector.validity === null || wanted !== null;
      if (asStored && complete && vector.kind === "number") return vector.values;
      const read = valueReader(vector, encoder.dataType);
      return decodeRows(length, wanted, (row) => {
        const value = read(row);
        if (value === null && refusesNull) throw nullInput(name, args[i].label);
        return decode(value);
      });
    };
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
  const decode = decodeWith(encoder, "row");
  return {
    types: fieldTypes.map((type, i) => implicitInput(name, signature, i, type)),
    read(vectors, length, wanted) {
      const readers = vectors.map((vector, i) => valueReader(vector, fieldTypes[i]));
      const fieldsAt = (row: number): Value => readers.map((read) => read(row));
      return [decodeRows(length, wanted, (row) => decode(fieldsAt(row)))];
    },
  };
}

/** Whether the numbers in a `NumberVector` of this encoder's type need no conversion. */
function isStoredAsSeen({ shape, dataType }: AnyEncoder): boolean {
  const plainNumber = shape.kind === "plain" && isNumeric(dataType) && dataType.kind !== "decimal";
  return plainNumber || shape.kind === "long";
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
