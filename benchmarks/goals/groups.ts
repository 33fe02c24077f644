import { createSession, Encoders } from "foldframe";
import { generateEvents } from "../data/events";
import { median, reply, request } from "../process";

export type GroupTimes = Record<string, { first: number; repeat: number; loop: number }>;

interface Event {
  ts: Date;
  user_id: bigint | number;
  country: string;
  status: number;
  latency: number;
}

const { rows, key, runs, threads } = request<{
  rows: number;
  key: "country" | "user_id";
  runs: number;
  threads: number;
}>();

const STYLES: Record<string, (key: unknown, events: Event[]) => number> = {
  "a loop"(_, events) {
    let [longest, run] = [0, 0];
    for (const event of events)
      longest = Math.max(longest, (run = event.status === 200 ? run + 1 : 0));
    return longest;
  },
  "array methods": (_, events) =>
    events
      .filter((event) => event.status === 200)
      .map((event) => event.latency)
      .sort((a, b) => a - b)[0] ?? 0,
  "whole rows"(_, events) {
    let slowest = events[0];
    for (const event of events) if (event.latency > slowest.latency) slowest = event;
    return JSON.stringify({ ...slowest, user_id: 0 }).length;
  },
};

const session = createSession({ threads });
const frame = session.fromColumns(
  Object.fromEntries(generateEvents(rows).map(({ name, values }) => [name, values])),
);
frame.createOrReplaceTempView("events");
const events = session.table<Event>("events");
const objects = events.collect();
const grouped = () =>
  key === "country"
    ? events.groupByKey((event) => event.country)
    : events.groupByKey((event) => event.user_id);

function withMap(convert: (key: unknown, events: Event[]) => number): number[] {
  const groups = new Map<unknown, Event[]>();
  for (const event of objects) {
    const group = groups.get(event[key]);
    if (group === undefined) groups.set(event[key], [event]);
    else group.push(event);
  }
  return Array.from(groups, ([value, group]) => convert(value, group));
}

const times: GroupTimes = {};
for (const [style, convert] of Object.entries(STYLES)) {
  const ways = [
    () => grouped().mapGroups(convert, Encoders.double).collect(),
    () => withMap(convert),
  ];
  const turns = Array.from({ length: runs + 1 }, () =>
    ways.map((way) => {
      const start = performance.now();
      const results = way();
      return {
        millis: performance.now() - start,
        total: results.reduce((sum, x) => sum + Math.round(100 * x), 0),
      };
    }),
  );
  if (turns.some(([ours, theirs]) => ours.total !== theirs.total))
    throw new Error(`The answers of ${style} differ.`);
  const [repeat, loop] = [0, 1].map((way) =>
    median(turns.slice(1).map((turn) => turn[way].millis)),
  );
  times[style] = { first: turns[0][0].millis, repeat, loop };
}
session.stop();
reply(times);
