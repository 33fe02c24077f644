import {
  DoubleType,
  LongType,
  numberVector,
  StringType,
  vectorOf,
  type Integer,
} from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { printedAs, scalar } from "../define";
import { murmurFinish, murmurWord } from "../general/murmur";

type Source = () => number;

/** The xorshift generator that Spark uses, on the two halves of its 64-bit state. */
function seededSource(seed: Integer): Source {
  const bytes = Buffer.alloc(8);
  bytes.writeBigInt64BE(BigInt(seed));
  const scramble = (hash: number): number =>
    murmurFinish(murmurWord(murmurWord(hash, bytes.readInt32LE(0)), bytes.readInt32LE(4)), 8);
  let low = scramble(0x3c074a61);
  let high = scramble(low);
  const next = (bits: number): number => {
    high ^= (high << 21) | (low >>> 11);
    low ^= low << 21;
    low ^= high >>> 3;
    high ^= (high << 4) | (low >>> 28);
    low ^= low << 4;
    return low & ((1 << bits) - 1);
  };
  return () => (next(26) * 2 ** 27 + next(27)) / 2 ** 53;
}

/** Marsaglia's polar method, which yields its values in pairs. */
function normal(uniform: Source): Source {
  const spare: number[] = [];
  return () => {
    while (spare.length === 0) {
      const [x, y] = [2 * uniform() - 1, 2 * uniform() - 1];
      const square = x * x + y * y;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      if (square < 1 && square > 0) spare.push(y * factor, x * factor);
    }
    return spare.pop() as number;
  };
}

/** In the form of version 4. */
function uuids(uniform: Source): () => string {
  const digits = (count: number): string =>
    Math.floor(uniform() * 16 ** count)
      .toString(16)
      .padStart(count, "0");
  const variant = (): string => "89ab"[Math.floor(uniform() * 4)];
  return () => `${digits(8)}-${digits(4)}-4${digits(3)}-${variant()}${digits(3)}-${digits(12)}`;
}

/** The planner gives a seed to a call that has none. */
function sourceOf(call: CallSite): Source {
  if (call.types.length === 0) return Math.random;
  if (!["integer", "long", "null"].includes(call.types[0].kind)) throw call.refuse(0, "an integer");
  return seededSource((call.constant(0, LongType) ?? 0) as Integer);
}

function random(
  names: string,
  summary: string,
  shape: (uniform: Source) => Source,
): ScalarFunction {
  const [name, ...aliases] = names.split(" ");
  return scalar({
    name,
    aliases,
    parameters: "[seed]",
    summary,
    nondeterministic: true,
    label: printedAs(name),
    bind(call) {
      const next = shape(sourceOf(call));
      const kernel: Kernel = (_, length) => {
        const values = new Float64Array(length);
        for (let i = 0; i < length; i++) values[i] = next();
        return numberVector(values);
      };
      return { inputs: call.types, type: DoubleType, nullable: false, kernel };
    },
  });
}

export const RANDOM: readonly ScalarFunction[] = [
  random("rand random", "A random double from 0 up to 1.", (uniform) => uniform),
  random("randn", "A random double from the standard normal distribution.", normal),
  scalar({
    name: "monotonically_increasing_id",
    parameters: "",
    summary:
      "A bigint that rises with each row. Here it counts from 0; on Spark each partition starts at a multiple of 2^33.",
    nondeterministic: true,
    bind() {
      let next = 0;
      const kernel: Kernel = (_, length) =>
        numberVector(new Float64Array(length).map(() => next++));
      return { inputs: [], type: LongType, nullable: false, kernel };
    },
  }),
  scalar({
    name: "uuid",
    parameters: "[seed]",
    summary: "A random UUID as text. It is not fit to be a secret.",
    nondeterministic: true,
    bind(call) {
      const next = uuids(sourceOf(call));
      const kernel: Kernel = (_, length) => vectorOf(StringType, Array.from({ length }, next));
      return { inputs: call.types, type: StringType, nullable: false, kernel };
    },
  }),
];
