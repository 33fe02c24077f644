// A key layout may count on a column's bounds, but the probing side does not keep to those of the
// built side. So each key column is first brought into a form in which both sides do.
import type { Job } from "../../base";
import {
  arrayLoop,
  integersOf,
  IntegerType,
  layOutKeys,
  numberVector,
  Scratch,
  type DataType,
  type Integer,
  type KeyColumn,
  type NumberVector,
  type Vector,
} from "../../data";
import { numberValues, ValueFinder, type ValueCodes } from "./value-codes";

/** Null is 0, `min` is 1 and so on, and whatever is outside the `size` integers is `size + 1`. */
interface RangeCodes {
  readonly kind: "range";
  readonly min: number;
  readonly size: number;
}

export type KeyCoding =
  RangeCodes | ValueCodes | { readonly kind: "plain"; readonly type: DataType };

/** Chooses the coding for a key of the built side, and applies it. */
export function* chooseCoding(
  vector: Vector,
  { type, domain }: KeyColumn,
  probing: KeyColumn,
  batchRows: number,
): Job<{ coding: KeyCoding; coded: Vector }> {
  // Codes of one dictionary are as good as numbers.
  const numbers =
    vector.kind === "string"
      ? vector.dictionary.id === probing.dictionary
      : vector.kind === "number";
  if (numbers && domain && domain.max - domain.min < 2 ** 30) {
    const coding = { kind: "range", min: domain.min, size: domain.max - domain.min + 1 } as const;
    return { coding, coded: coder(coding)(vector) };
  }
  const [{ kind }] = layOutKeys([{ type, nullable: true }]).parts;
  if (kind !== "string" && kind !== "value") {
    return { coding: { kind: "plain", type }, coded: vector };
  }
  const { coding, codes } = yield* numberValues(vector, type, probing.domain, batchRows);
  return { coding, coded: numberVector(codes) };
}

/** What the vectors that `coding` makes are like. */
export function codedColumn(coding: KeyCoding): KeyColumn {
  if (coding.kind === "plain") return { type: coding.type, nullable: true };
  const max = (coding.kind === "range" ? coding.size : coding.values.length) + 1;
  return { type: IntegerType, nullable: false, domain: { min: 0, max, hasNull: false } };
}

export function coder(coding: KeyCoding, scratch = new Scratch({})): (vector: Vector) => Vector {
  if (coding.kind === "plain") return (vector) => vector;
  if (coding.kind === "range") return (vector) => numberVector(rangeCodes(vector, coding, scratch));
  const finder = new ValueFinder(coding);
  return (vector) => numberVector(finder.codesOf(vector));
}

const codeRange = arrayLoop(
  "values, codes, min, size",
  "const d = values[i] - min; codes[i] = (size + 1 + ((d - size) & (0 - (+(d >= 0) & +(d < size))))) | 0;",
  (i, values: NumberVector["values"], codes: Int32Array, min: number, size: number) =>
    (codes[i] = values[i] >= min && values[i] - min < size ? values[i] - min + 1 : size + 1),
);

function rangeCodes(vector: Vector, { min, size }: RangeCodes, scratch: Scratch): Int32Array {
  const { validity, length } = vector;
  const codes = scratch.array(Int32Array, length);
  codeRange(length, asNumbers(vector), codes, min, size);
  if (validity !== null) for (let row = 0; row < codes.length; row++) codes[row] *= validity[row];
  return codes;
}

/** An integer past 2^53 is rounded, but stays past it, and so outside every range. */
function asNumbers(vector: Vector): NumberVector["values"] {
  if (vector.kind === "number" || vector.kind === "string") return integersOf(vector);
  return Float64Array.from((vector as { values: ArrayLike<Integer> }).values, Number);
}
