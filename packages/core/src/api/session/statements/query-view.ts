import { FoldframeError } from "../../../base";
import {
  resolveQuery,
  type Catalog,
  type Lifetime,
  type ObjectName,
  type Query,
  type Relation,
  type Term,
} from "../../../planner";
import type { CatalogRelation } from "../session-catalog";
import type { StatementHost } from "./host";
import { quoted } from "./names";

const MAX_NESTED_VIEWS = 100;

interface Resolution {
  readonly relation: Relation;
  /** The catalog's version when this was last found to be current. */
  readonly version: number;
  /** The relations and functions that it was made of. */
  readonly parts: readonly unknown[];
}

/**
 * A view made in SQL. As in Spark it keeps its query, and so follows later changes to the tables,
 * views and functions that it names; its own columns stay those that it had at first.
 */
export class QueryView implements CatalogRelation {
  readonly noun = "view";
  /** The names that the query gave when the view was made. */
  readonly columns: readonly string[];
  /** Which namesake each name meant at first, so that a later temporary view does not hide it. */
  private readonly sources = new Map<string, readonly [path: ObjectName, lifetime: Lifetime]>();
  private readonly functions = new Set<string>();
  private readonly files = new Map<string, Relation>();
  private latest?: Resolution;

  constructor(
    private readonly name: ObjectName,
    private readonly query: Query,
    private readonly aliases: readonly string[] | undefined,
    private readonly host: StatementHost,
  ) {
    this.columns = this.resolve(query).plan.output.map((column) => column.name);
    if (this.levels().length <= MAX_NESTED_VIEWS) return;
    throw new FoldframeError(
      "VIEW_EXCEED_MAX_NESTED_DEPTH",
      `${quoted(name)} stands on more than ${MAX_NESTED_VIEWS} levels of views. Keep one as a table.`,
    );
  }

  /** The same object until a part changes, which is how a cached view is recognised. */
  relation(): Relation {
    const { latest, host } = this;
    const version = host.catalog.relations.version + host.catalog.functions.version;
    if (latest?.version === version) return latest.relation;
    const parts = [
      ...[...this.sources.values()].map((s) => host.catalog.relations.get(...s)?.item.relation()),
      ...[...this.functions].map((name) => host.catalog.findFunction(name)),
    ];
    const relation = latest?.parts.every((part, i) => part === parts[i])
      ? latest.relation
      : this.withOwnColumns(this.resolve(this.query));
    this.latest = { relation, version, parts };
    return relation;
  }

  /** Whether it reads `other`, directly or through views. */
  reads(other: CatalogRelation): boolean {
    return this.levels().some((level) => level.has(other));
  }

  /** What it reads, then what those read, and so on. */
  private levels(): Set<CatalogRelation>[] {
    const { relations } = this.host.catalog;
    const below = (entry: CatalogRelation): CatalogRelation[] =>
      entry instanceof QueryView
        ? [...entry.sources.values()].flatMap((source) => relations.get(...source)?.item ?? [])
        : [];
    const levels: Set<CatalogRelation>[] = [];
    for (let level = below(this); level.length > 0;) {
      levels.push(new Set(level));
      level = [...levels[levels.length - 1]].flatMap(below);
    }
    return levels;
  }

  private resolve(query: Query): Relation {
    const { catalog: session, settings } = this.host;
    const catalog: Catalog = {
      relationNames: () => session.relationNames(),
      functionNames: () => session.functionNames(),
      findFunction: (name) => {
        this.functions.add(name);
        return session.findFunction(name);
      },
      findRelation: (path) => {
        const key = JSON.stringify(path);
        const source = this.sources.get(key);
        const entry = source ? session.relations.get(...source) : session.relations.find(path);
        if (entry !== undefined) this.sources.set(key, [path, entry.lifetime]);
        return entry?.item.relation();
      },
      openFile: (path, format) => {
        const key = `${format} ${path}`;
        if (!this.files.has(key)) this.files.set(key, session.openFile(path, format));
        return this.files.get(key)!;
      },
    };
    return resolveQuery(query, { catalog, settings });
  }

  private withOwnColumns(relation: Relation): Relation {
    const input: Query = { kind: "resolved", relation };
    const unused = [...relation.plan.output];
    if (JSON.stringify(unused.map(({ name }) => name)) === JSON.stringify(this.columns)) {
      return this.aliases
        ? this.resolve({ kind: "alias", input, columns: this.aliases })
        : relation;
    }
    const items = this.columns.map((column, i): Term => {
      const at = unused.findIndex(({ name }) => name.toLowerCase() === column.toLowerCase());
      if (at < 0) {
        throw new FoldframeError(
          "INCOMPATIBLE_VIEW_SCHEMA_CHANGE",
          `The query of ${quoted(this.name)} no longer gives ${JSON.stringify(column)}. ` +
            `Make the view again with CREATE OR REPLACE.`,
        );
      }
      const [attribute] = unused.splice(at, 1);
      const names = [this.aliases?.[i] ?? column];
      return { kind: "alias", input: { kind: "attribute", attribute }, names };
    });
    return this.resolve({ kind: "select", input, items });
  }
}
