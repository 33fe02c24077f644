import {
  canCompile,
  Encoders,
  recordEncoder,
  setField,
  type AnyEncoder,
} from "@foldframe/core/data";
import type { TypedCode } from "../typed/code";
import { SourceWriter } from "../typed/source-writer";
import { LEAF, type Structure } from "../typed/structure";

export type Methods = Pick<TypedCode, "zero" | "reduce" | "merge" | "finish">;

/** The parts side by side: the state and the result are records with these `names`. */
export function all(names: readonly string[], parts: readonly TypedCode[]): TypedCode {
  const buffers = parts.flatMap(({ bufferEncoder }) => bufferEncoder ?? []);
  const outputs = parts.map(({ outputEncoder = Encoders.double }) => takingNull(outputEncoder));
  return {
    ...(canCompile() ? compiledAll : plainAll)(names, parts),
    bufferEncoder: buffers.length === parts.length ? recordEncoder(names, buffers) : undefined,
    outputEncoder: recordEncoder(names, outputs),
  };
}

/** Of a method's parameters, `a` and `b` are states, of which each part gets its own field. */
function compiledAll(names: readonly string[], parts: readonly TypedCode[]): Methods {
  const record: Structure = { kind: "record", names, parts: names.map(() => LEAF) };
  const method = <Name extends keyof Methods>(name: Name, parameters: string): Methods[Name] => {
    const writer = new SourceWriter();
    const call = (i: number): string => {
      const args = parameters.replace(/\b[ab]\b/g, `$&[${writer.bind(names[i])}]`);
      return `${writer.bind(parts[i][name])}(${args})`;
    };
    return writer.callable(parameters, `return ${writer.make(record, call)};`);
  };
  return {
    zero: method("zero", ""),
    reduce: method("reduce", "a, row"),
    merge: method("merge", "a, b"),
    finish: method("finish", "a"),
  };
}

function plainAll(names: readonly string[], parts: readonly TypedCode[]): Methods {
  type States = Record<string, unknown>;
  const record = (call: (part: TypedCode, name: string) => unknown): States => {
    const result = {};
    names.forEach((name, i) => setField(result, name, call(parts[i], name)));
    return result;
  };
  return {
    zero: () => record((part) => part.zero()),
    reduce: (a: States, row: unknown) => record((part, name) => part.reduce(a[name], row)),
    merge: (a: States, b: States) => record((part, name) => part.merge(a[name], b[name])),
    finish: (a: States) => record((part, name) => part.finish(a[name])),
  } as Methods;
}

/** `finish` may return null under any encoder, but a custom one need not expect it. */
export function takingNull(encoder: AnyEncoder): AnyEncoder {
  const { shape } = encoder;
  if (shape.kind !== "custom") return Encoders.nullable(encoder);
  const encode = (value: unknown): unknown => (value === null ? null : shape.encode(value));
  return Encoders.custom(takingNull(shape.stored), encode, shape.decode);
}
