import type { ByteInterner } from "@foldframe/core/data";
import type { ColumnBuffer, Form } from "@foldframe/io";
import type { Tape } from "../syntax/tape";

/** What the fast scanner may expect at one place in a record, and where the value goes. */
export interface Shape {
  /** Every value of that form must be fine. */
  readonly form: Form;
  readonly column?: ColumnBuffer;
  /** Gives the key of an object its position in `members`. */
  readonly keys?: ByteInterner;
  readonly members?: readonly Shape[];
  /** Whether a key that is not among `members` is skipped. If not, the record is declined. */
  readonly ignoresOthers?: boolean;
  readonly element?: Shape;
  /** Takes any other value, parsed onto `tape`. False leaves the record to the general path. */
  accept(tape: Tape, row: number): boolean;
}
