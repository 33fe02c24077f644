import type { UserFunction } from "../../../functions";
import type { Need } from "../typing/column-types";
import type { ColumnsOf, KnownNames } from "../typing/row-types";
import type { Stored } from "../typing/stored";
import { Column } from "./column";
import { aliasBuilder, type TermBuilder } from "./term-builder";

/** What an aggregate over rows of type `IN` demands of a frame: a column for each field. */
export type RowNeeds<IN> = {
  [Name in KnownNames<ColumnsOf<IN>> & keyof IN & string]: Record<never, never> extends Pick<
    IN,
    Name
  >
    ? never
    : Need<Name, IN[Name]>;
}[KnownNames<ColumnsOf<IN>> & keyof IN & string];

/** An aggregate that takes whole rows of type `IN` and gives an `OUT`. `toColumn()` makes one. */
export class TypedColumn<IN, OUT, Name extends string = string> extends Column<
  Stored<OUT>,
  Name,
  RowNeeds<IN>
> {
  /** Names the column. */
  override name<N extends string>(name: N): TypedColumn<IN, OUT, N> {
    return new TypedColumn(aliasBuilder(this.build, name));
  }
}

/** The call of `aggregate` on the whole row of whichever frame it is handed to. */
export function overRowsBuilder(aggregate: UserFunction): TermBuilder {
  return (scope) => {
    const { encoder, args } = scope.wholeRow();
    return { kind: "call", callee: aggregate.overRows?.(encoder) ?? aggregate, args };
  };
}
