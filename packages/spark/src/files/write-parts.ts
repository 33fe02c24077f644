import { containsType, isInterval, sparkType } from "@foldframe/core/data";
import type { Attribute, Encoding, FormatOptions, Plan } from "@foldframe/core/plan";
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
  ["text", ["compression lineSep", {}]],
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

/** The request that has Spark write a new folder of parts. */
export function writeRequest(
  plan: Plan,
  { format, options }: Encoding,
  folder: string,
  partitionBy: readonly string[],
  lowering: Lowering,
): Request {
  const spelt = sparkOptions(
    format,
    options,
    plan.output.slice(0, plan.output.length - partitionBy.length),
  );
  const columns = plan.output.map((attribute): Named => {
    const type = sparkType(attribute.type);
    const term = { op: "cast", input: withRealInterval(attribute), type, orNull: false } as const;
    return { name: attribute.name, term };
  });
  const step: Step = { op: "select", inputs: [lowering.lower(plan)], columns };
  return { kind: "write", step, format, path: `file://${folder}`, options: spelt, partitionBy };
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

function sparkOptions(
  format: string,
  options: FormatOptions,
  output: readonly Attribute[],
): FormatOptions {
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
