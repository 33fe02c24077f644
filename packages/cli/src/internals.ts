import { createSession } from "foldframe";
// eslint-disable-next-line foldframe/layers -- this file is no entry point of the package
import type * as Internals from "../../foldframe/src/internals";

/** Values come from the library's one bundle. Only types may be imported from its packages. */
export const internals = Reflect.get(
  createSession,
  Symbol.for("foldframe.internals"),
) as typeof Internals;
