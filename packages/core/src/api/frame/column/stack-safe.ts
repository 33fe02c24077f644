import type { Term } from "../../../planner";
import type { TermBuilder, TermScope } from "./term-builder";

const MAX_RECURSION = 200;

/** Unwinds the stack, so that `build` can be run from the top. */
class TooDeep extends Error {
  constructor(readonly build: TermBuilder) {
    super();
  }
}

/** The terms built so far for the outermost column, while it is being built. */
let run: { readonly terms: Map<TermBuilder, Term>; depth: number } | undefined;

/**
 * `build` for a column that may be one of thousands in a chain, or a part used many times over. Each
 * part is built once, and a deep one before those above it, so that neither time nor stack runs out.
 */
export function stackSafe(build: TermBuilder): TermBuilder {
  return (scope) => {
    if (run === undefined) return buildOutermost(build, scope);
    let term = run.terms.get(build);
    if (term === undefined) {
      if (++run.depth > MAX_RECURSION) throw new TooDeep(build);
      run.terms.set(build, (term = build(scope)));
      run.depth--;
    }
    return term;
  };
}

function buildOutermost(outermost: TermBuilder, scope: TermScope): Term {
  const terms = new Map<TermBuilder, Term>();
  const waiting = [outermost];
  while (waiting.length > 0) {
    const build = waiting[waiting.length - 1];
    try {
      run = { terms, depth: 0 };
      terms.set(build, build(scope));
      waiting.pop();
    } catch (error) {
      if (!(error instanceof TooDeep)) throw error;
      waiting.push(error.build);
    } finally {
      run = undefined;
    }
  }
  return terms.get(outermost)!;
}
