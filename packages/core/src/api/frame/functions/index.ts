// The fluent functions. `foldframe` exports all that is here, so each name must be kept.
export * from "./aggregates";
export * from "./columns";
export * from "./generators";
export * from "./collections";
export * from "./dates";
export * from "./general";
export * from "./math";
export * from "./strings";
export * from "./udf";
export * from "./windows";
export * from "./percentiles";
export * from "./statistics";
export * from "./lambdas";
export * from "./json";
export * from "./text-patterns";
export * from "./conversions";
