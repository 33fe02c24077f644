import { FoldframeError } from "../../../base";
import { requireDataType, type DataType, type Encoder } from "../../../data";
import type { CallTerm, CaseTerm, OrderTerm, Term } from "../../../planner";
import { requireString } from "../invalid-argument";

/** What a `Column` learns only once it is handed to a frame. */
export interface TermScope {
  parseTerm(text: string): Term;
  parseType(text: string): DataType;
  /** For `toColumn()`: the encoder of the frame's whole row, and the arguments that fill it. */
  wholeRow(): { readonly encoder: Encoder<unknown>; readonly args: readonly Term[] };
}

/** Writes the term of a `Column` for one frame. */
export type TermBuilder<Result = Term> = (scope: TermScope) => Result;

/** The parts of a call other than its function and its arguments. */
export type CallOptions = Pick<CallTerm, "distinct" | "ignoreNulls">;

/** A call to a user's function, or to the built-in of this name whatever has been registered. */
export function callBuilder(
  callee: CallTerm["callee"],
  args: readonly TermBuilder[],
  options?: CallOptions,
): TermBuilder<CallTerm> {
  return (scope) => ({
    kind: "call",
    callee,
    builtIn: typeof callee === "string",
    args: args.map((build) => build(scope)),
    ...options,
  });
}

/** A sort key: ascending, unless `term` says how it is to be ordered. */
export function orderTerm(term: Term): OrderTerm {
  return term.kind === "order" ? term : { kind: "order", input: term, ascending: true };
}

/** Names `build`'s term, in place of any name that it has. */
export function aliasBuilder(build: TermBuilder, name: string | readonly string[]): TermBuilder {
  const names = [name].flat().map((each) => requireString(each, "An alias"));
  return (scope) => {
    const term = build(scope);
    return { kind: "alias", input: term.kind === "alias" ? term.input : term, names };
  };
}

export function castBuilder(
  build: TermBuilder,
  to: DataType | string,
  orNull: boolean,
): TermBuilder {
  if (typeof to !== "string") requireDataType(to, "The argument of cast");
  return (scope) => {
    const type = typeof to === "string" ? scope.parseType(to) : to;
    return { kind: "cast", input: build(scope), type, orNull };
  };
}

/** `term`, if `method` may still add to it. */
export function openCase(term: Term, method: string): CaseTerm {
  if (term.kind === "case" && term.otherwise === undefined) return term;
  const detail = `${method}() must follow when(), and cannot follow otherwise().`;
  throw new FoldframeError("INVALID_ARGUMENT", detail);
}
