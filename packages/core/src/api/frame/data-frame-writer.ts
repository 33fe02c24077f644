import { runBlocking } from "../../base";
import { saveMode } from "../../files";
import type { SaveMode } from "../../plan";
import { formatNamed, formatOfPath } from "../session/find-format";
import { FormatBuilder } from "../session/format-builder";
import { locationOf, withOptions, type Options } from "../session/format-options";
import { requireDistinctNames } from "./actions/row-maker";
import { fieldsOfFrame, type FrameState } from "./frame-state";

/**
 * Writes a frame as one file, which appears only once it is whole. Each setter changes this writer
 * and returns it; `df.write` is always a new one.
 *
 * @example
 * df.write.mode("overwrite").json("totals.json");
 */
export class DataFrameWriter extends FormatBuilder {
  private readonly frame: FrameState;
  private ifExists: SaveMode = "error";

  /** @internal */
  constructor(frame: FrameState) {
    super();
    this.frame = frame;
  }

  /** What to do if the file exists: `errorifexists`, the default, `overwrite` or `ignore`. */
  mode(mode: string): this {
    this.ifExists = saveMode(mode);
    return this;
  }

  /** Writes JSON Lines. `options` may also hold the `mode`. */
  json(path: string | URL, options?: Options): void {
    this.writeAs("json", path, options);
  }

  /** Writes CSV with a header, or with tabs if `path` ends in `.tsv`. `options` may also hold the `mode`. */
  csv(path: string | URL, options?: Options): void {
    this.writeAs("csv", path, options);
  }

  /** Writes Parquet, compressed with Snappy unless the option `compression` names another codec. */
  parquet(path: string | URL, options?: Options): void {
    this.writeAs("parquet", path, options);
  }

  /** Writes an Arrow IPC file, or with the option `stream` an IPC stream. */
  arrow(path: string | URL, options?: Options): void {
    this.writeAs("arrow", path, options);
  }

  /** Writes to `path`, or to the option `path`, in the format that `format` named. */
  save(path?: string | URL, options?: Options): void {
    this.writeAs(this.formatName, path, options);
  }

  private writeAs(name: string | undefined, target?: string | URL, given?: Options): void {
    const { runtime, settings, runner } = this.frame.context;
    const { plan } = this.frame.relation;
    const { mode = this.ifExists, path, ...options } = withOptions(this.chosen, given);
    const location = locationOf(target ?? path);
    const format =
      name === undefined ? formatOfPath(runtime, location) : formatNamed(runtime, name);
    requireDistinctNames(plan.output);
    const schema = fieldsOfFrame(this.frame);
    const writer = format.writer(schema, options, settings, location);
    const request = { format: format.name, location, mode: saveMode(mode), options, schema };
    runBlocking(runner.write(plan, request, writer));
  }
}
