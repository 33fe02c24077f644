import { dirname, resolve } from "node:path";
import type { Job } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { InputFile } from "@foldframe/io";
import { unsupported } from "../refusal";
import type { Settler } from "./host";
import type { Settled } from "./spark-files";

interface ParquetDetails {
  readonly parts: readonly { readonly file: InputFile }[];
  readonly partitionFields: readonly Field[];
}

/** Opening reads only footers. */
export const settleParquet: Settler = function* (_, open): Job<Settled> {
  const ours = yield* open();
  const { parts, partitionFields } = ours.details as ParquetDetails;
  const files = parts.map(({ file }) => file);
  if (partitionFields.length === 0) return { ours, files, options: {} };
  const up = partitionFields.map(() => "..");
  const [root, ...others] = new Set(files.map(({ name }) => resolve(dirname(name), ...up)));
  // Spark moves the columns that folders name to the end.
  const last = ours.schema.slice(-up.length);
  if (others.length > 0 || partitionFields.some(({ name }, i) => last[i]?.name !== name)) {
    throw unsupported(
      "Reading partitioned folders under several roots, or with their columns not last,",
      "Read one root at a time, without a schema.",
    );
  }
  return { ours, files, options: { basepath: `file://${root}` } };
};
