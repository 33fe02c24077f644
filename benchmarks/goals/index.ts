import { fileURLToPath } from "node:url";
import { LIBRARIES, NATURAL } from "../aggregates/natural";
import { dataFile, outputFile } from "../data/files";
import { median, runScript, timeProcess } from "../process";
import type { Goal } from "./goal";
import type { GroupTimes } from "./groups";
import type { Growth } from "./leaks";
import type { NaturalTimes } from "./natural";
import { scripts } from "./scripts";
import type { SerialShare } from "./serial-share";

const memory: Goal = ({ rows, threads }) => {
  const peak = (size: number): number =>
    runScript("goals/file-memory", { path: dataFile("regular.jsonl", size), threads });
  const [small, large] = [peak(rows / 10), peak(rows)];
  return [
    { label: "Peak MB to aggregate the JSON Lines file", value: large, atMost: 400 },
    {
      label: "The same over that for a tenth of the rows",
      value: large / small,
      atMost: 1.5,
    },
  ];
};

const writers: Goal = ({ rows, threads }) =>
  ["parquet", "csv", "json"].flatMap((format) => {
    const [from, to] = [dataFile("events.parquet", rows / 2), outputFile("foldframe", format)];
    const [once, twice] = [1, 2].map((times) =>
      runScript<number>("goals/write-memory", { from, times, to, threads }),
    );
    return [
      { label: `Peak MB to copy the event log from Parquet to ${format}`, value: once },
      {
        label: `The same for twice the rows, over that, to ${format}`,
        value: twice / once,
        atMost: 1.25,
      },
    ];
  });

const serial: Goal = (plan) =>
  runScript<SerialShare[]>("goals/serial-share", plan)
    .filter(({ millis }) => millis > 100)
    .map(({ name, share }) => ({
      label: `Per cent of the time with work for only one thread, ${name}`,
      value: 100 * share,
      atMost: 10,
    }));

const small: Goal = () => [
  { label: "A query of a hundred rows, in ms", value: runScript("goals/small-query", {}) },
];

const planning: Goal = () =>
  runScript<number[]>("goals/planning", {}).map((value, i) => ({
    label: `Parse, plan and explain a join of 20 tables, in ms, ${i === 0 ? "the first time" : "later"}`,
    value,
  }));

const startup: Goal = () => {
  const example = fileURLToPath(new URL("goals/four-rows.js", import.meta.url));
  const pairs = Array.from({ length: 21 }, () => [
    timeProcess(example).millis,
    timeProcess("-e", "0").millis,
  ]);
  const [ours, bare] = [0, 1].map((i) => median(pairs.map((pair) => pair[i])));
  return [
    { label: "Load and run the four-row example, over node -e 0", value: ours / bare, atMost: 3 },
  ];
};

const objects: Goal = ({ runs, threads }) =>
  ["id4", "id6"].map((key) => {
    const time = (engine: string): number =>
      runScript("goals/objects", { engine, key, runs, threads });
    const label = `A million objects in, grouped by ${key}, objects out, over Arquero`;
    const ratios = Array.from({ length: 3 }, () => time("foldframe") / time("arquero"));
    return { label, value: median(ratios), atMost: 1 };
  });

const natural: Goal = ({ rows, threads }) =>
  Object.keys(NATURAL).flatMap((name) =>
    Object.entries({ few: "100", many: "20,000" }).map(([key, groups]) => {
      const { first, repeat, loop } = runScript<NaturalTimes>("goals/natural", {
        name,
        key,
        rows: rows / (LIBRARIES.includes(name) ? 20 : 5),
        runs: 3,
        threads,
      });
      const times = `${Math.round(repeat)} ms, first run ${Math.round(first)}`;
      return {
        label: `${name}, ${groups} groups (${times}), over a plain loop`,
        value: repeat / loop,
        atMost: 1,
      };
    }),
  );

const groups: Goal = ({ rows, runs, threads }) =>
  ["country", "user_id"].flatMap((key) => {
    const times = runScript<GroupTimes>("goals/groups", { rows: rows / 5, key, runs, threads });
    return Object.entries(times).map(([style, { first, repeat, loop }]) => ({
      label: `mapGroups by ${key}, ${style} (${Math.round(repeat)} ms, first run ${Math.round(first)}), over a Map of objects`,
      value: repeat / loop,
      atMost: 1,
    }));
  });

const pinned: Goal = ({ rows, runs, threads }) =>
  Object.entries({ id4: "100", id6: "100,000" }).map(([key, groups]) => ({
    label: `A closure that cannot travel, from CSV, over its twin on workers, ${groups} groups`,
    value: runScript("goals/pinned", { path: dataFile("main.csv", rows), key, runs, threads }),
    atMost: 1.25,
  }));

const stall: Goal = (plan) =>
  Object.entries(runScript<Record<string, number>>("goals/stall", plan)).map(([name, value]) => ({
    label: `Longest stall of the event loop in ms, ${name}`,
    value,
  }));

/** It counts threads and handles in /proc, so it has figures only on Linux. */
const leaks: Goal = ({ threads }) => {
  if (process.platform !== "linux") return [];
  const growth = runScript<Growth>("goals/leaks", { threads });
  const over = "over a thousand queries";
  return [
    { label: `Peak MB ${over}`, value: growth.peakMegabytes },
    { label: `Growth of peak MB ${over}`, value: growth.residentMegabytes, atMost: 100 },
    { label: `Growth of the heap in MB ${over}`, value: growth.heapMegabytes, atMost: 5 },
    { label: `Growth in threads ${over}`, value: growth.threads, atMost: 0 },
    { label: `Growth in file handles ${over}`, value: growth.handles, atMost: 0 },
  ];
};

const cube: Goal = (plan) => [
  {
    label: "A cube of three keys over their plain group-by, 1,000 groups",
    value: runScript("goals/cube", plan),
    atMost: 1.5,
  },
];

export const GOALS: Record<string, Goal> = {
  scripts,
  serial,
  small,
  planning,
  memory,
  writers,
  startup,
  objects,
  natural,
  groups,
  pinned,
  stall,
  leaks,
  cube,
};
