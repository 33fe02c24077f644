import { isDeepStrictEqual } from "node:util";
import {
  decodeWith,
  isRecord,
  type AnyEncoder,
  type FromJs,
  type Shape,
  type ToJs,
} from "@foldframe/core/data";
import {
  findMember,
  isObject,
  lineageOf,
  privateFieldsOf,
  sourceOf,
  userPrototypeOf,
  type Callable,
} from "@foldframe/core/user-code";
import { stateEncoder } from "../code";

const converters = new WeakMap<AnyEncoder, { encode: FromJs; decode: ToJs }>();

export function convertersOf(encoder: AnyEncoder): { encode: FromJs; decode: ToJs } {
  if (!converters.has(encoder))
    converters.set(encoder, {
      encode: stateEncoder(encoder),
      decode: decodeWith(encoder, "the state"),
    });
  return converters.get(encoder)!;
}

/** `encoder` and all the encoders inside it. */
export function encodersIn(encoder: AnyEncoder): AnyEncoder[] {
  const { shape } = encoder;
  const inner =
    "fields" in shape
      ? shape.fields
      : "element" in shape
        ? [shape.element]
        : "item" in shape
          ? [shape.key, shape.item]
          : [];
  return [encoder, ...inner.flatMap(encodersIn)];
}

const needed = new WeakMap<AnyEncoder, boolean>();

/** Whether `encoder` knows how to make some part of a state that is not plain data. */
export function needsEncoder(encoder: AnyEncoder): boolean {
  if (!needed.has(encoder))
    needed.set(
      encoder,
      encodersIn(encoder).some(({ shape }) => shape.kind === "custom" || "Class" in shape),
    );
  return needed.get(encoder)!;
}

/**
 * What `state` would lose by being stored under `encoder` and read back, as the end of a sentence about
 * it. A custom encoder is taken at its word.
 */
export function lossIn(
  state: unknown,
  encoder: AnyEncoder,
  isConstant: (value: object) => boolean,
): string | undefined {
  const seen = new Set<object>();
  const first = (items: Iterable<unknown>, inner: AnyEncoder): string | undefined => {
    for (const item of items) {
      const loss = visit(item, inner);
      if (loss) return loss;
    }
    return undefined;
  };
  function visit(value: unknown, given: AnyEncoder): string | undefined {
    const { shape } = given;
    if (isObject(value) && isConstant(value))
      return "holds one of the program's own objects, which a copy cannot stand for";
    if (shape.kind === "custom" || value === null) return undefined;
    if (value === undefined) return "holds undefined, which would come back as null";
    if (isObject(value)) {
      if (seen.has(value)) return "holds one object in two places";
      seen.add(value);
    }
    if (shape.kind === "record")
      return isObject(value)
        ? (fieldLoss(value, shape) ?? fields(value, shape.names, shape.fields))
        : MISFIT;
    if (!("fields" in shape || "element" in shape || "item" in shape))
      return comesBack(value, given) ? undefined : MISFIT;
    const lineage = isObject(value) ? lineageOf(value) : undefined;
    if (!lineage?.builtIn || lineage.kind !== (shape.kind === "tuple" ? "array" : shape.kind))
      return MISFIT;
    if (shape.kind === "map") {
      const map = value as Map<unknown, unknown>;
      return first(map.keys(), shape.key) ?? first(map.values(), shape.item);
    }
    if (shape.kind !== "set" && Object.values(value).length !== (value as unknown[]).length)
      return MISFIT;
    if (shape.kind !== "tuple") return first(value as unknown[], shape.element);
    return (value as unknown[]).length === shape.fields.length
      ? fields(value, Object.keys(value), shape.fields)
      : MISFIT;
  }
  function fields(
    record: object,
    names: readonly string[],
    encoders: readonly AnyEncoder[],
  ): string | undefined {
    return names.reduce<string | undefined>(
      (loss, name, i) => loss ?? visit(Reflect.get(record, name), encoders[i]),
      undefined,
    );
  }
  return visit(state, encoder);
}

const MISFIT = "holds a value that its encoder would change";

function comesBack(value: unknown, encoder: AnyEncoder): boolean {
  const { kind } = encoder.dataType;
  if (kind === "double" ? typeof value === "number" : kind === typeof value) return true;
  if (encoder.shape.kind === "long" && typeof value === "number")
    return Number.isSafeInteger(value);
  try {
    const { encode, decode } = convertersOf(encoder);
    return isDeepStrictEqual(decode(encode(value)), value);
  } catch {
    return false;
  }
}

function fieldLoss(
  record: object,
  { names, Class }: Shape & { kind: "record" },
): string | undefined {
  const prototype = userPrototypeOf(record);
  if (
    prototype !== Class?.prototype ||
    Object.getPrototypeOf(record) === null ||
    !isRecord(record)
  ) {
    return "is not of the class that its encoder makes";
  }
  const extra = Reflect.ownKeys(record).find((key) => !names.includes(key as string));
  if (extra !== undefined)
    return `has a field ${JSON.stringify(String(extra))} that its encoder lacks`;
  let setters = "";
  for (const name of names) {
    const member = findMember(record, name);
    if (member?.get === undefined) continue;
    const { set } = Object.getOwnPropertyDescriptor(member.owner, name) as { set?: Callable };
    if (!Class || !set) return `has the getter ${name}, which would come back as a field`;
    setters += sourceOf(set);
  }
  const lost = privateFieldsOf(prototype ?? null).find(
    ({ name, isFixed }) => !isFixed && !setters.includes(name),
  );
  return lost && `has the private field ${lost.name}, which no listed setter restores`;
}
