// The fluent functions. `foldframe` exports each of them by name.
export * from "./aggregates";
export * from "./columns";
export * from "./generators";
