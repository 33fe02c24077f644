import type { UserFunction } from "../../functions";
import type { Relation } from "./relation";

/** What a query can refer to by name. Names match in any case. */
export interface Catalog {
  findRelation(path: readonly string[]): Relation | undefined;
  relationNames(): string[];
  findFunction(name: string): UserFunction | undefined;
  functionNames(): string[];
  /** Opens a file named in SQL. Without `format`, its extension tells. */
  openFile(path: string, format: string | undefined): Relation;
}
