import type { DataType } from "../../../data";
import type { Column } from "../column/column";
import type { AsOperand, NameOf, Need, NeedsOf, NullsOf, ValueOf } from "./column-types";
import type { ValueOfType } from "./stored";

/** `Column` behind a condition, which makes the compiler forget the operands that it came from. */
export type ColumnOf<Value, Name extends string, Needs extends Need> = 0 extends 0
  ? Column<Value, Name, Needs>
  : never;

/** A column computed from the operands `Args`, whatever nulls they hold. */
export type Total<Value, Args> = ColumnOf<Value, string, NeedsOf<AsOperand<Args>>>;

/** A column computed from the operands `Args`, which is null where one of them is. */
export type Derived<Value, Args> = Total<Value | NullsOf<ValueOf<AsOperand<Args>>>, Args>;

/** The values of `Self` under another name. */
export type Renamed<Self, Name extends string> = ColumnOf<ValueOf<Self>, Name, NeedsOf<Self>>;

/** `Self` as `Type`. It keeps its name, and may be null where `Self` is. */
export type Converted<Self, Type extends DataType | string, Failure = never> = ColumnOf<
  ValueOfType<Type> | NullsOf<ValueOf<Self>> | Failure,
  NameOf<Self>,
  NeedsOf<Self>
>;
