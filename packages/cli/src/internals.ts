import { createSession } from "foldframe";
import type * as Internals from "../../foldframe/src/internals";
// eslint-disable-next-line foldframe/layers -- this file is no entry point of the package

/** Values come from the library's one bundle. Only types may be imported from its packages. */
export const internals = Reflect.get(
  createSession,
  Symbol.for("foldframe.internals"),
) as typeof Internals;
