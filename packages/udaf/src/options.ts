import type { AnyEncoder } from "@foldframe/core/data";
import type { SavedForm } from "@foldframe/core/functions";

/** What `udaf()` and its modifiers say about an aggregate, beside its code. */
export interface AggregateOptions {
  readonly name?: string;
  /** The encoder of what `reduce` takes. */
  readonly input?: AnyEncoder;
  /** From `toColumn()`: the arguments are the fields of a Dataset's row. */
  readonly overRows?: boolean;
  readonly skipNulls?: boolean;
  readonly nondeterministic?: boolean;
  readonly commutative?: boolean;
  /** It saves its states, or merges saved ones, in place of its usual work. */
  readonly form?: SavedForm;
  /** With a module: the original's data fields, which an instance of an exported class must have. */
  readonly fields?: Readonly<Record<string, unknown>>;
}

/** The options of an aggregate that has been checked. */
export interface NamedOptions extends AggregateOptions {
  readonly name: string;
}
