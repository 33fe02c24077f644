import type { Settings } from "../base";
import type { DataType, Value, Vector } from "../data";
import type { BoundAggregate } from "./accumulator";
import type { Formula } from "./formula";
import type { KeySet } from "./scalar/operators/key-set";

/** What is known of an argument before any row is read. */
export interface Argument {
  readonly type: DataType;
  readonly nullable: boolean;
  /** The argument as it prints in a column's name, for error messages. */
  readonly label: string;
  /** The value, if the argument is the same on every row; else `undefined`. */
  readonly constant?: Value;
}

export interface Direction {
  readonly ascending: boolean;
  readonly nullsFirst: boolean;
}

/** A call as it was written, before implicit casts. Plans keep it, and each thread binds it anew. */
export interface Signature {
  readonly args: readonly Argument[];
  /** True for `IGNORE NULLS`, false for `RESPECT NULLS`. */
  readonly ignoreNulls?: boolean;
  /** For `WITHIN GROUP (ORDER BY ...)`, whose expressions are the last entries of `args`. */
  readonly withinGroup?: readonly Direction[];
  /** For `among_keys`, once the join has given them. */
  readonly keys?: KeySet;
}

/** The types of a call that has been accepted. */
export interface Binding {
  /**
   * The type that each argument is cast to. `null` marks a constant that `bind` has used up:
   * it is left out of the vectors that the function receives.
   */
  readonly inputs: readonly (DataType | null)[];
  readonly type: DataType;
  readonly nullable: boolean;
}

interface Definition<Bound extends Binding> {
  /** The name in SQL, in lower case. */
  readonly name: string;
  readonly aliases?: readonly string[];
  /** The parameters as the reference shows them, such as `str, pos[, len]`. */
  readonly parameters: string;
  /** One sentence for the reference. */
  readonly summary: string;
  /** The least and the most arguments. It is checked before `bind` is called. */
  readonly arity: readonly [min: number, max: number];
  /** Two calls with equal arguments may differ, so they are never shared, moved or folded. */
  readonly nondeterministic?: boolean;
  /** It stands for syntax such as `x[key]`, so the reference leaves it out. */
  readonly hidden?: boolean;
  /** The default name of the result column, where that is not `name(a, b)`. */
  label?(args: readonly string[], signature: Signature): string;
  /** Checks the types and picks the code for them. Throws a `FoldframeError` to refuse a call. */
  bind(signature: Signature, settings: Settings): Bound;
}

/** Computes a batch. It never changes its arguments, but may return one or share its memory. */
export type Kernel = (
  args: readonly Vector[],
  length: number,
  lambdas?: readonly LambdaKernel[],
) => Vector;

/** A lambda's result for each of some elements. `rows` has their rows in the batch, and `values` a vector for each variable. */
export type LambdaKernel = (rows: Int32Array, values: readonly Vector[]) => Vector;

/** The lambdas of a higher-order function. To `bind`, each is an argument of the type of its body. */
export interface Lambdas {
  /** The arguments from this position on are lambdas. */
  readonly first: number;
  /** How many of its last variables a lambda may leave out. */
  readonly optional?: number;
  /** The last argument before `first` is a state, which the first lambda's result replaces. */
  readonly folds?: true;
  /** What the `n`th lambda is given. `signature` has the arguments before `first`. */
  variables(
    signature: Signature,
    settings: Settings,
    n: number,
  ): readonly Pick<Argument, "type" | "nullable">[];
}

/** The least and the greatest of some numbers, as they are stored. */
export type NumberRange = readonly [min: number, max: number];

export interface BoundScalar extends Binding {
  readonly kernel: Kernel;
  /** A faster way to the kernel's answers, for numbers that a typed array holds. */
  readonly formula?: Formula;
  /** A null in any argument gives null. */
  readonly strict?: boolean;
  /** The kernel reads strings as bytes, so a row costs about as much as looking its answer up. */
  readonly onBytes?: boolean;
  /** Bounds on every result, given any on its last argument. They spare a group-by its hashing. */
  readonly range?: (given?: NumberRange) => NumberRange | undefined;
  /** Positions among the kernel's arguments at which a literal arrives as a vector of one row. */
  readonly unrepeated?: readonly number[];
  /** For an index into lists: the kernel, with the list of row `i` at `rows[i]`, so that a lambda need not copy it. */
  readonly lookUp?: (lists: Vector, indexes: Vector, rows: ArrayLike<number>) => Vector;
}

export type Infallibility = boolean | "but for overflow";

/** One value for each row. Every argument is evaluated for every row. */
export interface ScalarFunction extends Definition<BoundScalar> {
  readonly kind: "scalar";
  /**
   * Set if no row can make it fail, so that it may be computed for rows that would not have reached
   * it. A bad constant, such as a pattern, is no row's fault.
   */
  readonly infallible?: Infallibility | ((signature: Signature) => Infallibility);
  /** Different arguments give different results, so a group-by may take the arguments for its key. */
  readonly injective?: boolean;
  readonly lambdas?: Lambdas;
}

/** One value for each group or window frame. */
export interface AggregateFunction extends Definition<BoundAggregate> {
  readonly kind: "aggregate";
  /** `IGNORE NULLS` is refused unless this is set. */
  readonly takesIgnoreNulls?: boolean;
  /** `WITHIN GROUP` is refused unless this is set. */
  readonly withinGroup?: "optional" | "required";
  /** Called for `DISTINCT`, to throw if the call cannot take it. */
  checkDistinct?(signature: Signature): void;
  /** For a user's aggregate: whether a row of nulls is an error or is skipped, and so never seen. */
  neverSeesNullRows?(signature: Signature): boolean;
}

/** For each row, the first row of a run and the row after its last. */
export interface Bounds {
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Whole partitions, sorted, as a window function sees them. Each getter computes on first use. */
export interface WindowLayout {
  readonly length: number;
  /** The first row of each partition, and then `length`. */
  readonly partitions: Int32Array;
  /** The first row of each run of rows that tie in the ordering, and then `length`. */
  peers(): Int32Array;
  frames(): Bounds;
}

export interface BoundWindow extends Binding {
  evaluate(args: readonly Vector[], layout: WindowLayout): Vector;
}

/** A function that makes sense only with `OVER`, and needs an `ORDER BY` there. */
export interface WindowFunction extends Definition<BoundWindow> {
  readonly kind: "window";
  readonly takesIgnoreNulls?: boolean;
  /** The frame that Spark fixes for it, or `given` if it reads the query's own. */
  readonly frame: "running" | "offset" | "given";
}

export type FunctionDefinition = ScalarFunction | AggregateFunction | WindowFunction;
