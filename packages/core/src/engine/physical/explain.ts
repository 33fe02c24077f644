import { expressionText, type Attribute, type Expression, type SortKey } from "../../plan";
import { sourceWork } from "../flow/properties";
import type { Coordinator } from "../threads/coordinator";
import type { Profile } from "../threads/profile";
import type { AggregateSink, JoinStep, PlannedFlow, Sink } from "./physical-plan";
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
  estimates: ReadonlyMap<number, number>,
  analysis?: Analysis,
): string {
  const functions = placements(root, query);
  const sections = [
    ["== Physical Plan ==", ...printed(flowLine(root, query), estimates, analysis?.profile)],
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

/** An operator that is `shown` already is shared, and comes without what is below it. */
function printed(
  { id, text: what, below }: Line,
  estimates: ReadonlyMap<number, number>,
  profile: Profile | undefined,
  shown = new Set<number>(),
): string[] {
  if (shown.has(id)) return [`${what}, as above`];
  shown.add(id);
  const text = estimates.has(id)
    ? `${what}, expects ${rowsText(roughly(estimates.get(id)!))}`
    : what;
  const { rows = 0, millis = 0 } = profile?.meters.get(id) ?? {};
  const facts = [rowsText(rows), `${millis.toFixed(1)} ms`, ...(profile?.notes.get(id) ?? [])];
  const branches = below.flatMap((line, position) => {
    const [first, rest] = position === below.length - 1 ? ["+- ", "   "] : [":- ", ":  "];
    return printed(line, estimates, profile, shown).map(
      (text, i) => (i === 0 ? first : rest) + text,
    );
  });
  return [profile ? `${text}  (${facts.join(", ")})` : text, ...branches];
}

const rowsText = (rows: number): string => `${rows} ${rows === 1 ? "row" : "rows"}`;

const roughly = (rows: number): number => Math.round(Number(rows.toPrecision(2)));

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
      if (source.table === undefined) return line(`No rows ${names}`);
      const [read, all] = [sourceWork(source), source.table.length];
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
      if (sink.kind !== "aggregate") return line(sinkText(sink, source.id), input);

      const label = `keys=${listText(sink.written.keys)}, functions=${listText(sink.written.aggregates)}`;
      const where = expectedPlace(flow, sink, query);
      const text = `Aggregate partial: ${label}, ${flow.threads ? "on" : "probably on"} ${where}`;
      const what = sink.gives === "states" ? "states" : "final";
      return line(`Aggregate ${what}: ${label}`, { id: sink.partialId, text, below: [input] });
    }
  }
}

function sinkText(sink: Exclude<Sink, AggregateSink>, id: number): string {
  switch (sink.kind) {
    case "share":
      return `Shared result ${id}`;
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
    case "join":
      return joinText(step);
  }
}

function joinText({ type, keys, condition, bounds, first, filters }: JoinStep): string {
  const pairs = keys.map(
    (k) => `${expressionText(k.left)} ${k.nullSafe ? "<=>" : "="} ${expressionText(k.right)}`,
  );
  const slots = filters.map(({ slot }) => slot).join(" and ");
  return [
    keys.length > 0
      ? `HashJoin ${type} [${pairs.join(", ")}]`
      : `${bounds ? "Range" : "Loop"}Join ${type}`,
    condition && `where ${expressionText(condition)}`,
    keys.length === 0 && !bounds && "compares all pairs",
    "builds the second input",
    slots && `the ${first === "own" ? "first" : "second"} gives keys ${slots}`,
  ]
    .filter(Boolean)
    .join(", ");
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
