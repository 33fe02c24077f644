import { inspect } from "node:util";
import { FoldframeError, type Job, runBlocking, type Settings, type Tuning } from "../../base";
import type { Table } from "../../data";
import type { UserFunction } from "../../functions";
import {
  newAttribute,
  type Progress,
  type Engine,
  type Executor,
  type Plan,
  type ReadRequest,
  type Runtime,
} from "../../plan";
import { relationOf, resolveQuery, type Parser, type Query, type Relation } from "../../planner";
import type { ModuleExport } from "../../user-code";
import { formatToRead } from "./find-format";
import { settingsFor, type SessionOptions } from "./options";
import { QueryRunner } from "./query-runner";
import { SessionCatalog } from "./session-catalog";
import type { StatementHost } from "./statements/host";
import { Spools } from "../../files";

/** What the packages around `core` give a session. */
export interface SessionParts {
  readonly parser: Parser;
  readonly runtime: Runtime;
  /** For a session whose options name none. */
  readonly engine: Engine;
}

/** The inside of a `Session`, which its frames share. */
export class SessionContext implements StatementHost {
  readonly settings: Settings;
  readonly catalog: SessionCatalog;
  readonly runner: QueryRunner;
  readonly parser: Parser;
  readonly runtime: Runtime;
  /** Whether queries run in this process, where they cost no round trip and can be stopped. */
  readonly isEmbedded: boolean;
  readonly spools = new Spools();

  private executor: Executor | undefined;

  constructor(options: SessionOptions, parts: SessionParts, tuning?: Partial<Tuning>) {
    this.settings = settingsFor(options, tuning);
    this.isEmbedded = options.engine === undefined;
    this.parser = parts.parser;
    this.runtime = parts.runtime;
    this.catalog = new SessionCatalog(
      (path, format) => this.open(format, { from: [path], options: {} }),
      options.sqlFileAccess ?? true,
    );
    this.runner = new QueryRunner(() => this.running(), this.settings);
    this.executor = (options.engine ?? parts.engine).start(this.settings, this.runtime);
  }

  resolve(query: Query): Relation {
    return resolveQuery(query, this);
  }

  open(format: string | undefined, request: ReadRequest): Relation {
    return runBlocking(this.opening(format, request));
  }

  *opening(
    name: string | undefined,
    request: ReadRequest,
    watch?: (progress: () => Progress) => void,
  ): Job<Relation> {
    const format = formatToRead(this.runtime, name, request);
    const from = (Array.isArray(request.from) && format.contentOf?.(request.from)) || request.from;
    const source = yield* this.running().open(format.name, { ...request, from }, watch);
    const output = source.schema.map((f) => newAttribute(f.name, f.dataType, f.nullable));
    return relationOf({ kind: "file", source, columns: output.map((_, i) => i), output });
  }

  materialize(plan: Plan): Table {
    return runBlocking(this.runner.materialize(plan, "A table in memory"));
  }

  explain(plan: Plan, analyze: boolean): string {
    return analyze ? runBlocking(this.runner.analyze(plan)) : this.runner.explain(plan);
  }

  reviveAggregate(code: unknown, module?: ModuleExport): UserFunction {
    const recipe = { flavor: "aggregate", code, options: {} as never, ...(module && { module }) };
    return this.runtime.revivers.aggregate(recipe);
  }

  /** Also keeps the session's insides out of a printed reader, writer or catalog. */
  [inspect.custom](): string {
    const { threads, timeZone } = this.settings;
    return `Session[${this.executor ? `threads: ${threads}` : "stopped"}, timeZone: ${timeZone}]`;
  }

  stop(): void {
    this.executor?.stop();
    this.executor = undefined;
    this.runner.clearCaches();
    this.spools.closeAll();
  }

  private running(): Executor {
    if (this.executor !== undefined) return this.executor;
    const detail = "The session has been stopped. Make another with createSession().";
    throw new FoldframeError("SESSION_STOPPED", detail);
  }
}
