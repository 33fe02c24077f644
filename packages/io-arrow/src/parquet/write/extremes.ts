import {
  compareEntries,
  entryReader,
  fetchAhead,
  numberVector,
  sliceVector,
  type DataType,
  type Integer,
  type Vector,
} from "@foldframe/core/data";
import { fixedValues } from "./plain-values";

/** Longer text would swell the footer. */
const MOST_LENGTH = 256;

/** The least and the greatest of `values` as statistics hold them; or nothing, as with a NaN among them. */
export function extremesOf(values: Vector, type: DataType): Uint8Array[] {
  if (values.length === 0 || values.kind === "list" || values.kind === "struct") return [];
  let [low, high] = [0, 0];
  if (values.kind === "string") {
    const { dictionary, codes } = values;
    for (let i = 1; i < codes.length; i++) {
      fetchAhead(values, i);
      if (compareEntries(dictionary, codes[i], dictionary, codes[low]) < 0) low = i;
      else if (compareEntries(dictionary, codes[i], dictionary, codes[high]) > 0) high = i;
    }
    const texts = [low, high].map((row) => entryReader(dictionary)(codes[row]));
    return texts.some(({ length }) => length > MOST_LENGTH)
      ? []
      : texts.map((t) => new TextEncoder().encode(t));
  }
  const numbers = values.values as ArrayLike<Integer>;
  if (values.kind === "number") {
    const [least, greatest] = rangeOf(values.values);
    if (Number.isNaN(least)) return [];
    [low, high] = [values.values.indexOf(least), values.values.indexOf(greatest)];
  } else {
    for (let i = 1; i < numbers.length; i++) {
      if (numbers[i] < numbers[low]) low = i;
      else if (numbers[i] > numbers[high]) high = i;
    }
  }
  return [low, high].map((row, side) => {
    // Either zero may be among the values.
    const isZero = numbers[row] === 0 && (type.kind === "float" || type.kind === "double");
    const one = isZero
      ? numberVector(Float64Array.of(side === 0 ? -0 : 0))
      : sliceVector(values, row, row + 1);
    const { buffer, byteOffset, byteLength } = fixedValues(one, type);
    return new Uint8Array(buffer, byteOffset, byteLength).slice();
  });
}

/** Apart from the loop over other integers, which would make it slow. */
function rangeOf(numbers: ArrayLike<number>): [least: number, greatest: number] {
  let [least, greatest] = [Infinity, -Infinity];
  for (let i = 0; i < numbers.length; i++) {
    least = Math.min(least, numbers[i]);
    greatest = Math.max(greatest, numbers[i]);
  }
  return [least, greatest];
}
