import type { Settings } from "../../base";
import type { Catalog } from "./catalog";
import type { Relation } from "./relation";
import type { OuterQuery } from "./terms/outer-query";

/** What a session lends to the resolving of a query. */
export interface Environment {
  readonly catalog: Catalog;
  readonly settings: Settings;
  /** Whether queries run in this process, where rows have no partitions. */
  readonly isEmbedded?: boolean;
}

/** The surroundings of one part of a query. */
export interface Context extends Environment {
  /** The `WITH` definitions in sight, by lower-cased name. */
  readonly definitions: ReadonlyMap<string, Relation>;
  /** The query around a subquery. */
  readonly outer?: OuterQuery;
  /** How deep resolving has recursed. One counter serves a whole query. */
  readonly nesting: { depth: number };
}

export function contextOf({ catalog, settings, isEmbedded }: Environment): Context {
  return { catalog, settings, isEmbedded, definitions: new Map(), nesting: { depth: 0 } };
}
