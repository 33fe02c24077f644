import { describeValue, FoldframeError } from "../../../base";
import {
  addExact,
  ByteType,
  DayTimeIntervalType,
  DecimalType,
  divideExact,
  fieldsOfInterval,
  fullInterval,
  IntegerType,
  multiplyExact,
  parseUnits,
  rangeTest,
  remainderExact,
  StringType,
  typeName,
  YearMonthIntervalType,
  type Integer,
  type IntervalDataType,
  type Invalid,
} from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import { type CallSite } from "../call-site";
import { rowFunction } from "../define";

/** One field of an interval, which leaves out the larger fields. */
export function bindIntervalField(
  call: CallSite,
  type: IntervalDataType,
  name: string,
): BoundScalar {
  const fields = fieldsOfInterval(fullInterval(type));
  const at = fields.findIndex((field) => field.name === name);
  if (!fieldsOfInterval(type).some((field) => field.name === name)) {
    throw new FoldframeError("INVALID_EXTRACT_FIELD", `An ${typeName(type)} has no field ${name}.`);
  }
  const row = (_: string, value: Integer): Integer => {
    const own = at === 0 ? value : remainderExact(value, fields[at - 1].size);
    return name === "second" ? own : divideExact(own, fields[at].size, "down");
  };
  return call.lift(
    [StringType, type],
    name === "second" ? DecimalType(8, 6) : at === 0 ? IntegerType : ByteType,
    row,
  );
}

function maker(
  name: string,
  parameters: string,
  defaults: readonly string[],
  type: IntervalDataType,
): ScalarFunction {
  const [fields, fits] = [fieldsOfInterval(type), rangeTest(type)];
  return rowFunction({
    name,
    parameters,
    defaults,
    summary: `The ${typeName(type)} that is the sum of these amounts.`,
    takes: fields.map((field) => (field.name === "second" ? DecimalType(18, 6) : IntegerType)),
    returns: type,
    row(...amounts: Integer[]) {
      const sum = amounts.reduce<Integer>(
        (sum, n, i) =>
          addExact(sum, fields[i].name === "second" ? n : multiplyExact(n, fields[i].size)),
        0,
      );
      if (fits(sum)) return sum;
      throw new FoldframeError(
        "INTERVAL_ARITHMETIC_OVERFLOW",
        `The result of ${name} does not fit ${typeName(type)}.`,
      );
    },
  });
}

/** Reads the length of a time window, such as `5 minutes`. */
export function parseDuration(text: string): Integer {
  const invalid: Invalid = (detail) => {
    throw new FoldframeError(
      "CANNOT_PARSE_INTERVAL",
      `${describeValue(text)} is not a duration. ${detail}`,
    );
  };
  const { type, value } = parseUnits(text, invalid);
  return type.kind === "day_time_interval"
    ? value
    : invalid("Months differ in length: use days, or group by date_trunc.");
}

export const INTERVALS: readonly ScalarFunction[] = [
  maker(
    "make_dt_interval",
    "[days, hours, minutes, seconds]",
    ["0", "0", "0", "0.000000"],
    DayTimeIntervalType(),
  ),
  maker("make_ym_interval", "[years, months]", ["0", "0"], YearMonthIntervalType()),
  rowFunction({
    name: "duration_of",
    hidden: true,
    parameters: "text",
    summary: "The interval that text such as `5 minutes` spells.",
    takes: [StringType],
    returns: DayTimeIntervalType(),
    row: parseDuration,
  }),
];
