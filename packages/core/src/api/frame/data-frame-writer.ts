import { isRecord } from "../../data";
import { runReported, type AsyncOptions, type Watcher } from "../session/reporting";
import { type Job, runBlocking } from "../../base";
import { saveMode } from "../../files";
import type { FormatOptions, SaveMode } from "../../plan";
import { formatNamed, formatOfPath } from "../session/find-format";
import { FormatBuilder } from "../session/format-builder";
import { locationOf, type OptionValue, withOptions, type Options } from "../session/format-options";
import { type NodeSink, type WebSink, sinkOf, writeAll } from "./actions/byte-sink";
import { bytesToSave, saveTo, type SaveRequest } from "./actions/save";
import { type FrameState } from "./frame-state";
import { requireString, invalidArgument } from "./invalid-argument";

/** What `saveAsync` takes: the options of a format, and those of an asynchronous action. */
export interface SaveOptions extends AsyncOptions {
  /** `false` leaves a stream open, after a failure too. Standard output always stays open. */
  readonly end?: boolean;
  readonly [option: string]: OptionValue | AsyncOptions[keyof AsyncOptions];
}

/**
 * Writes a frame as one file or as a folder of parts, which appears only once it is whole. Each
 * setter changes this writer and returns it; `df.write` is always a new one.
 *
 * @example
 * df.write.mode("overwrite").json("totals.json");
 */
export class DataFrameWriter extends FormatBuilder {
  private readonly frame: FrameState;
  private ifExists: SaveMode = "error";
  private keys: readonly string[] = [];

  /** @internal */
  constructor(frame: FrameState) {
    super();
    this.frame = frame;
  }

  /** What to do if the path exists: `errorifexists`, the default, `overwrite`, `ignore`, or for a folder `append`. */
  mode(mode: string): this {
    this.ifExists = saveMode(mode);
    return this;
  }

  /** Writes a folder, with a subfolder such as `year=2024` for each value of these columns. */
  partitionBy(...columns: readonly (string | readonly string[])[]): this {
    this.keys = columns.flat().map((name) => requireString(name, "A column of partitionBy"));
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

  /** Writes the one column, of strings, as lines. */
  text(path: string | URL, options?: Options): void {
    this.writeAs("text", path, options);
  }

  /** Writes to `path`, or to the option `path`, in the format that `format` named. */
  save(path?: string | URL, options?: Options): void {
    this.writeAs(this.formatName, path, options);
  }

  /**
   * `save` without holding the event loop. It also writes to a Node or web stream, no faster than
   * that takes the bytes, and then ends it. A failure destroys the stream.
   *
   * @example
   * await df.write.format("csv").saveAsync(response, { signal });
   */
  async saveAsync(
    target?: string | URL | NodeSink | WebSink,
    options: SaveOptions = {},
  ): Promise<void> {
    if (!isRecord(options)) throw invalidArgument("The options", "an object", options);
    const { signal, onProgress, end, ...given } = options;
    const sink = sinkOf(target, end !== false);
    try {
      await runReported({ signal, onProgress }, (watch) => {
        if (sink === undefined)
          return this.saving(this.formatName, target as string, given as Options, watch);
        const request = this.request(
          this.formatName,
          sink.path,
          withOptions(this.chosen, given as Options),
        );
        return writeAll(bytesToSave(this.frame, request, sink.path, watch), sink);
      });
    } catch (error) {
      sink?.fail(error);
      throw error;
    }
  }

  private writeAs(name: string | undefined, target?: string | URL, given?: Options): void {
    runBlocking(this.saving(name, target, given));
  }

  private saving(
    name?: string,
    target?: string | URL,
    given?: Options,
    watch?: Watcher,
  ): Job<void> {
    const { path, ...options } = withOptions(this.chosen, given);
    const location = locationOf(target ?? path);
    return saveTo(this.frame, location, this.request(name, location, options), watch);
  }

  private request(
    name: string | undefined,
    path: string | undefined,
    given: FormatOptions,
  ): SaveRequest {
    const { runtime } = this.frame.context;
    const { mode = this.ifExists, ...options } = given;
    const format =
      name === undefined ? formatOfPath(runtime, path ?? "the stream") : formatNamed(runtime, name);
    return { format, options, mode: saveMode(mode), partitionBy: this.keys };
  }
}
