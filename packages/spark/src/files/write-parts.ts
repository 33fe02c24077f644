import { existsSync, readdirSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { FoldframeError, type Job } from "@foldframe/core/base";
import { containsType, isInterval, sparkType } from "@foldframe/core/data";
import { localPath, onFile } from "@foldframe/core/files";
import type { Attribute, FormatOptions, Plan, WriteRequest } from "@foldframe/core/plan";
import type { Lowering } from "../lower/lowering";
import { column, type Named, type Request, type Step, type Term } from "../lower/steps";
import { realInterval } from "../lower/times";
import { unsupported } from "../refusal";
import { DATETIME_OPTIONS, pickOptions } from "./spark-files";

/** Spark's default would cut microseconds off. */
const EXACT_TIMES = {
  timestampformat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXXXX",
  timestampntzformat: "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
};

/** For each format, the options that mean the same to Spark, and those that make it write as we do. */
const FORMATS = new Map<string, readonly [shared: string, ours: FormatOptions]>([
  ["json", [`compression ignoreNullFields ${DATETIME_OPTIONS}`, EXACT_TIMES]],
  ["parquet", ["compression", {}]],
  [
    "csv",
    [
      `compression header sep delimiter nullValue ${DATETIME_OPTIONS}`,
      {
        ...EXACT_TIMES,
        header: "true",
        escape: '"',
        ignoreleadingwhitespace: "false",
        ignoretrailingwhitespace: "false",
      },
    ],
  ],
]);

/** Has Spark write a folder of parts beside the target, which is then renamed into place. */
export function* writeParts(
  plan: Plan,
  { format, location, mode, options }: WriteRequest,
  lowering: Lowering,
  perform: (request: Request) => Job<unknown>,
): Job<void> {
  const spelt = sparkOptions(format, options, plan);
  const given = localPath(location);
  const attempt = <Result>(call: () => Result): Result => onFile("write", given, call);
  const path = existsSync(given) ? attempt(() => realpathSync(given)) : given;
  const mayWrite = (): boolean => !existsSync(path) || attempt(() => mayReplace(path, mode));
  if (!mayWrite()) return;
  const columns = plan.output.map((attribute): Named => {
    const type = sparkType(attribute.type);
    const term = { op: "cast", input: withRealInterval(attribute), type, orNull: false } as const;
    return { name: attribute.name, term };
  });
  const step: Step = { op: "select", inputs: [lowering.lower(plan)], columns };
  const temporary = join(dirname(path), `.${basename(path)}-${crypto.randomUUID()}`);
  const old = `${temporary}-old`;
  try {
    yield* perform({ kind: "write", step, format, path: `file://${temporary}`, options: spelt });
    if (!mayWrite()) return;
    if (existsSync(path)) attempt(() => renameSync(path, old));
    attempt(() => renameSync(temporary, path));
    attempt(() => rmSync(old, { recursive: true, force: true }));
  } finally {
    attempt(() => rmSync(temporary, { recursive: true, force: true, maxRetries: 3 }));
  }
}

function withRealInterval(attribute: Attribute): Term {
  const { type } = attribute;
  if (isInterval(type)) return realInterval(column(attribute), type);
  if (!containsType(type, isInterval)) return column(attribute);
  throw unsupported(
    `Writing the intervals inside ${JSON.stringify(attribute.name)}`,
    "Select them as columns, or cast them to strings.",
  );
}

function sparkOptions(format: string, options: FormatOptions, { output }: Plan): FormatOptions {
  const [shared, ours] = FORMATS.get(format) ?? [];
  if (shared === undefined) throw unsupported(`The format ${format}`, "Use Parquet.");
  const picked = pickOptions(options, shared);
  const other = Object.keys(options).find((name) => !Object.hasOwn(picked, name));
  if (other !== undefined) throw unsupported(`The option ${other} for writing`, "Leave it out.");
  if (format === "csv" && output.length === 1 && output[0].nullable && !options.nullvalue) {
    throw unsupported(
      "Writing one column that may be null as CSV",
      "A null would be an empty line, which readers skip. Set the option nullValue.",
    );
  }
  return { ...ours, ...picked };
}

/** Only a file, or a folder with nothing but Spark's own files in it, is ever replaced. */
function mayReplace(path: string, mode: WriteRequest["mode"]): boolean {
  if (mode === "ignore") return false;
  const names = statSync(path).isDirectory() ? readdirSync(path) : [];
  const foreign = names.find((name) => !/^\.?(part-\d|_SUCCESS)/.test(name));
  if (mode === "overwrite" && foreign === undefined) return true;
  const remedy =
    mode === "overwrite"
      ? `It holds ${foreign}, which Spark did not write, so it is not replaced.`
      : mode === "append"
        ? "Rows cannot be appended: write another folder beside it, and read both."
        : 'Use .mode("overwrite") to replace it.';
  throw new FoldframeError("PATH_ALREADY_EXISTS", `${path} already exists. ${remedy}`);
}
