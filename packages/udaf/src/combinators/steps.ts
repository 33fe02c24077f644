// Each step is compiled for its own parts: V8 inlines a part only at a call site that has seen no
// other function. The closure after each source is its plain twin.
import {
  canCompile,
  compile,
  Encoders,
  recordEncoder,
  setField,
  type AnyEncoder,
} from "@foldframe/core";
import { builtInPart } from "../adapters/built-in-code";
import { legacyCode } from "../adapters/legacy-code";
import { checkDefinition } from "../definition";
import { detached, type TypedCode } from "../typed/code";
import type { Tree } from "./tree";

type Methods = Pick<TypedCode, "zero" | "reduce" | "merge" | "finish">;

/** The code of a tree, whose members are its own properties and need no `this`. */
export function codeOf(tree: Tree): TypedCode {
  switch (tree.kind) {
    case "user": {
      const { api, code } = checkDefinition(tree.aggregate);
      return api === "typed" ? detached(code) : legacyCode(code);
    }
    case "builtIn":
      return builtInPart(tree.name, tree.input);
    case "mapInput": {
      const [inner, step] = [codeOf(tree.inner), tree.mapInput];
      return around(
        inner,
        { step },
        { reduce: "(state, row) => inner.reduce(state, step(row))" },
        { reduce: (state, row) => inner.reduce(state, step(row)) },
      );
    }
    case "where": {
      const [inner, step] = [codeOf(tree.inner), tree.where];
      return around(
        inner,
        { step },
        { reduce: "(state, row) => (step(row) ? inner.reduce(state, row) : state)" },
        { reduce: (state, row) => (step(row) ? inner.reduce(state, row) : state) },
      );
    }
    case "mapResult": {
      const [inner, step] = [codeOf(tree.inner), tree.mapResult];
      const code = around(
        inner,
        { step },
        { finish: "(state) => step(inner.finish(state))" },
        { finish: (state) => step(inner.finish(state)) },
      );
      return { ...code, outputEncoder: tree.output };
    }
    case "orNull":
      return orNull(codeOf(tree.inner));
    case "all":
      return all(tree.names, tree.parts.map(codeOf));
  }
}

/** `inner` with some of its methods replaced. */
function around(
  inner: TypedCode,
  bindings: Record<string, unknown>,
  sources: Partial<Record<keyof Methods, string>>,
  twins: Partial<Methods>,
): TypedCode {
  const source = Object.entries(sources).map(([method, text]) => `${method}: ${text}`);
  const own = canCompile()
    ? compile<Partial<Methods>>(`return { ${source.join(", ")} };`, { inner, ...bindings })
    : twins;
  return { ...inner, ...own };
}

interface Seen {
  readonly seen: boolean;
  readonly state: unknown;
}

function orNull(inner: TypedCode): TypedCode {
  const { bufferEncoder, outputEncoder } = inner;
  const code = around(
    inner,
    {},
    {
      zero: "() => ({ seen: false, state: inner.zero() })",
      reduce: "(a, row) => ({ seen: true, state: inner.reduce(a.state, row) })",
      merge: "(a, b) => ({ seen: a.seen || b.seen, state: inner.merge(a.state, b.state) })",
      finish: "(a) => (a.seen ? inner.finish(a.state) : null)",
    },
    {
      zero: () => ({ seen: false, state: inner.zero() }),
      reduce: (a: Seen, row: unknown) => ({ seen: true, state: inner.reduce(a.state, row) }),
      merge: (a: Seen, b: Seen) => ({
        seen: a.seen || b.seen,
        state: inner.merge(a.state, b.state),
      }),
      finish: (a: Seen) => (a.seen ? inner.finish(a.state) : null),
    } as Methods,
  );
  return {
    ...code,
    bufferEncoder:
      bufferEncoder && Encoders.product({ seen: Encoders.boolean, state: bufferEncoder }),
    outputEncoder: outputEncoder && takingNull(outputEncoder),
  };
}

function all(names: readonly string[], parts: readonly TypedCode[]): TypedCode {
  const buffers = parts.flatMap(({ bufferEncoder }) => bufferEncoder ?? []);
  const outputs = parts.map(({ outputEncoder = Encoders.double }) => takingNull(outputEncoder));
  return {
    ...(canCompile() ? compiledAll : plainAll)(names, parts),
    bufferEncoder: buffers.length === parts.length ? recordEncoder(names, buffers) : undefined,
    outputEncoder: recordEncoder(names, outputs),
  };
}

function compiledAll(names: readonly string[], parts: readonly TypedCode[]): Methods {
  const record = (call: (key: string) => string): string =>
    `({ ${parts.map((_, i) => `[k${i}]: p${i}.${call(`[k${i}]`)}`).join(", ")} })`;
  const bindings = parts.flatMap((part, i): [string, unknown][] => [
    [`p${i}`, part],
    [`k${i}`, names[i]],
  ]);
  return compile(
    `return {
      zero: () => ${record(() => "zero()")},
      reduce: (a, row) => ${record((key) => `reduce(a${key}, row)`)},
      merge: (a, b) => ${record((key) => `merge(a${key}, b${key})`)},
      finish: (a) => ${record((key) => `finish(a${key})`)},
    };`,
    Object.fromEntries(bindings),
  );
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
function takingNull(encoder: AnyEncoder): AnyEncoder {
  const { shape } = encoder;
  if (shape.kind !== "custom") return Encoders.nullable(encoder);
  const encode = (value: unknown): unknown => (value === null ? null : shape.encode(value));
  return Encoders.custom(takingNull(shape.stored), encode, shape.decode);
}
