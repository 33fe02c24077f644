/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Arrow from "apache-arrow";
import type * as ArrowFfi from "arrow-js-ffi";
import { loadLibrary } from "@foldframe/io";

export function apacheArrow(): typeof Arrow {
  return loadLibrary("apache-arrow", () => require("apache-arrow") as typeof Arrow);
}

export function arrowFfi(): typeof ArrowFfi {
  return loadLibrary("arrow-js-ffi apache-arrow", () => require("arrow-js-ffi") as typeof ArrowFfi);
}
