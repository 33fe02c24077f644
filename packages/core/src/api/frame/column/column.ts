import { inspect } from "node:util";
import { FoldframeError } from "../../../base";
import type { DataType } from "../../../data";
import { invalidArgument, requireString } from "../invalid-argument";
import type {
  AsOperand,
  DifferenceOf,
  ElementOf,
  Need,
  NeedsOf,
  ShiftOf,
  Typed,
  Unmatched,
  ValueOf,
} from "../typing/column-types";
import type { Converted, Derived, Renamed, Total } from "../typing/derived-columns";
import { columnText } from "./column-text";
import { literalTerm } from "./literal-term";
import { nameTerm, pathOf } from "./name-term";
import { stackSafe } from "./stack-safe";
import { aliasBuilder, callBuilder, castBuilder, openCase, type TermBuilder } from "./term-builder";
import type { WindowSpec } from "./window";

/** A column, or the name of one. */
export type ColumnOrName = Column | string;

/**
 * An expression over the columns of a frame. In an operator, any plain value is a constant.
 *
 * The type parameters are for the compiler: the values, the output's name and the columns read.
 * A bare `Column` stands for any column, and is checked only at run time.
 *
 * @example
 * col("salary").multiply(1.1).alias("raised");
 */
// Methods take `this` as a type parameter, so that every `Column<...>` is assignable to `Column`.
export class Column<
  Value = unknown,
  Name extends string = string,
  Needs extends Need = Need,
