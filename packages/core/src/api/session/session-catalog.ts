import { FoldframeError } from "../../base";
import type { Field, Table } from "../../data";
import type { UserFunction } from "../../functions";
import type { Catalog, Relation } from "../../planner";
import { DATABASES, Namespace } from "./namespace";

/** A view or a table. */
export interface CatalogRelation {
  readonly noun: "view" | "table";
  /** What the name stands for now. */
  relation(): Relation;
  /** The content of a table in memory, which is what `INSERT` can write to. */
  readonly content?: { readonly schema: readonly Field[]; readonly table: Table };
}

/** The views, tables and functions of one session. */
export class SessionCatalog implements Catalog {
  readonly relations = new Namespace<CatalogRelation>();
  readonly functions = new Namespace<UserFunction>();

  constructor(
    /** Reads a quoted path. */
    public open: (path: string, format: string | undefined) => Relation,
    private readonly sqlFileAccess: boolean,
  ) {}

  findRelation(path: readonly string[]): Relation | undefined {
    return this.relations.find(path)?.item.relation();
  }

  relationNames(): string[] {
    return this.relations
      .all()
      .map(({ name, lifetime }) => (lifetime === "global" ? `${DATABASES.global}.${name}` : name));
  }

  /** `name` may have a database in front, as in `default.myAverage`. */
  findFunction(name: string): UserFunction | undefined {
    return (this.functions.find([name]) ?? this.functions.find(name.split(".")))?.item;
  }

  functionNames(): string[] {
    return this.functions.all().map(({ name }) => name);
  }

  openFile(path: string, format: string | undefined): Relation {
    this.requireFileAccess(`read ${JSON.stringify(path)}`);
    return this.open(path, format);
  }

  /** Throws unless SQL may touch files. `action` completes "SQL may not ...". */
  requireFileAccess(action: string): void {
    if (this.sqlFileAccess) return;
    throw new FoldframeError(
      "SQL_FILE_ACCESS_DISABLED",
      `SQL may not ${action}: this session was created with sqlFileAccess: false. ` +
        `Register a view or a function from code instead.`,
    );
  }

  /** For `createTempView` and its kin. Without `replace`, a name that is taken is an error. */
  createTempView(
    name: string,
    relation: Relation,
    options: { readonly replace: boolean; readonly global?: boolean },
  ): void {
    const lifetime = options.global ? "global" : "temporary";
    if (!options.replace && this.relations.get([name], lifetime)) {
      throw new FoldframeError(
        "TEMP_TABLE_OR_VIEW_ALREADY_EXISTS",
        `The view ${JSON.stringify(name)} exists. Use createOrReplaceTempView, or another name.`,
      );
    }
    this.relations.set([name], lifetime, { noun: "view", relation: () => relation });
  }

  /** Says whether there was such a view. */
  dropTempView(name: string, global = false): boolean {
    return this.relations.remove(this.relations.get([name], global ? "global" : "temporary"));
  }

  /** For `udf.register`: gives the function this name, and replaces a temporary one that had it. */
  registerFunction(name: string, definition: UserFunction): void {
    this.functions.set([name], "temporary", definition.renamed(name));
  }
}
