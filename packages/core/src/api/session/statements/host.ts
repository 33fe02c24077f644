import type { Settings } from "../../../base";
import type { Table } from "../../../data";
import type { UserFunction } from "../../../functions";
import type { Plan, ReadRequest } from "../../../plan";
import type { Query, Relation } from "../../../planner";
import type { ModuleExport } from "../../../user-code";
import type { SessionCatalog } from "../session-catalog";

/** What `runStatement(statement, host): Relation` needs of its session. */
export interface StatementHost {
  /** It also knows whether SQL may touch files. */
  readonly catalog: SessionCatalog;
  readonly settings: Settings;
  resolve(query: Query): Relation;
  /** `format` is a format's name or alias as the user wrote it. */
  open(format: string, request: ReadRequest): Relation;
  /** Optimises and runs a plan, and keeps its rows. */
  materialize(plan: Plan): Table;
  /** The text that `DataFrame.explain()` gives, without printing it. */
  explain(plan: Plan, analyze: boolean): string;
  /** Makes a function of an aggregate, or of an aggregate's class, that `module` exports. */
  reviveAggregate(exported: unknown, module: ModuleExport): UserFunction;
}
