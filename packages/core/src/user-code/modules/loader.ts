// Node 20 loads neither TypeScript nor, synchronously, ES modules, and its hooks would change the
// whole process. So users' modules run in this small loader, which has a cache of its own.
import { createRequire } from "node:module";
import { describeThrown, FoldframeError } from "../../base";
import type { ModuleHost } from "./linker";
import { runModule } from "./module-body";
import { readModuleText, realPath, versionOf } from "./module-file";
import { resolveImport } from "./resolve-import";

interface Loaded {
  readonly version: string | undefined;
  exports: unknown;
  /** The modules of this loader that it has imported so far. */
  readonly imports: Set<string>;
}

/** By real path. A module is here while it still runs, which is how a cycle of imports ends. */
const loaded = new Map<string, Loaded>();
let lastImport: Promise<unknown> = Promise.resolve();

/** The exports of the module at `path`. It may not load any of `mainScripts`. */
export function loadModule(path: string, mainScripts: readonly string[]): unknown {
  forgetIfEdited();
  return load(realPath(path), mainScripts);
}

/** Like `loadModule`. Calls take turns, so none sees a module that another has half run. */
export function importModule(
  path: string,
  mainScripts: readonly string[],
): Promise<{ value: unknown }> {
  const result = lastImport.then(() => {
    forgetIfEdited();
    return loadWaiting(realPath(path), mainScripts);
  });
  lastImport = result.catch(() => undefined);
  return result;
}

/** Loads the module, and gives its file and then those that it imports, directly or not. */
export function filesOfModule(path: string, mainScripts: readonly string[]): string[] {
  loadModule(path, mainScripts);
  const files = new Set([realPath(path)]);
  for (const file of files) loaded.get(file)?.imports.forEach((other) => files.add(other));
  return [...files];
}

function load(path: string, mainScripts: readonly string[]): unknown {
  if (loaded.has(path)) return loaded.get(path)!.exports;
  const { text, host } = begin(path, mainScripts);
  try {
    runModule(path, text, host);
  } catch (thrown) {
    throw abandon(path, thrown);
  }
  return host.module.exports;
}

async function loadWaiting(
  path: string,
  mainScripts: readonly string[],
): Promise<{ value: unknown }> {
  if (loaded.has(path)) return { value: loaded.get(path)!.exports };
  const { text, host } = begin(path, mainScripts);
  const importOther = async (specifier: string) => {
    const other = resolveImport(specifier, path);
    if (!("path" in other)) return other;
    loaded.get(path)?.imports.add(realPath(other.path));
    return loadWaiting(realPath(other.path), mainScripts);
  };
  try {
    await runModule(path, text, { ...host, import: importOther });
  } catch (thrown) {
    throw abandon(path, thrown);
  }
  return { value: host.module.exports };
}

function begin(path: string, mainScripts: readonly string[]): { text: string; host: ModuleHost } {
  if (mainScripts.includes(path)) {
    throw new FoldframeError(
      "INVALID_MODULE",
      `${path} is the running program, and loading it would run it again. Move the function, ` +
        "and whatever it imports from the program, to a module of their own.",
    );
  }
  const module: Loaded = { version: versionOf(path), exports: {}, imports: new Set() };
  const text = readModuleText(path);
  const requireOther = (specifier: string) => {
    const other = resolveImport(specifier, path);
    if (!("path" in other)) return other.value;
    module.imports.add(realPath(other.path));
    return load(realPath(other.path), mainScripts);
  };
  const require = Object.assign(requireOther, { resolve: createRequire(path).resolve });
  loaded.set(path, module);
  return { text, host: { module, require } };
}

function abandon(path: string, cause: unknown): FoldframeError {
  loaded.delete(path);
  if (cause instanceof FoldframeError) return cause;
  const detail = `${path} threw while it was loading: ${describeThrown(cause)}`;
  return new FoldframeError("MODULE_FAILED", detail, { cause });
}

/** Any module may hold values from the edited one, so all go. */
function forgetIfEdited(): void {
  if ([...loaded].some(([path, { version }]) => versionOf(path) !== version)) loaded.clear();
}
