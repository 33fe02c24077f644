import { existsSync, readFileSync } from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { FoldframeError } from "../../base";
import { noteShared } from "../shared-exports";
import { findModuleFile } from "./module-file";

/** A file for our loader to run, or exports that Node has loaded. */
export type Resolved = { readonly path: string } | { readonly value: unknown };

interface Manifest {
  readonly type?: string;
  readonly exports?: unknown;
}

let library: object | undefined;

/** Makes `import ... from "foldframe"` give these exports in every module loaded on this thread. */
export function provideLibrary(exports: object): void {
  if (library !== exports) noteShared({ ...exports });
  library = noteShared(exports);
}

/** Node loads its own modules and, unless `isolated`, CommonJS packages. All else is ours. */
export function resolveImport(specifier: string, importer: string, isolated: boolean): Resolved {
  if (specifier === "foldframe" && library) return { value: library };
  const nodeRequire = createRequire(importer);
  if (isBuiltin(specifier)) return { value: noteShared(nodeRequire(specifier) as object) };
  const local = specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier;
  const isLocal = /^\.\.?([/\\]|$)/.test(local) || isAbsolute(local);
  const path = isLocal
    ? findModuleFile(resolve(dirname(importer), local))
    : findPackageFile(specifier, nodeRequire);
  if (path === undefined) {
    throw new FoldframeError(
      "MODULE_NOT_FOUND",
      `${importer} imports ${JSON.stringify(specifier)}, which cannot be found from there.`,
    );
  }
  const ours = isLocal || isolated ? !path.endsWith(".node") : needsTransform(path);
  return ours ? { path } : { value: nodeRequire(path) };
}

function findPackageFile(specifier: string, nodeRequire: NodeJS.Require): string | undefined {
  try {
    return nodeRequire.resolve(specifier);
  } catch {
    // `require` does not see a package that offers its files to `import` alone.
    const [, name, subpath] = /^((?:@[^/]+\/)?[^/]*)(.*)$/s.exec(specifier)!;
    for (const folder of nodeRequire.resolve.paths(specifier) ?? []) {
      const exports = manifestIn(join(folder, name))?.exports;
      if (exports === undefined) continue;
      const entry = (exports as Record<string, unknown> | null)?.[`.${subpath}`];
      const target = importTarget(entry ?? (subpath === "" ? exports : undefined));
      return target && findModuleFile(join(folder, name, target));
    }
    return undefined;
  }
}

function importTarget(entry: unknown): string | undefined {
  if (typeof entry === "string") return entry;
  return Object.entries(entry ?? {})
    .filter(([condition]) => /^(node|import|default|\d+)$/.test(condition))
    .map(([, inner]) => importTarget(inner))
    .find((target) => target !== undefined);
}

function needsTransform(path: string): boolean {
  if (!path.endsWith(".js")) return /\.([cm]?ts|mjs)$/.test(path);
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const manifest = manifestIn(folder);
    if (manifest || folder === dirname(folder)) return manifest?.type === "module";
  }
}

function manifestIn(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  return existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as Manifest) : undefined;
}
