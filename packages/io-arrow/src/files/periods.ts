import { warn } from "@foldframe/core/base";
import type { ArrowField } from "../layout";

/** SQL for the start of the period with the number `#`, by its frequency. */
const STARTS: Readonly<Record<string, string>> = {
  D: "date_add(DATE '1970-01-01', int(#))",
  M: "add_months(DATE '1970-01-01', int(#))",
  "Q-DEC": "add_months(DATE '1970-01-01', int(#) * 3)",
  "A-DEC": "make_date(1970 + int(#), 1, 1)",
  "Y-DEC": "make_date(1970 + int(#), 1, 1)",
};

/** pandas stores a period as a bare count, such as 648 for 2024-01. */
export function warnOfPeriods(fields: readonly ArrowField[], origin: string): void {
  const messages = fields.flatMap(({ name, type: { period } }) => {
    if (period === undefined) return [];
    const column = `\`${name.replaceAll("`", "``")}\``;
    const remedy = Object.hasOwn(STARTS, period)
      ? `For their first days, select ${STARTS[period].replace("#", () => column)}.`
      : "For timestamps, call to_timestamp() in pandas before writing.";
    const fact = `holds periods of pandas with the frequency ${period}, which are read as their numbers since 1970`;
    return `The column ${JSON.stringify(name)} of ${origin} ${fact}. ${remedy}`;
  });
  if (messages.length > 0) warn("PANDAS_PERIOD", messages.join("\n"));
}
