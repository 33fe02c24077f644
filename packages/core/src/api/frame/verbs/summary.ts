import { describeValue, FoldframeError } from "../../../base";
import { DoubleType, isNumeric, StringType } from "../../../data";
import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";
import { literalTerm } from "../column/literal-term";
import { attributesOf, inputOf, reshaped, type FrameState } from "../frame-state";
import { requireString } from "../invalid-argument";
import { select, selectTerms, toDF } from "./columns";
import { attributeTerm, builtInTerm, castTerm, namedTerm } from "./terms";

const DESCRIBED = ["count", "mean", "stddev", "min", "max"];
const SUMMARIZED = ["count", "mean", "stddev", "min", "25%", "50%", "75%", "max"];

export function describe(frame: FrameState, columns: readonly unknown[]): FrameState {
  return summary(columns.length === 0 ? frame : select(frame, columns), DESCRIBED);
}

/** One aggregation computes every cell as a single row, which is then unpivoted. */
export function summary(frame: FrameState, given: readonly string[]): FrameState {
  const statistics = given.length === 0 ? SUMMARIZED : given.flat();
  const columns = attributesOf(frame).filter(
    ({ type }) => isNumeric(type) || type.kind === "string",
  );
  if (columns.length === 0) {
    const rows = statistics.map((name) => [literalTerm(name)]);
    return toDF(reshaped(frame, { kind: "values", rows }), ["summary"]);
  }
  const cells = statistics.flatMap((name) => columns.map((column) => statistic(name, column)));
  const row = selectTerms(
    frame,
    cells.map((cell, i) => namedTerm(castTerm(cell, StringType), `${i}`)),
  );
  const computed = attributesOf(row).map(attributeTerm);
  return reshaped(frame, {
    kind: "unpivot",
    input: inputOf(row),
    ids: [],
    groups: statistics.map((label) => ({ label, columns: computed.splice(0, columns.length) })),
    labelName: "summary",
    valueNames: columns.map((column) => column.name),
    includeNulls: true,
  });
}

function statistic(given: string, column: Attribute): Term {
  const name = requireString(given, "A statistic").toLowerCase();
  const value = attributeTerm(column);
  const number = column.type.kind === "string" ? castTerm(value, DoubleType, true) : value;
  if (["count", "min", "max", "approx_count_distinct"].includes(name))
    return builtInTerm(name, value);
  if (name === "mean" || name === "stddev") return builtInTerm(name, number);
  if (name === "count_distinct") {
    return { kind: "call", callee: "count", builtIn: true, distinct: true, args: [value] };
  }
  const percent = /^\d+(\.\d+)?%$/.test(name) ? parseFloat(name) : Infinity;
  if (percent <= 100) {
    const fraction: Term = { kind: "literal", value: percent / 100, type: DoubleType };
    return builtInTerm("percentile_approx", number, fraction);
  }
  throw new FoldframeError(
    "UNRECOGNIZED_STATISTIC",
    `${describeValue(given)} is not a statistic. Use count, mean, stddev, min, max, ` +
      'count_distinct, approx_count_distinct or a percentile such as "75%".',
  );
}
