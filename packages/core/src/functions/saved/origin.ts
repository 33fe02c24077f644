// What a built-in's state means depends on the call that made it, so the state records that call.
import type { Settings } from "../../base";
import {
  ArrayType,
  DoubleType,
  isNumeric,
  textFormatter,
  typeName,
  type DataType,
  type Value,
} from "../../data";
import type { BoundAggregate } from "../accumulator";
import { valueCaster } from "../cast/value-caster";
import type { Argument, Signature } from "../definition";
import { ByteReader, ByteWriter } from "./bytes";
import { fingerprintOf, type Header } from "./envelope";
import { readType, writeType } from "./type-codec";
import { valueCodec } from "./value-codec";

export interface Origin {
  readonly name: string;
  readonly signature: Signature;
}

/** The header of the states of `bound`, which `origin` gave. */
export function builtInHeader(origin: Origin, bound: BoundAggregate, settings: Settings): Header {
  const { name, signature } = origin;
  const args = signature.args.map((arg, i): Argument => {
    const input = bound.inputs[i];
    return input === null ? arg : { ...arg, type: input, constant: undefined };
  });
  const out = new ByteWriter();
  writeCall(out, name, { ...signature, args });
  const fingerprint = fingerprintOf((out) => {
    writeCall(out, name, { ...signature, args: args.map((arg) => essenceOf(arg, settings)) });
    writeType(out, bound.type);
    writeType(out, bound.stateType);
  });
  return { fingerprint, origin: out.view() };
}

/**
 * An argument without what cannot matter once the types of state and result agree: how wide its
 * numbers were, and whether a constant was written as 0.5 or as 0.5D.
 */
function essenceOf(arg: Argument, settings: Settings): Argument {
  const { type, constant } = arg;
  if (constant === undefined) {
    return isNumeric(type) && type.kind !== "decimal" ? { ...arg, type: DoubleType } : arg;
  }
  if (!isNumeric(type.kind === "array" ? type.elementType : type)) return arg;
  const widened: DataType = type.kind === "array" ? ArrayType(DoubleType) : DoubleType;
  return { ...arg, type: widened, constant: valueCaster(type, widened, settings)(constant) };
}

function writeCall(out: ByteWriter, name: string, signature: Signature): void {
  const { args, ignoreNulls, withinGroup = [] } = signature;
  out.text(name);
  out.size(args.length);
  for (const { type, constant } of args) {
    writeType(out, type);
    out.byte(Number(constant !== undefined));
    if (constant !== undefined) valueCodec(type).write(out, constant);
  }
  out.byte(ignoreNulls === undefined ? 0 : 1 + Number(ignoreNulls));
  out.binary(
    Uint8Array.from(withinGroup, (key) => Number(key.ascending) + 2 * Number(key.nullsFirst)),
  );
}

/** Throws `Malformed`. */
export function readOrigin(bytes: Uint8Array, settings: Settings): Origin {
  const from = new ByteReader(bytes);
  const name = from.text();
  const args: Argument[] = [];
  for (let left = from.size(); left > 0; left--) {
    const type = readType(from);
    const constant = from.byte() === 0 ? undefined : valueCodec(type).read(from);
    const label = constant === undefined ? typeName(type) : constantText(type, constant, settings);
    args.push({ type, nullable: true, label, constant });
  }
  const ignoreNulls = [undefined, false, true][from.byte()];
  const keys = Array.from(from.binary(), (bits) => ({
    ascending: bits % 2 > 0,
    nullsFirst: bits > 1,
  }));
  return {
    name,
    signature: { args, ignoreNulls, withinGroup: keys.length > 0 ? keys : undefined },
  };
}

function constantText(type: DataType, value: Value, settings: Settings): string {
  return value === null ? "NULL" : textFormatter(type, settings, "cast")(value);
}

/** Such as `percentile(double, 0.5)`, for an origin that was read. */
export function originText({ name, signature }: Origin): string {
  return `${name}(${signature.args.map(({ label }) => label).join(", ")})`;
}
