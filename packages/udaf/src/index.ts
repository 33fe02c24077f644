export { aggregator, Aggregator, type AggregatorDefinition } from "./aggregator";
export type { AggregatorColumn } from "./aggregator-column";
export { Aggregators } from "./combinators/aggregators";
export type { LawName } from "./laws/advice";
export {
  assertLaws,
  checkLaws,
  type LawFailure,
  type LawOptions,
  type LawReport,
} from "./laws/check-laws";
export { UserDefinedAggregateFunction } from "./legacy-function";
export type { MutableAggregationBuffer, Row } from "./legacy/row";
export { udaf, type UserDefinedAggregate } from "./udaf";
export { userAggregate } from "./user-aggregate";
