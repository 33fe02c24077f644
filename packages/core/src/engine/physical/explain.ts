import { expressionText, type Attribute, type Expression, type SortKey } from "../../plan";
import { sourceWork } from "../flow/properties";
import type { Coordinator } from "../threads/coordinator";
import type { Profile } from "../threads/profile";
import type { AggregateSink, PlannedFlow, Sink } from "./physical-plan";
import { placements } from "./placements";
import { expectedPlace } from "./thread-count";

interface Line {
  readonly id: number;
  readonly text: string;
  readonly below: readonly Line[];
}

/** What a run of the plan has shown. */
export interface Analysis {
  readonly profile: Profile;
  readonly millis: number;
}

/** The operators of a plan, last first, and then where each of the user's functions runs. */
export function explainPipelines(
  root: PlannedFlow,
  query: Coordinator,
  analysis?: Analysis,
): string {
  const functions = placements(root, query);
  const sections = [
    ["== Physical Plan ==", ...printed(flowLine(root, query), analysis?.profile)],
    ...(functions.length > 0 ? [["== Functions ==", ...functions]] : []),
    ...(analysis ? [["== Time ==", ...timeLines(analysis)]] : []),
  ];
  return `${sections.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

function timeLines({ profile, millis }: Analysis): string[] {
  const alone = Math.max(0, millis - profile.parallelMillis);
  return [
    `${millis.toFixed(1)} ms in all, and for ${alone.toFixed(1)} ms only one thread could work.`,
    "An operator's time is the sum over its threads.",
  ];
}

function printed({ id, text, below }: Line, profile: Profile | undefined): string[] {
  const { rows = 0, millis = 0 } = profile?.meters.get(id) ?? {};
  const facts = [
    `${rows} ${rows === 1 ? "row" : "rows"}`,
    `${millis.toFixed(1)} ms`,
    ...(profile?.notes.get(id) ?? []),
  ];
  const branches = below.flatMap((line, position) => {
    const [first, rest] = position === below.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
    return printed(line, profile).map((text, i) => (i === 0 ? first : rest) + text);
  });
  return [profile ? `${text}  (${facts.join(", ")})` : text, ...branches];
}

function flowLine({ source, steps }: PlannedFlow, query: Coordinator): Line {
  return steps.reduce<Line>(
    (input, step) => ({
      id: step.id,
      text: stepText(step),
      below: step.kind === "join" ? [input, flowLine(step.other, query)] : [input],
    }),
    sourceLine(source, query),
  );
}

function sourceLine(source: PlannedFlow["source"], query: Coordinator): Line {
  const line = (text: string, ...below: Line[]): Line => ({ id: source.id, text, below });
  const names = `[${source.output.map(({ name }) => name).join(", ")}]`;
  switch (source.kind) {
    case "memory": {
      const [read, all] = [sourceWork(source), source.table!.length];
      return line(
        `Scan memory ${names}, ${read < all ? `${read} of ${all} rows, by block ranges` : `${all} rows`}`,
      );
    }
    case "file":
      return line(`Scan ${source.source.format} ${names} from ${source.source.description}`);
    case "range":
      return line(`Range from ${source.start} by ${source.step}, ${source.count} rows`);
    case "union":
      return line("Union", ...source.flows.map((flow) => flowLine(flow, query)));
    case "result": {
      const { flow, sink } = source;
      const input = flowLine(flow, query);
      if (sink.kind !== "aggregate") return line(sinkText(sink), input);

      const label = `keys=${listText(sink.written.keys)}, functions=${listText(sink.written.aggregates)}`;
      const where = expectedPlace(flow, sink, query);
      const text = `Aggregate partial: ${label}, ${flow.threads ? "on" : "probably on"} ${where}`;
      const what = sink.gives === "states" ? "states" : "final";
      return line(`Aggregate ${what}: ${label}`, { id: sink.partialId, text, below: [input] });
    }
  }
}

function sinkText(sink: Exclude<Sink, AggregateSink>): string {
  switch (sink.kind) {
    case "sort":
      return `Sort ${orderText(sink.written)}${sink.limit === Infinity ? "" : `, top ${sink.limit}`}`;
    case "window": {
      const { calls, partitionBy, orderBy } = sink.written;
      return `Window ${listText(calls.map(({ call }) => call))}, by ${listText(partitionBy)}, ordered ${orderText(orderBy)}`;
    }
    case "limit":
      return `Limit ${sink.limit}${sink.offset > 0 ? ` after ${sink.offset}` : ""}`;
    case "unmatched":
      return "Add the built rows that found no partner";
  }
}

function stepText(step: PlannedFlow["steps"][number]): string {
  switch (step.kind) {
    case "filter":
      return `Filter ${step.tests.map(({ condition }) => expressionText(condition)).join(" AND ")}`;
    case "project":
      return `Project [${step.expressions.map((e, i) => aliased(e, step.output[i])).join(", ")}]`;
    case "explode":
      return `Explode ${expressionText(step.collection)}`;
    case "rank limit":
      return `Drop rows that cannot rank within ${step.limit}`;
    case "expand":
      return `Expand into ${step.sets.length} grouping sets`;
    case "join": {
      const keys = step.keys.map((k) => `${expressionText(k.left)} = ${expressionText(k.right)}`);
      const how =
        keys.length > 0 ? `HashJoin ${step.type} [${keys.join(", ")}]` : `LoopJoin ${step.type}`;
      const where = step.condition ? `, where ${expressionText(step.condition)}` : "";
      return `${how}${where}, builds the ${step.builds === "other" ? "second" : "smaller"} input`;
    }
  }
}

function aliased(expression: Expression, { name }: Attribute): string {
  const text = expressionText(expression);
  return text === name ? text : `${text} AS ${name}`;
}

function listText(expressions: readonly Parameters<typeof expressionText>[0][]): string {
  return `[${expressions.map((expression) => expressionText(expression)).join(", ")}]`;
}

function orderText(keys: readonly SortKey[]): string {
  const texts = keys.map(
    (key) => `${expressionText(key.expression)} ${key.ascending ? "ASC" : "DESC"}`,
  );
  return `[${texts.join(", ")}]`;
}
