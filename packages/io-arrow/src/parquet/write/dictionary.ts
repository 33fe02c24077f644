import {
  Recoder,
  sliceVector,
  takeVector,
  type StringVector,
  type Vector,
} from "@foldframe/core/data";
import { Arena } from "../../arena";

/** A dictionary pays where each of its entries stands for about this many values. */
const LEAST_USES = 4;
const SAMPLE_ROWS = 4096;

/** The distinct ones among `values` and the code of each value, if they repeat enough. */
export function dictionaryOf(given: Vector): { entries: Vector; codes: Int32Array } | undefined {
  const values = given.kind === "string" && !given.dictionary.distinct ? recoded(given) : given;
  if (values === undefined) return undefined;
  const words =
    values.kind === "string"
      ? values.codes
      : values.kind === "number" || values.kind === "wide"
        ? values.values
        : undefined;
  const { length } = values;
  if (words === undefined || words.BYTES_PER_ELEMENT < 4 || length < LEAST_USES) return undefined;
  const most = Math.floor(length / LEAST_USES);
  const bits = 33 - Math.clz32(most);
  const arena = new Arena();
  const [at, codes, firsts, table] = [
    arena.put(words),
    arena.take(4 * length),
    arena.take(4 * most),
    arena.take(4 * 2 ** bits),
  ];
  const count = arena.kernels.findDistinct(
    at,
    words.BYTES_PER_ELEMENT,
    length,
    most,
    codes,
    firsts,
    table,
    bits,
  );
  if (count < 0) return undefined;
  return {
    entries: takeVector(values, arena.view(Int32Array, firsts, count)),
    codes: arena.view(Int32Array, codes, length).slice(),
  };
}

/** With one code for equal strings, unless nearly all of the first differ. */
function recoded(strings: StringVector): Vector | undefined {
  const recoder = new Recoder();
  recoder.join(
    [sliceVector(strings, 0, Math.min(strings.length, SAMPLE_ROWS)) as StringVector],
    null,
  );
  return recoder.size > 0.9 * SAMPLE_ROWS ? undefined : recoder.join([strings], null);
}
