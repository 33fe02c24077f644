/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Zlib from "node:zlib";
import { FoldframeError } from "@foldframe/core/base";
import type * as Arrow from "apache-arrow";
import type * as ArrowFfi from "arrow-js-ffi";

export function apacheArrow(): typeof Arrow {
  return load("apache-arrow", () => require("apache-arrow") as typeof Arrow);
}

export function arrowFfi(): typeof ArrowFfi {
  return load("arrow-js-ffi apache-arrow", () => require("arrow-js-ffi") as typeof ArrowFfi);
}

export function zstdBinaryPath(): string {
  // Bundlers warn of `require.resolve` when it is written out.
  const loader = require;
  return load("@foxglove/wasm-zstd@1.0.1", () =>
    loader.resolve("@foxglove/wasm-zstd/dist/wasm-zstd.wasm"),
  );
}

export function zlib(): typeof Zlib {
  return require("node:zlib") as typeof Zlib;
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
