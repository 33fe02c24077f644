// Node 20 loads neither TypeScript nor, synchronously, ES modules, and its hooks would change the
// whole process. So users' modules run in this small loader, which has a cache of its own.
import { createRequire } from "node:module";
import { describeThrown, FoldframeError } from "../../base";
import type { ModuleHost } from "./linker";
import { runModule } from "./module-body";
import { readModuleText, realPath, versionOf } from "./module-file";
import { resolveImport, type Resolved } from "./resolve-import";

interface Loaded {
  readonly version: string | undefined;
  exports: unknown;
  /** The modules of this loader that it has imported so far. */
  readonly imports: Set<string>;
}

/** Loads modules, each once, and again only after one of their files has changed. */
export class ModuleLoader {
  /** By real path. A module is here while it still runs, which is how a cycle of imports ends. */
  private readonly loaded = new Map<string, Loaded>();
  private lastImport: Promise<unknown> = Promise.resolve();

  /** With `isolated`, it runs CommonJS packages too, so nothing that the program did to them shows. */
  constructor(private readonly isolated: boolean) {}

  /** The exports of the module at `path`. It may not load any of `mainScripts`. */
  load(path: string, mainScripts: readonly string[]): unknown {
    this.forgetIfEdited();
    return this.run(realPath(path), mainScripts);
  }

  /** Like `load`. Calls take turns, so none sees a module that another has half run. */
  import(path: string, mainScripts: readonly string[]): Promise<{ value: unknown }> {
    const result = this.lastImport.then(() => {
      this.forgetIfEdited();
      return this.runWaiting(realPath(path), mainScripts);
    });
    this.lastImport = result.catch(() => undefined);
    return result;
  }

  /** The file of a module that has been loaded, and then those that it imports, directly or not. */
  filesOf(path: string): string[] {
    const files = new Set([realPath(path)]);
    for (const file of files) this.loaded.get(file)?.imports.forEach((other) => files.add(other));
    return [...files];
  }

  private run(path: string, mainScripts: readonly string[]): unknown {
    if (this.loaded.has(path)) return this.loaded.get(path)!.exports;
    const { text, host } = this.begin(path, mainScripts);
    try {
      runModule(path, text, host);
    } catch (thrown) {
      throw this.abandon(path, thrown);
    }
    return host.module.exports;
  }

  private async runWaiting(
    path: string,
    mainScripts: readonly string[],
  ): Promise<{ value: unknown }> {
    if (this.loaded.has(path)) return { value: this.loaded.get(path)!.exports };
    const { text, host } = this.begin(path, mainScripts);
    const importOther = async (specifier: string) => {
      const other = this.resolve(specifier, path);
      return "path" in other ? this.runWaiting(other.path, mainScripts) : other;
    };
    try {
      await runModule(path, text, { ...host, import: importOther });
    } catch (thrown) {
      throw this.abandon(path, thrown);
    }
    return { value: host.module.exports };
  }

  private resolve(specifier: string, importer: string): Resolved {
    const other = resolveImport(specifier, importer, this.isolated);
    if (!("path" in other)) return other;
    const path = realPath(other.path);
    this.loaded.get(importer)?.imports.add(path);
    return { path };
  }

  private begin(path: string, mainScripts: readonly string[]): { text: string; host: ModuleHost } {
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
      const other = this.resolve(specifier, path);
      return "path" in other ? this.run(other.path, mainScripts) : other.value;
    };
    const require = Object.assign(requireOther, { resolve: createRequire(path).resolve });
    this.loaded.set(path, module);
    return { text, host: { module, require } };
  }

  private abandon(path: string, cause: unknown): FoldframeError {
    this.loaded.delete(path);
    if (cause instanceof FoldframeError) return cause;
    const detail = `${path} threw while it was loading: ${describeThrown(cause)}`;
    return new FoldframeError("MODULE_FAILED", detail, { cause });
  }

  /** Any module may hold values from the edited one, so all go. */
  private forgetIfEdited(): void {
    if ([...this.loaded].some(([path, { version }]) => versionOf(path) !== version))
      this.loaded.clear();
  }
}
