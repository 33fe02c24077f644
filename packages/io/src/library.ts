import { readFileSync } from "node:fs";
import type * as Zlib from "node:zlib";
import { FoldframeError } from "@foldframe/core/base";

/** Loads a dependency at its first use. `packages` is what to install if that fails. */
export function loadLibrary<Library>(packages: string, library: () => Library): Library {
  try {
    return library();
  } catch (cause) {
    const detail =
      "A package that this needs did not load. In a bundle, mark foldframe as external; " +
      `else run: npm install ${packages}`;
    throw new FoldframeError("MISSING_DEPENDENCY", detail, { cause });
  }
}

/** The content of a file of a dependency. */
export function libraryFile(packages: string, path: string): Buffer {
  // Bundlers warn of `require.resolve` when it is written out.
  const loader = require;
  return loadLibrary(packages, () => readFileSync(loader.resolve(path)));
}

export function zlib(): typeof Zlib {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return require("node:zlib") as typeof Zlib;
}
