import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeThrown, describeValue, didYouMean, FoldframeError } from "../../base";
import { environmentStamp } from "../environment";
import { ModuleLoader } from "./loader";
import { changedAt, mainScripts, realPath, versionOf } from "./module-file";

/** The export of a module from which any thread can load a user's code. */
export interface ModuleExport {
  /** A `file:` URL. */
  readonly url: string;
  readonly exportName: string;
  /** Tells the file as it was when it was named from a later edit of it. */
  readonly version?: string;
  /** When it was named, by `Date.now()`. The files that it imports were loaded before then. */
  readonly namedAt?: number;
  /** The paths of the running program, which no thread may load. A worker cannot find them. */
  readonly mainScripts?: readonly string[];
}

const loader = new ModuleLoader(false);

/** What a new worker would load, under the environment that it would have. */
let pristine: { readonly loader: ModuleLoader; readonly environment: string } | undefined;

/** Names an export of a local file, given as a path or a `file:` URL. Nothing is loaded yet. */
export function moduleExport(url: string | URL, exportName: string): ModuleExport {
  const path = localPath(url);
  if (typeof exportName !== "string" || exportName === "") {
    throw invalid(`The name of an export must be a string, not ${describeValue(exportName)}.`);
  }
  const version = versionOf(path);
  return {
    url: pathToFileURL(path).href,
    exportName,
    version,
    namedAt: Date.now(),
    mainScripts: mainScripts(),
  };
}

/** Loads the export. A module runs once, and again only after one of its files has changed. */
export function loadExport(module: ModuleExport): unknown {
  const path = localPath(module.url);
  return pick(loader.load(path, module.mainScripts ?? mainScripts()), module.exportName, path);
}

/** Like `loadExport`, for workers. The module may use top-level `await`. */
export async function importExport(module: ModuleExport): Promise<unknown> {
  const path = localPath(module.url);
  requireUnchanged(module, path);
  const exports = await loader.import(path, module.mainScripts ?? mainScripts());
  return pick(exports.value, module.exportName, path);
}

/** The files that another machine needs, the module's own first. CommonJS packages are left out. */
export function moduleFiles(module: ModuleExport): string[] {
  const path = localPath(module.url);
  requireUnchanged(module, path);
  loader.load(path, module.mainScripts ?? mainScripts());
  return loader.filesOf(path);
}

/** The export as a new worker would have it, and a file of it that has been edited `since`, if any. */
export function loadPristine(
  module: ModuleExport,
  since: number,
): { exported: unknown; edited?: string } {
  const [path, environment] = [localPath(module.url), environmentStamp()];
  if (pristine?.environment !== environment)
    pristine = { loader: new ModuleLoader(true), environment };
  const exported = pick(
    pristine.loader.load(path, module.mainScripts ?? mainScripts()),
    module.exportName,
    path,
  );
  const isEdited = (file: string): boolean => Math.floor(changedAt(file)) > since;
  const edited =
    versionOf(path) === (module.version ?? versionOf(path))
      ? pristine.loader.filesOf(path).find(isEdited)
      : path;
  return { exported, edited };
}

function requireUnchanged(module: ModuleExport, path: string): void {
  const version = versionOf(path);
  if (version !== undefined && version !== (module.version ?? version)) {
    throw new FoldframeError(
      "MODULE_CHANGED",
      `${path} has changed since ${JSON.stringify(module.exportName)} was taken from it, so ` +
        "threads would run different code. Create the function again.",
    );
  }
}

/** Loads a module and gives all its exports by name. */
export function loadAllExports(url: string | URL): Map<string, unknown> {
  return exportsOf(loader.load(localPath(url), mainScripts()));
}

/** Whether the module is the running program, which would start again if it were loaded. */
export function isMainScript(module: ModuleExport): boolean {
  return (module.mainScripts ?? mainScripts()).includes(realPath(localPath(module.url)));
}

function localPath(url: string | URL): string {
  const text: unknown = typeof url === "string" ? url : (url as URL | null)?.href;
  if (typeof text !== "string" || text === "" || text.includes("\0")) {
    throw invalid(`A module must be a path or a file: URL, not ${describeValue(url)}.`);
  }
  // One letter before the colon is a Windows drive.
  if (!/^[a-z][a-z\d+.-]+:/i.test(text)) return resolve(text);
  try {
    return fileURLToPath(text);
  } catch (error) {
    throw invalid(
      `${describeValue(text)} is not a local file (${describeThrown(error)}). ` +
        "Give a path or a file: URL.",
    );
  }
}

function exportsOf(exports: unknown): Map<string, unknown> {
  const object = Object(exports) as Record<string, unknown>;
  const named = object === exports ? Object.entries(object) : [];
  const all = new Map(named.filter(([name]) => name !== "__esModule"));
  // As for `import`, a CommonJS module's default is `module.exports`, unless that is only a list.
  const prototype = Object.getPrototypeOf(object) as object | null;
  const isList = prototype === null || Object.getPrototypeOf(prototype) === null;
  if (!object.__esModule && !isList && !all.has("default")) all.set("default", exports);
  return all;
}

function pick(exports: unknown, exportName: string, path: string): unknown {
  const all = exportsOf(exports);
  const lastPart = exportName.slice(exportName.lastIndexOf(".") + 1);
  const found = [exportName, lastPart].find((name) => all.get(name) !== undefined);
  if (found !== undefined) return all.get(found);
  const isCommonJs = !(Object(exports) as { __esModule?: boolean }).__esModule;
  if (exportName === "default" && isCommonJs && all.size > 0) return exports;
  const names = [...all.keys()].filter((name) => all.get(name) !== undefined);
  const listed = names.length > 0 ? `Its exports are: ${names.join(", ")}.` : "It exports nothing.";
  throw new FoldframeError(
    "CANNOT_LOAD_FUNCTION_CLASS",
    `${path} has no export ${JSON.stringify(exportName)}.${didYouMean(lastPart, names)} ${listed}`,
  );
}

function invalid(detail: string): FoldframeError {
  return new FoldframeError("INVALID_MODULE", detail);
}
