import { DEFAULT_TUNING, type Settings } from "@foldframe/core/base";
import {
  BinaryType,
  Encoders,
  encodeWith,
  plainEncoder,
  toJsConverter,
  typeName,
  valuesOf,
  vectorOf,
  type AnyEncoder,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import {
  definitionOf,
  recogniseOwn,
  StateFormat,
  unseal,
  valueCaster,
  type Accumulator,
  type Signature,
} from "@foldframe/core/functions";
import { explainMisfit } from "../failures";
import { wrongArgumentCount } from "../input-type";
import type { TypedCode } from "../typed/code";

/** For binding and casting where there is no session. */
export const DETACHED_SETTINGS: Settings = {
  timeZone: "UTC",
  threads: 1,
  memoryLimit: Infinity,
  tuning: DEFAULT_TUNING,
};

/** A built-in takes rows in batches, so this many wait in each state. */
const MOST_WAITING = 1024;
const ONLY = Int32Array.of(0);

interface State {
  /** The built-in's own state, as it exports it. */
  readonly exported: Value;
  /** Later rows, each a list of arguments. */
  readonly waiting: Value[][];
}

/** The encoders of the arguments that make up `input`. */
export function argumentsOf(input: AnyEncoder): readonly AnyEncoder[] {
  return input.shape.kind === "tuple" ? input.shape.fields : [input];
}

/** The call of the built-in `name` on the values of `input`. */
export function signatureFor(name: string, input: AnyEncoder): Signature {
  const args = argumentsOf(input).map(({ dataType: type, nullable }) => {
    return { type, nullable, label: typeName(type) };
  });
  const [least, most] = definitionOf(name, "aggregate").arity;
  if (args.length >= least && args.length <= most) return { args };
  throw wrongArgumentCount(name, least < 2 ? "1 argument" : `a tuple of ${least}`, args.length);
}

export function builtInPart(name: string, input: AnyEncoder): TypedCode {
  return builtInCode(name, signatureFor(name, input), input, MOST_WAITING);
}

/** A built-in in the typed API. `input` has the arguments of `signature` that are no constants. */
export function builtInCode(
  name: string,
  signature: Signature,
  input: AnyEncoder,
  mostWaiting: number,
): TypedCode {
  const definition = definitionOf(name, "aggregate");
  const bound = definition.bind(signature, DETACHED_SETTINGS);
  const format = new StateFormat(bound, DETACHED_SETTINGS, { name: definition.name, signature });
  const types = bound.inputs.filter((type) => type !== null);
  const toArguments = argumentReader(input, types);
  const toJs = toJsConverter(bound.type);

  const open = (...states: State[]): Accumulator => {
    const accumulator = bound.start();
    accumulator.grow(1);
    for (const { exported, waiting } of states) {
      accumulator.merge(ONLY, bound.importStates(vectorOf(format.stateType, [exported])), ONLY);
      const columns = types.map((type, i) =>
        vectorOf(
          type,
          waiting.map((row) => row[i]),
        ),
      );
      if (waiting.length > 0) accumulator.update(new Int32Array(waiting.length), columns);
    }
    return accumulator;
  };
  const close = (accumulator: Accumulator): State => ({
    exported: valuesOf(accumulator.exportStates(ONLY), format.stateType)[0],
    waiting: [],
  });
  // Folding a state that keeps every row would copy them all each time.
  const limit = bound.stateKind === "rows" ? Infinity : mostWaiting;
  return {
    zero: () => close(open()),
    reduce: (state: State, row: unknown) =>
      state.waiting.push(toArguments(row)) < limit ? state : close(open(state)),
    merge: (into: State, from: State) => close(open(into, from)),
    finish: (state: State) => toJs(valuesOf(open(state).finish(ONLY), bound.type)[0]),
    bufferEncoder: Encoders.custom(
      Encoders.binary,
      (state: State) =>
        valuesOf(format.save(open(state).exportStates(ONLY)), BinaryType)[0] as Uint8Array,
      (bytes) => {
        const saved = unseal(bytes);
        const own = recogniseOwn(format, DETACHED_SETTINGS)(saved);
        return { exported: own.load(saved), waiting: [] };
      },
    ),
    outputEncoder: plainEncoder(bound.type, true),
  } as TypedCode;
}

function argumentReader(input: AnyEncoder, types: readonly DataType[]): (row: unknown) => Value[] {
  const encode = encodeWith(input);
  const casts = argumentsOf(input).map(({ dataType }, i) =>
    valueCaster(dataType, types[i], DETACHED_SETTINGS),
  );
  return (row) => {
    try {
      const values = input.shape.kind === "tuple" ? (encode(row) as Value[] | null) : [encode(row)];
      return casts.map((cast, i) => cast(values?.[i] ?? null));
    } catch (thrown) {
      throw explainMisfit(thrown, "DATATYPE_MISMATCH", "the input", "It must match its encoder.");
    }
  };
}
