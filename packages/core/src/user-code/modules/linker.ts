import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { FoldframeError } from "../../base";

/** What a running module gets from the loader. */
export interface ModuleHost {
  readonly module: { exports: unknown };
  readonly require: (specifier: string) => unknown;
  /** Given when the caller can wait. The exports are boxed, as one of them may be named `then`. */
  readonly import?: (specifier: string) => Promise<{ value: unknown }>;
}

type Namespace = Record<string, unknown>;

/** Does the imports and exports of one ES module, for the code that `lowerModule` writes. */
export class Linker {
  readonly meta: object;

  constructor(
    private readonly path: string,
    private readonly host: ModuleHost,
  ) {
    this.meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
  }

  export(getters: readonly [name: string, get: () => unknown][]): void {
    Object.defineProperty(this.host.module.exports, "__esModule", { value: true });
    for (const [name, get] of getters) {
      Object.defineProperty(this.host.module.exports, name, { get, enumerable: true });
    }
  }

  exportAll(other: Namespace): void {
    const own = this.host.module.exports as Namespace;
    const names = Object.keys(other).filter((n) => n !== "default" && !Object.hasOwn(own, n));
    this.export(names.map((name) => [name, () => other[name]]));
  }

  import(specifier: string, names: readonly string[]): Namespace {
    return this.link(this.host.require(specifier), specifier, names);
  }

  async importLater(specifier: string, names: readonly string[]): Promise<{ value: Namespace }> {
    const { host } = this;
    const exports = host.import ? (await host.import(specifier)).value : host.require(specifier);
    return { value: this.link(exports, specifier, names) };
  }

  async dynamic(specifier: string | URL): Promise<Namespace> {
    return (await this.importLater(String(specifier), [])).value;
  }

  /** A missing name fails only when it is read: in a cycle, it may yet come by `export *`. */
  private link(exports: unknown, specifier: string, names: readonly string[]): Namespace {
    const namespace = namespaceOf(exports);
    if (names.every((name) => name in namespace)) return namespace;
    return new Proxy(namespace, {
      get: (_, name: string) => {
        if (name in namespace || !names.includes(name)) return namespace[name];
        const detail = `${this.path} imports ${name} from "${specifier}", which does not export it.`;
        throw new FoldframeError("INVALID_MODULE", detail);
      },
    });
  }
}

/** As in Node, the default of a CommonJS module is all that it exports. */
function namespaceOf(exports: unknown): Namespace {
  const object = Object(exports) as Namespace;
  if (object.__esModule) return object;
  const namespace: Namespace = Object.defineProperty({ default: exports }, "__esModule", {
    value: true,
  });
  for (const name of Object.keys(object)) {
    if (name === "default") continue;
    Object.defineProperty(namespace, name, { get: () => object[name], enumerable: true });
  }
  return namespace;
}
