export { aggregator, Aggregator, type AggregatorDefinition } from "./aggregator";
export type { AggregatorColumn } from "./aggregator-column";
export { Aggregators } from "./combinators/aggregators";
export { UserDefinedAggregateFunction } from "./legacy-function";
export type { MutableAggregationBuffer, Row } from "./legacy/row";
export { udaf, type UserDefinedAggregate } from "./udaf";
export { userAggregate } from "./user-aggregate";
