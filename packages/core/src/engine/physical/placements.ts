import { listFunctions, type UserFunction } from "../../functions";
import { bindAggregate, mapSpecFunctions, type CallSpec } from "../aggregate/aggregation";
import { keepUnportable } from "../aggregate/portable-state";
import { isSplittable } from "../flow/properties";
import { splitFlow } from "../flow/split-flow";
import type { Coordinator } from "../threads/coordinator";
import { expectedWork } from "./estimate";
import type { PlannedFlow, Sink } from "./physical-plan";
import { pipelineFunctions } from "./thread-count";

/** Functions that run together, and so on the same threads. */
interface Pass {
  readonly functions: readonly UserFunction[];
  /** The calls of aggregates among them. */
  readonly calls: readonly CallSpec[];
  /** Those that run with `fn` wherever it runs, or before it on the same rows. */
  tiedTo(fn: UserFunction): readonly UserFunction[];
  readonly work: number;
  readonly splittable: boolean;
}

/** A line for each of the user's functions in a plan: where it runs, and why. */
export function placements(root: PlannedFlow, query: Coordinator): string[] {
  const passes = passesOf(root, undefined, query);
  const lines = passes.flatMap((pass) =>
    pass.functions.map(
      (fn) => `${fn.definition.name}: ${place(fn, pass, query)}${stateText(fn, pass, query)}`,
    ),
  );
  return [...new Set(lines)];
}

function passesOf(flow: PlannedFlow, sink: Sink | undefined, query: Coordinator): Pass[] {
  if (sink?.kind === "aggregate") keepUnportable(sink, flow, query);
  const work = expectedWork(flow);
  const { shared } = splitFlow(flow, query.placement.stays);
  const own: Pass = {
    functions: pipelineFunctions(flow, sink),
    calls: sink?.kind === "aggregate" ? sink.spec.calls : [],
    tiedTo: (fn) => pipelineFunctions(pipelineFunctions(shared).includes(fn) ? shared : flow),
    work,
    splittable: isSplittable(flow),
  };
  const calls = sink?.kind === "window" ? sink.spec.calls : [];
  const functions = listFunctions((note) => mapSpecFunctions({ calls }, note));
  return [
    { functions, calls, tiedTo: () => functions, work, splittable: true },
    own,
    ...earlierPasses(flow, query),
  ];
}

function earlierPasses({ source, steps }: PlannedFlow, query: Coordinator): Pass[] {
  return [
    ...(source.kind === "result" ? passesOf(source.flow, source.sink, query) : []),
    ...(source.kind === "union" ? source.flows.flatMap((flow) => earlierPasses(flow, query)) : []),
    ...steps.flatMap((step) =>
      step.kind === "join" ? passesOf(step.other, undefined, query) : [],
    ),
  ];
}

function place(fn: UserFunction, pass: Pass, query: Coordinator): string {
  const { work, splittable } = pass;
  const here = "runs on the calling thread, because";
  const placed = query.placement.of(fn);
  if ("reason" in placed) return `${here} ${placed.reason}`;
  const how = placed.module ? `imported from ${placed.module.url}` : "sent as source";
  const anchor = pass.tiedTo(fn).find(query.placement.stays);
  if (anchor !== undefined) return `${here} it shares a pass with ${anchor.definition.name}.`;
  if (query.settings.threads === 1) return `${here} the session has one thread.`;
  if (!splittable) return `${here} its input cannot be split, as with a gzip file or rand().`;
  if (query.threadsFor(work) > 1) return `runs on worker threads, ${how}.`;
  return `${here} the input is small. With more rows it runs on worker threads, ${how}.`;
}

function stateText(fn: UserFunction, { calls }: Pass, { settings }: Coordinator): string {
  const call = calls.find(({ callee }) => callee === fn);
  if (call === undefined) return "";
  const bound = bindAggregate(call, settings);
  if (bound.stateKind === "flat") return " Its state is flat.";
  if (bound.stateKind === "rows") return " It gets each group whole.";
  if (bound.whyNotFlat === undefined) return " Its state is kept as objects.";
  const reason = bound.whyNotFlat();
  return reason
    ? ` Its state is kept as objects, because ${reason}.`
    : " Its state is flat on large inputs.";
}
