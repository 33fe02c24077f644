// What "foldframe" means to the type checker. tsx reads the same tsconfig.json, finds no code under
// this name, and so runs the built package: Node cannot see through `export *` in the sources.
export * from "./src";
