import type { Encoder } from "../../encoders/encoder";
import type { CallTerm, OrderTerm, Term } from "../../syntax/term";
import type { DataType } from "../../types/data-type";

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
