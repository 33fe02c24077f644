import { describeThrown, detailOf, FoldframeError } from "../base";

/**
 * A fault in one slot of an accumulator. Only the operator knows which group that slot is, so it
 * catches this and throws `inGroup(...)`. Left uncaught, it is a complete error without the group.
 */
export class SlotError extends FoldframeError {
  constructor(
    code: string,
    readonly slot: number,
    private readonly what: string,
    private readonly why: string,
    options?: { cause?: unknown },
  ) {
    super(code, what + why, options);
  }

  /** `group` reads like `group {team: "BOS"}`. */
  inGroup(group: string): FoldframeError {
    const options = "cause" in this ? { cause: this.cause } : undefined;
    return new FoldframeError(this.code, `${this.what} in ${group}${this.why}`, options);
  }
}

/**
 * Wraps what came out of a user's `phase`, such as `reduce`. A refusal by the library itself, such
 * as a write of the wrong type to a buffer, keeps its own code.
 */
export function userCodeFailure(
  name: string,
  phase: string,
  slot: number,
  thrown: unknown,
): SlotError {
  const own = thrown instanceof FoldframeError;
  const why = `: ${own ? detailOf(thrown) : describeThrown(thrown)}`;
  const code = own ? thrown.code : "FAILED_EXECUTE_UDF";
  return new SlotError(code, slot, `${name} failed in ${phase}`, why, { cause: thrown });
}
