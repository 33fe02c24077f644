import {
  DateType,
  now,
  requireZone,
  StringType,
  TimestampNTZType,
  TimestampType,
  toInstant,
  toLocal,
  UTC,
  type DataType,
  type Integer,
  type Zone,
} from "../../../data";
import { valueCaster } from "../../cast/value-caster";
import type { ScalarFunction } from "../../definition";
import { rowFunction, scalar } from "../define";
import { checkedTimestamp, sessionZone } from "./inputs";

/** What clocks in `to` show while those in `from` show `wall`, both written as if in UTC. */
function convert(wall: Integer, from: Zone, to: Zone): Integer {
  const source = toLocal(wall, UTC);
  const target = toLocal(toInstant(source.days, source.micros, from), to);
  return checkedTimestamp(toInstant(target.days, target.micros, UTC));
}

function current(names: string, type: DataType, summary: string): ScalarFunction {
  const [name, ...aliases] = names.split(" ");
  return scalar({
    name,
    aliases,
    parameters: "",
    summary,
    bind(call) {
      const cast = valueCaster(TimestampType, type, call.settings);
      return call.lift([], type, () => cast(now()));
    },
  });
}

const SHIFT = {
  parameters: "timestamp, zone",
  takes: [TimestampType, StringType],
  returns: TimestampType,
};

export const ZONES: readonly ScalarFunction[] = [
  current("current_timestamp now", TimestampType, "The time at which the query starts."),
  current("current_date curdate", DateType, "The date on which the query starts."),
  current(
    "localtimestamp",
    TimestampNTZType,
    "What the session's clock shows as the query starts.",
  ),
  scalar({
    name: "current_timezone",
    parameters: "",
    summary: "The session's time zone.",
    bind: (call) => call.lift([], StringType, () => call.settings.timeZone),
  }),
  rowFunction({
    ...SHIFT,
    name: "from_utc_timestamp",
    summary: "The timestamp moved forward by the zone's offset from UTC.",
    row: (instant: Integer, zone: string) => convert(instant, UTC, requireZone(zone)),
  }),
  rowFunction({
    ...SHIFT,
    name: "to_utc_timestamp",
    summary: "The timestamp moved back by the zone's offset from UTC.",
    row: (instant: Integer, zone: string) => convert(instant, requireZone(zone), UTC),
  }),
  scalar({
    name: "convert_timezone",
    parameters: "zone, timeOrZone[, time]",
    summary:
      "A timestamp_ntz from the session's zone to `zone`, or from the first zone to the second.",
    label: (args) =>
      `convert_timezone(${args.length < 3 ? "current_timezone(), " : ""}${args.join(", ")})`,
    bind(call) {
      const session = sessionZone(call);
      const two = (to: string, wall: Integer): Integer => convert(wall, session, requireZone(to));
      const three = (from: string, to: string, wall: Integer): Integer =>
        convert(wall, requireZone(from), requireZone(to));
      return call.types.length === 2
        ? call.lift(call.inputs(StringType, TimestampNTZType), TimestampNTZType, two)
        : call.lift(call.inputs(StringType, StringType, TimestampNTZType), TimestampNTZType, three);
    },
  }),
];
