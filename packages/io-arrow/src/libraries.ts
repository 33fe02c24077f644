/* eslint-disable @typescript-eslint/no-require-imports */
import { FoldframeError } from "@foldframe/core/base";
import type * as Arrow from "apache-arrow";
import type * as ArrowFfi from "arrow-js-ffi";
import type * as ParquetWasm from "parquet-wasm/node";

export type Parquet = typeof ParquetWasm;

export function apacheArrow(): typeof Arrow {
  return load("apache-arrow", () => require("apache-arrow") as typeof Arrow);
}

export function arrowFfi(): typeof ArrowFfi {
  return load("arrow-js-ffi apache-arrow", () => require("arrow-js-ffi") as typeof ArrowFfi);
}

/**
 * Runs `use` with parquet-wasm. Rust reports an error by throwing a string or an `Error`, but a
 * panic is a trap that leaves its stack and heap as they were, so the next call gets a new instance.
 */
export function withParquet<Result>(use: (parquet: Parquet) => Result): Result {
  const parquet = load("parquet-wasm", () => require("parquet-wasm/node") as Parquet);
  try {
    return use(parquet);
  } catch (error) {
    const { name } = Object(error) as Partial<Error>;
    if (name === "RuntimeError" || name === "RangeError") {
      // Bundlers warn of `require.resolve` when it is written out.
      const loader = require;
      delete loader.cache[loader.resolve("parquet-wasm/node")];
    }
    throw error;
  }
}

function load<Library>(packages: string, library: () => Library): Library {
  try {
    return library();
  } catch (cause) {
    const detail =
      "A package that this needs did not load. In a bundle, mark foldframe as external; " +
      `else run: npm install ${packages}`;
    throw new FoldframeError("MISSING_DEPENDENCY", detail, { cause });
  }
}