> implements Typed<Value, Name, Needs> {
  declare readonly "~types": { value: Value; name: Name; needs: Needs };

  /** @internal */
  readonly build: TermBuilder;

  /** @internal */
  constructor(build: TermBuilder) {
    this.build = stackSafe(build);
  }

  /** @internal */
  [inspect.custom](): string {
    return columnText(this.build);
  }

  /** Names the column. Several names are for a generator, such as `explode` of a map. */
  alias<S extends Column, N extends string>(this: S, name: N | readonly string[]): Renamed<S, N> {
    return new Column(aliasBuilder(this.build, name));
  }
  /** The same as `alias`. */
  as<S extends Column, N extends string>(this: S, name: N | readonly string[]): Renamed<S, N> {
    return this.alias(name);
  }
  /** The same as `alias`. */
  name<N extends string>(name: N): Column<Value, N, Needs> {
    return new Column(aliasBuilder(this.build, name));
  }

  /** Converts to a type, given as such or in SQL. A value that does not convert is an error. */
  cast<S extends Column, T extends DataType | string>(this: S, type: T): Converted<S, T> {
    return new Column(castBuilder(this.build, type, false));
  }
  /** Like `cast`, but a value that does not convert gives null. */
  tryCast<S extends Column, T extends DataType | string>(this: S, type: T): Converted<S, T, null> {
    return new Column(castBuilder(this.build, type, true));
  }

  /** `this + other`. */
  plus<S extends Column, O>(this: S, other: O): Derived<ShiftOf<ValueOf<S>>, S | O> {
    return operator("+", this, other);
  }
  /** `this - other`. Two dates or timestamps give an interval. */
  minus<S extends Column, O>(
    this: S,
    other: O,
  ): Derived<DifferenceOf<ValueOf<S>, ValueOf<AsOperand<O>>>, S | O> {
    return operator("-", this, other);
  }
  /** `this * other`. */
  multiply<S extends Column, O>(this: S, other: O): Derived<number, S | O> {
    return operator("*", this, other);
  }
  /** `this / other`, with a fraction even for integers. Dividing by zero is an error. */
  divide<S extends Column, O>(this: S, other: O): Derived<number, S | O> {
    return operator("/", this, other);
  }
  /** The remainder, with the sign of this column. */
  mod<S extends Column, O>(this: S, other: O): Derived<number, S | O> {
    return operator("%", this, other);
  }
  /** `this & other`. */
  bitwiseAND<S extends Column, O>(this: S, other: O): Derived<number, S | O> {
    return operator("&", this, other);
  }
  /** `this | other`. */
  bitwiseOR<S extends Column, O>(this: S, other: O): Derived<number, S | O> {
    return operator("|", this, other);
  }
  /** `this ^ other`. */
  bitwiseXOR<S extends Column, O>(this: S, other: O): Derived<number, S | O> {
    return operator("^", this, other);
  }

  /** `this = other`, which is null if either is. */
  equalTo<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("=", this, other);
  }
  /** `this <> other`, which is null if either is. */
  notEqual<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("not", operator("=", this, other));
  }
  /** `this <=> other`: equality in which null equals null. */
  eqNullSafe<S extends Column, O>(this: S, other: O): Total<boolean, S | O> {
    return operator("<=>", this, other);
  }
  /** `this > other`. */
  gt<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator(">", this, other);
  }
  /** `this >= other`. */
  geq<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator(">=", this, other);
  }
  /** `this < other`. */
  lt<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("<", this, other);
  }
  /** `this <= other`. */
  leq<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("<=", this, other);
  }
  /** Whether the value lies from `low` to `high`, both included. */
  between<S extends Column, L, H>(this: S, low: L, high: H): Derived<boolean, S | L | H> {
    return operator("and", operator(">=", this, low), operator("<=", this, high));
  }
  /** Whether the value is one of `values`, given one by one or as an array. */
  isin<S extends Column, V extends unknown[]>(
    this: S,
    ...values: V
  ): Derived<boolean, S | V[number]> {
    const list = values.length === 1 && Array.isArray(values[0]) ? values[0] : values;
    if (list.length === 0) return new Column(operandBuilder(false));
    return new Column(callBuilder("in", [this.build, ...list.map(operandBuilder)]));
  }
  /** Whether the value is one of `values`. */
  isInCollection<S extends Column>(this: S, values: Iterable<unknown>): Derived<boolean, S> {
    if (typeof values === "string" || typeof values?.[Symbol.iterator] !== "function") {
      throw invalidArgument("The values", "an array or a set", values);
    }
    return this.isin([...values]) as never;
  }
  /** Whether the value is null. */
  isNull<S extends Column>(this: S): Total<boolean, S> {
    return operator("isnull", this);
  }
  /** Whether the value is not null. */
  isNotNull<S extends Column>(this: S): Total<boolean, S> {
    return operator("isnotnull", this);
  }
  /** Whether the value is NaN. */
  isNaN<S extends Column>(this: S): Total<boolean, S> {
    return operator("isnan", this);
  }

  /** `this AND other`. */
  and<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("and", this, other);
  }
  /** `this OR other`. */
  or<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("or", this, other);
  }

  /** Matches a SQL pattern, in which `%` is any text and `_` any one character. */
  like<S extends Column>(this: S, pattern: string): Derived<boolean, S> {
    return operator("like", this, pattern);
  }
  /** Like `like`, in any case. */
  ilike<S extends Column>(this: S, pattern: string): Derived<boolean, S> {
    return operator("ilike", this, pattern);
  }
  /** Whether a regular expression matches anywhere in the text. */
  rlike<S extends Column>(this: S, pattern: string): Derived<boolean, S> {
    return operator("rlike", this, pattern);
  }
  /** Whether the text holds `other`. */
  contains<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("contains", this, other);
  }
  /** Whether the text starts with `other`. */
  startsWith<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("startswith", this, other);
  }
  /** Whether the text ends with `other`. */
  endsWith<S extends Column, O>(this: S, other: O): Derived<boolean, S | O> {
    return operator("endswith", this, other);
  }
  /** `length` characters from position `start`, where the first is 1. */
  substr<S extends Column, P, L>(this: S, start: P, length: L): Derived<string, S | P | L> {
    return operator("substr", this, start, length);
  }

  /** An array's element, counted from 0, or a map's value. */
  getItem<S extends Column, K>(this: S, key: K): Derived<ElementOf<ValueOf<S>>, S | K> {
    const build = operandBuilder(key);
    return new Column((scope) => ({
      kind: "extract",
      input: this.build(scope),
      key: build(scope),
    }));
  }
  /** A struct's field. */
  getField<S extends Column>(this: S, name: string): Total<unknown, S> {
    return this.getItem(requireString(name, "The name of a field"));
  }

  /** The struct with a field added or replaced. `name` may be a path, as in `"address.city"`. */
  withField<S extends Column, V extends Column>(
    this: S,
    name: string,
    value: V,
  ): Total<unknown, S | V> {
    return operator(
      "update_fields",
      this,
      pathOf(requireString(name, "The name of a field")),
      value,
    );
  }

  /** The struct without these fields, each of which may be a path. One that is not there is passed over. */
  dropFields<S extends Column>(this: S, ...names: string[]): Total<unknown, S> {
    const drop = (struct: Column, name: string): Column =>
      operator("update_fields", struct, pathOf(requireString(name, "The name of a field")));
    return names.reduce(drop, this) as never;
  }

  /** Adds a branch to a column that was begun with `when`. */
  when<S extends Column, C extends Column, V>(
    this: S,
    condition: C,
    value: V,
  ): Total<ValueOf<S | AsOperand<V>>, S | C | V> {
    const [when, then] = [columnBuilder(condition), operandBuilder(value)];
    return new Column((scope) => {
      const term = openCase(this.build(scope), "when");
      return { ...term, branches: [...term.branches, { when: when(scope), then: then(scope) }] };
    });
  }
  /** The value for rows that no `when` matched. Without it, they are null. */
  otherwise<S extends Column, V>(
    this: S,
    value: V,
  ): Total<Exclude<ValueOf<S | AsOperand<V>>, Unmatched>, S | V> {
    const build = operandBuilder(value);
    return new Column((scope) => ({
      ...openCase(this.build(scope), "otherwise"),
      otherwise: build(scope),
    }));
  }

  /** Computes an aggregate or a window function over a window: by default, over all rows. */
  over<S extends Column, N extends Need = never>(
    this: S,
    window?: WindowSpec<N>,
  ): Column<ValueOf<S>, string, NeedsOf<S> | N> {
    if (window !== undefined && typeof window?.specification !== "function") {
      throw invalidArgument("The argument of over", "made with Window", window);
    }
    return new Column((scope) => {
      const over = window?.specification(scope) ?? { partitionBy: [], orderBy: [] };
      const term = this.build(scope);
      if (term.kind === "call" && term.over === undefined) return { ...term, over };
      throw new FoldframeError(
        "UNSUPPORTED_EXPR_FOR_WINDOW",
        "over() must follow an aggregate or a window function directly, before any alias or cast.",
      );
    });
  }

  /** A sort key: ascending, with nulls first. */
  asc<S extends Column>(this: S): Total<unknown, S> {
    return ordered(this, true);
  }
  /** A sort key: descending, with nulls last. */
  desc<S extends Column>(this: S): Total<unknown, S> {
    return ordered(this, false);
  }
  /** A sort key: ascending, with nulls first. */
  ascNullsFirst<S extends Column>(this: S): Total<unknown, S> {
    return ordered(this, true, true);
  }
  /** A sort key: ascending, with nulls last. */
  ascNullsLast<S extends Column>(this: S): Total<unknown, S> {
    return ordered(this, true, false);
  }
  /** A sort key: descending, with nulls first. */
  descNullsFirst<S extends Column>(this: S): Total<unknown, S> {
    return ordered(this, false, true);
  }
  /** A sort key: descending, with nulls last. */
  descNullsLast<S extends Column>(this: S): Total<unknown, S> {
    return ordered(this, false, false);
  }
}

/** The term of an argument that must be a column or the name of one. */
export function columnBuilder(column: unknown): TermBuilder {
  if (column instanceof Column) return column.build;
  if (typeof column === "string") return () => nameTerm(column);
  throw invalidArgument("A column", "given by its name, or made with col() or lit()", column);
}

/** The term of an operand: a column, or any plain value as a constant. */
export function operandBuilder(operand: unknown): TermBuilder {
  if (operand instanceof Column) return operand.build;
  const term = literalTerm(operand);
  return () => term;
}

function operator(name: string, ...operands: unknown[]): Column<never, never, never> {
  return new Column(callBuilder(name, operands.map(operandBuilder)));
}

function ordered(
  key: Column,
  ascending: boolean,
  nullsFirst?: boolean,
): Column<never, never, never> {
  return new Column((scope) => ({ kind: "order", input: key.build(scope), ascending, nullsFirst }));
}
