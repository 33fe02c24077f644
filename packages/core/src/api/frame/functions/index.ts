// The fluent functions. `foldframe` exports each of them by name.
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
