import type { Job } from "../base";
import type { Plan } from "../plan";
import { runAggregate } from "./aggregate/run-aggregate";
import type { Fragment } from "./fragment/fragment";
import { runJoin } from "./join/run-join";
import { runLimit } from "./limit";
import { runSort } from "./sort/run-sort";
import type { Coordinator } from "./threads/coordinator";
import { runWindow } from "./window/run-window";

/** Runs every operator of `plan` that needs all its input, and returns the streaming rest. */
export function* lower(plan: Plan, query: Coordinator): Job<Fragment> {
  switch (plan.kind) {
    case "table":
    case "range":
      return plan;
    case "file":
      return { ...plan, slice: { from: 0, to: 1 } };
    case "filter":
    case "project":
    case "explode":
      return { ...plan, input: yield* lower(plan.input, query) };
    case "union": {
      const inputs: Fragment[] = [];
      for (const input of plan.inputs) inputs.push(yield* lower(input, query));
      return { ...plan, inputs };
    }
    case "limit":
      return yield* consume(plan, runLimit, query);
    case "aggregate":
      return yield* consume(plan, runAggregate, query);
    case "sort":
      return yield* consume(plan, runSort, query);
    case "window":
      return yield* consume(plan, runWindow, query);
    case "join": {
      const left = yield* lower(plan.left, query);
      return yield* runJoin(plan, left, yield* lower(plan.right, query), query);
    }
  }
}

/** Runs an operator to its end. What earlier ones held for it then no longer counts as memory. */
function* consume<Node extends { readonly input: Plan }>(
  plan: Node,
  run: (plan: Node, input: Fragment, query: Coordinator) => Job<Fragment>,
  query: Coordinator,
): Job<Fragment> {
  const before = query.held;
  const input = yield* lower(plan.input, query);
  const spent = query.held - before;
  const output = yield* run(plan, input, query);
  query.release(spent);
  return output;
}
