// The entry point of dist/library.cjs. The command is a bundle of its own that requires this one, and
// finds the internals under a symbol, so that they are not among the package's exports.
import { createSession } from ".";
import * as internals from "./internals";

export * from ".";

Object.defineProperty(createSession, Symbol.for("foldframe.internals"), { value: internals });
