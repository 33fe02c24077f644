import { describeThrown } from "./describe";
import { FoldframeError } from "./foldframe-error";

const ALLOCATION =
  /allocation failed|Invalid (typed )?array( buffer)? length|maximum size exceeded/i;

/** `thrown` if it is a `FoldframeError`; else one that has it as its cause. */
export function asFoldframeError(thrown: unknown): FoldframeError {
  if (thrown instanceof FoldframeError) return thrown;
  const message = describeThrown(thrown);
  const [code, detail] = ALLOCATION.test(message)
    ? ["MEMORY_LIMIT_EXCEEDED", `Node refused more memory (${message}). Work on fewer rows.`]
    : ["INTERNAL_ERROR", `${message}. This is a fault in foldframe; the cause has its stack.`];
  return new FoldframeError(code, detail, { cause: thrown });
}
