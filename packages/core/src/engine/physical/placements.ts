import { listFunctions, type UserFunction } from "../../functions";
import { mapSpecFunctions } from "../aggregate/aggregation";
import { keepUnportable } from "../aggregate/portable-state";
import { isSplittable } from "../flow/properties";
import type { Coordinator } from "../threads/coordinator";
import { expectedWork } from "./estimate";
import type { PlannedFlow, Sink } from "./physical-plan";
import { pipelineFunctions } from "./thread-count";

/** Functions that run together, and so on the same threads. */
interface Pass {
  readonly functions: readonly UserFunction[];
  readonly work: number;
  readonly splittable: boolean;
}

/** A line for each of the user's functions in a plan: where it runs, and why. */
export function placements(root: PlannedFlow, query: Coordinator): string[] {
  const passes = passesOf(root, undefined, query);
  const lines = passes.flatMap((pass) =>
    pass.functions.map((fn) => `${fn.definition.name}: ${place(fn, pass, query)}`),
  );
  return [...new Set(lines)];
}

function passesOf(flow: PlannedFlow, sink: Sink | undefined, query: Coordinator): Pass[] {
  if (sink?.kind === "aggregate") keepUnportable(sink.spec, query);
  const work = expectedWork(flow);
  const own = { functions: pipelineFunctions(flow, sink), work, splittable: isSplittable(flow) };
  const overFrames =
    sink?.kind === "window" ? listFunctions((note) => mapSpecFunctions(sink.spec, note)) : [];
  return [{ functions: overFrames, work, splittable: true }, own, ...earlierPasses(flow, query)];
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

function place(
  fn: UserFunction,
  { functions, work, splittable }: Pass,
  query: Coordinator,
): string {
  const here = "runs on the calling thread, because";
  const placed = query.placement.of(fn);
  if ("reason" in placed) return `${here} ${placed.reason}`;
  const how = placed.module ? `imported from ${placed.module.url}` : "sent as source";
  const anchor = functions.find((other) => "reason" in query.placement.of(other));
  if (anchor !== undefined) return `${here} it shares a pass with ${anchor.definition.name}.`;
  if (query.settings.threads === 1) return `${here} the session has one thread.`;
  if (!splittable) return `${here} its input cannot be split, as with a gzip file or rand(seed).`;
  if (query.threadsFor(work) > 1) return `runs on worker threads, ${how}.`;
  return `${here} the input is small. With more rows it runs on worker threads, ${how}.`;
}
