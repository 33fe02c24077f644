import { compile, LoopCache } from "../../../data";
import type { ColumnLoader } from "./column-loader";

/** How a loop stores one key's values: directly, through `set`, or not at all. */
type Way = "number" | "string" | "any" | "skip";

/** Takes rows from `start` on, and returns the first that it did not take. */
type Loop = (
  rows: readonly unknown[],
  start: number,
  Class: unknown,
  loaders: readonly (ColumnLoader | null)[],
) => number;

/** Wider objects are hash tables to V8, and gain nothing from a loop of their own. */
export const MOST_KEYS = 100;

const loops = new LoopCache<object>();

/**
 * Loads objects that have the same class, keys and kinds of value as one before them. Each of its
 * reads sees one name, which makes it twice as fast as its plain twin, the loop in `from-objects.ts`.
 */
export class ShapeReader {
  private readonly direct: readonly ColumnLoader[];
  private readonly loop: Loop;

  /** `loaders` has an entry for each of `keys`: `null` if that key is not wanted. */
  constructor(
    private readonly Class: unknown,
    keys: readonly string[],
    private readonly loaders: readonly (ColumnLoader | null)[],
  ) {
    const ways = loaders.map(wayOf);
    this.direct = loaders.filter((loader): loader is ColumnLoader => Boolean(loader?.target));
    const id = JSON.stringify([keys, ways]);
    this.loop = loops.get(ShapeReader, id, () => compileLoop(keys, ways));
  }

  read(rows: readonly unknown[], start: number): number {
    // A column that has since met another kind of value has no target any more.
    if (this.direct.some(({ target }) => target === null)) return start;
    const end = this.loop(rows, start, this.Class, this.loaders);
    if (end > start) for (const loader of this.direct) loader.took(start, end);
    return end;
  }
}

function wayOf(loader: ColumnLoader | null): Way {
  if (loader === null) return "skip";
  const { target } = loader;
  return target === null ? "any" : target.BYTES_PER_ELEMENT === 8 ? "number" : "string";
}

function compileLoop(keys: readonly string[], ways: readonly Way[]): Loop {
  const each = (write: (k: number, way: Way) => string, ...among: Way[]): string =>
    ways.map((way, k) => (among.includes(way) ? write(k, way) : "")).join("\n");
  const stored = (k: number, way: Way): string =>
    way === "number" ? `v${k}` : `l${k}.strings.intern(v${k})`;
  // Every value is tested before any is stored, so that a row is taken whole or not at all.
  return compile(
    `return (rows, start, Class, loaders) => {
      ${each((k) => `const l${k} = loaders[${k}], t${k} = l${k}.target;`, "number", "string", "any")}
      for (let i = start; i < rows.length; i++) {
        const row = rows[i];
        if (typeof row !== "object" || row === null || row.constructor !== Class) return i;
        let count = 0;
        for (const key in row) if (count === ${keys.length} || key !== keys[count++]) return i;
        if (count !== ${keys.length}) return i;
        ${each((k) => `const v${k} = row[k${k}];`, "number", "string", "any")}
        ${each((k, way) => `if (typeof v${k} !== "${way}" && v${k} != null) return i;`, "number", "string")}
        ${each((k, way) => `if (typeof v${k} === "${way}") t${k}[i] = ${stored(k, way)}; else l${k}.setNull(i);`, "number", "string")}
        ${each((k) => `l${k}.set(i, v${k});`, "any")}
      }
      return rows.length;
    };`,
    { keys, ...Object.fromEntries(keys.map((key, k) => [`k${k}`, key])) },
  );
}
