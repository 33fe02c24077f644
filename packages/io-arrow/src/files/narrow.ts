import type { Settings } from "@foldframe/core/base";
import { isIntegral, sameType } from "@foldframe/core/data";
import type { Bounds, BoundsTest, FileSource } from "@foldframe/core/plan";

import { ColumnPlan } from "./column-plan";
import type { Container } from "./container";
import { rowsOfParts, type Details, type Part } from "./open";
import { withFile } from "./open-file";
import { boundsOfValue } from "@foldframe/io";

/** Leaves out files by the values of their folders, and then rows by the files' statistics. */
export function narrowFiles<Index>(
  container: Container<Index>,
  source: FileSource<Details<Index>>,
  test: BoundsTest,
  settings: Settings,
): FileSource<Details<Index>> {
  const { details, schema } = source;
  const parts = details.parts.flatMap((part): Part<Index>[] => {
    const plan = new ColumnPlan(details, part, schema, settings);
    const ofFile: BoundsTest = (storedBounds) =>
      test((column): Bounds => {
        const origin = plan.originOf(column);
        if ("value" in origin) return boundsOfValue(origin.value);
        const types = [
          plan.decoders[origin.position].field.dataType,
          schema[column].dataType,
        ] as const;
        return sameType(...types) || types.every(isIntegral) ? storedBounds(origin.position) : {};
      });
    if (!ofFile(() => ({}))) return [];
    const stretches =
      container.candidates &&
      withFile(part.file, (open) =>
        container.candidates!(open, part.survey, plan.decoders, ofFile),
      );
    return [{ ...part, stretches: stretches ?? part.stretches }];
  });
  const work = rowsOfParts(parts);
  if (work === source.work) return source;
  const description = `${source.description}, ${work} of ${source.work} rows`;
  return { ...source, description, work, details: { ...details, parts } };
}
