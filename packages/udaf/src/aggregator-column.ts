import { aliasBuilder, overRowsBuilder, requireString, TypedColumn } from "@foldframe/core/api";
import { moduleExport } from "@foldframe/core/user-code";
import type { UserAggregate } from "./user-aggregate";

/** What `toColumn()` gives: an aggregate over whole rows. Each modifier returns a new column. */
export class AggregatorColumn<IN, OUT, Name extends string = string> extends TypedColumn<
  IN,
  OUT,
  Name
> {
  private readonly aggregate: UserAggregate;
  private readonly given: string | undefined;

  /** @internal */
  constructor(aggregate: UserAggregate, name?: string) {
    const call = overRowsBuilder(aggregate);
    super(name === undefined ? call : aliasBuilder(call, name));
    this.aggregate = aggregate;
    this.given = name;
  }

  /** Names the column. */
  override name<N extends string>(name: N): AggregatorColumn<IN, OUT, N> {
    return new AggregatorColumn(this.aggregate, name);
  }

  /** Names the aggregate, in errors and in the column's default name. */
  withName(name: string): AggregatorColumn<IN, OUT, Name> {
    requireString(name, "The name");
    return new AggregatorColumn(this.aggregate.with({ name }), this.given);
  }

  /** Leaves out the rows in which any field is null. */
  skipNulls(): AggregatorColumn<IN, OUT, Name> {
    return new AggregatorColumn(this.aggregate.with({ skipNulls: true }), this.given);
  }

  /** Says that equal calls may differ, so they are never computed once for both. */
  asNondeterministic(): AggregatorColumn<IN, OUT, Name> {
    return new AggregatorColumn(this.aggregate.with({ nondeterministic: true }), this.given);
  }

  /** Says that the order of the rows does not matter. */
  commutative(): AggregatorColumn<IN, OUT, Name> {
    return new AggregatorColumn(this.aggregate.with({ commutative: true }), this.given);
  }

  /** Says which export of which module is this aggregate, so that workers can import it. */
  fromModule(url: string | URL, exportName: string): AggregatorColumn<IN, OUT, Name> {
    return new AggregatorColumn(this.aggregate.located(moduleExport(url, exportName)), this.given);
  }
}
