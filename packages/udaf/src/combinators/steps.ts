// Each step is compiled for its own parts: V8 inlines a part only at a call site that has seen no
// other function. The closure after each source is its plain twin.
import { canCompile, compile, Encoders } from "@foldframe/core/data";
import { builtInPart } from "../adapters/built-in-code";
import { legacyCode } from "../adapters/legacy-code";
import { checkDefinition } from "../definition";
import { detached, type TypedCode } from "../typed/code";
import { layoutOfState } from "../typed/flat/layout-of-state";
import { SourceWriter } from "../typed/source-writer";
import type { FlatLayout } from "../typed/structure";
import { all, takingNull, type Methods } from "./all";
import type { Step, Tree } from "./tree";

/** The code of a tree, whose members are its own properties and need no `this`. */
export function codeOf(tree: Tree, quick: boolean): TypedCode {
  switch (tree.kind) {
    case "user": {
      const { api, code } = checkDefinition(tree.aggregate);
      return api === "typed" ? detached(code) : legacyCode(code);
    }
    case "builtIn":
      return builtInPart(tree.name, tree.input);
    case "mapInput": {
      const [inner, step] = [codeOf(tree.inner, quick), tree.mapInput];
      return around(
        inner,
        { step },
        { reduce: "(state, row) => inner.reduce(state, step(row))" },
        { reduce: (state, row) => inner.reduce(state, step(row)) },
      );
    }
    case "where": {
      const [inner, step] = [codeOf(tree.inner, quick), tree.where];
      const layout = quick && layoutOfState(inner.zero(), undefined);
      if (layout) return { ...inner, reduce: whereByLeaves(inner, step, layout) };
      return around(
        inner,
        { step },
        { reduce: "(state, row) => (step(row) ? inner.reduce(state, row) : state)" },
        { reduce: (state, row) => (step(row) ? inner.reduce(state, row) : state) },
      );
    }
    case "mapResult": {
      const [inner, step] = [codeOf(tree.inner, quick), tree.mapResult];
      const code = around(
        inner,
        { step },
        { finish: "(state) => step(inner.finish(state))" },
        { finish: (state) => step(inner.finish(state)) },
      );
      return { ...code, outputEncoder: tree.output };
    }
    case "orNull":
      return orNull(codeOf(tree.inner, quick));
    case "all":
      return all(
        tree.names,
        tree.parts.map((part) => codeOf(part, quick)),
      );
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

/** V8 must allocate a state that may be either of two objects, so this chooses leaf by leaf. */
function whereByLeaves(inner: TypedCode, test: Step, { structure }: FlatLayout): Methods["reduce"] {
  const writer = new SourceWriter();
  const [[readState, before], [readNext, after]] = ["state", "next"].map((name) =>
    writer.read(structure, name, `return ${name};`),
  );
  const take = (leaves: string[]): string =>
    leaves.map((leaf, i) => `leaf${i} = ${leaf}`).join(", ");
  return writer.callable(
    "state, row",
    `${readState} let ${take(before)};
    if (${writer.bind(test)}(row)) {
      const next = ${writer.bind(inner.reduce)}(state, row);
      ${readNext} ${take(after)};
    }
    return ${writer.make(structure, (i) => `leaf${i}`)};`,
  );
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
