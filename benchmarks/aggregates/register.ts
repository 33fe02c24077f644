import { aggregator, udaf, type AggregatorDefinition, type Session } from "foldframe";
import * as legacy from "./legacy";
import { range, scaledMean, spreadMean } from "./plain";
import * as typed from "./typed";

export let finished = 0;

const sum = aggregator({
  zero: () => 0,
  reduce: (total, x: number) => total + x,
  merge: (a, b) => a + b,
  finish: (total) => total,
});

/** Registers every aggregate in four styles, as `typed_average`, `legacy_average` and so on. */
export function registerAggregates(session: Session): void {
  for (const [name, Class] of Object.entries(legacy)) {
    session.udf.register(`legacy_${name}`, udaf(new Class()));
  }
  const definitions = typed as Record<string, AggregatorDefinition<unknown, unknown, unknown>>;
  for (const [name, definition] of Object.entries(definitions)) {
    const bare = aggregator({ ...definition, bufferEncoder: undefined });
    // Its finish writes to a variable outside, which keeps the whole aggregate on this thread.
    const closure = aggregator({
      ...definition,
      finish: (state) => (finished++, definition.finish(state)),
    });
    session.udf.register(`typed_${name}`, udaf(definition));
    session.udf.register(`bare_${name}`, udaf(bare));
    session.udf.register(`closure_${name}`, udaf(closure));
  }
  session.udf.register("plain_factory", udaf(scaledMean(2)));
  session.udf.register("plain_helper", udaf(range));
  session.udf.register("plain_spread", udaf(spreadMean));
  session.udf.register("user_sum", udaf(sum).skipNulls());
  session.udf.register(
    "user_avg",
    udaf(aggregator({ ...definitions.average, bufferEncoder: undefined })).skipNulls(),
  );
  session.udf.register("typed_average_of_present", udaf(typed.average).skipNulls());
}
