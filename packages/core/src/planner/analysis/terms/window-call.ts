import { didYouMean, FoldframeError } from "../../../base";
import { attributeFor, ONE_ROW, type SortKey, type WindowedCall } from "../../../plan";
import type { CallTerm, WindowSpecification } from "../../syntax/term";
import { resolveAggregate } from "./aggregate-call";
import { bindCall, checkArity, groupingKey } from "./bind";
import { callLabel, type Target } from "./calls";
import { reusable } from "./conditionals";
import { resolveTerm, sortKey } from "./resolve-term";
import type { Resolved, Scope } from "./scope";
import { resolveList } from "./stars";
import { resolveFrame } from "./window-frame";

/** Resolves `f(...) OVER (...)` to an attribute that a window node will compute. */
export function resolveWindowed(term: CallTerm, target: Target, scope: Scope): Resolved {
  const window = specificationOf(term.over!, scope);
  const { call, label: called } = resolveFunction(term, target, scope);
  const partitions = resolveList(window.partitionBy, scope).map((key) => reusable(key, scope));
  const sorted = window.orderBy.map((order) => reusable(resolveTerm(order.input, scope), scope));
  const orderBy = sorted.map((key, i) => sortKey(key, window.orderBy[i]));
  if (call.kind === "window" && orderBy.length === 0) {
    const detail = `${target.name} needs a window that has an order. Add ORDER BY, or orderBy().`;
    throw new FoldframeError("WINDOW_FUNCTION_WITHOUT_ORDER", detail);
  }
  const { frame, label: framed } = resolveFrame(window.frame, call, orderBy, scope);
  const clauses = [
    listing(
      "PARTITION BY",
      partitions.map((key) => key.label),
    ),
    listing(
      "ORDER BY",
      orderBy.map((key, i) => `${sorted[i].label} ${directionLabel(key)}`),
    ),
  ];
  const label = `${called} OVER (${clauses.join("")}${framed})`;
  const output = [attributeFor(label, call)];
  const partitionBy = partitions.map((key) => groupingKey(key.expression, scope.context));
  const calls = [{ call, frame }];
  scope.deferred.add(
    { kind: "window", input: ONE_ROW, partitionBy, orderBy, calls, output },
    output,
  );
  return { expression: output[0], label };
}

function resolveFunction(
  term: CallTerm,
  target: Target,
  scope: Scope,
): { call: WindowedCall["call"]; label: string } {
  const { callee, definition, name } = target;
  if (definition.kind === "aggregate") {
    const aggregate = resolveAggregate(term, target, scope);
    if (term.distinct) {
      throw new FoldframeError(
        "DISTINCT_WINDOW_FUNCTION_UNSUPPORTED",
        `${aggregate.label} cannot be used over a window. To count distinct values there, use ` +
          "size(collect_set(...) OVER ...).",
      );
    }
    if (term.filter) {
      throw new FoldframeError(
        "UNSUPPORTED_FEATURE.WINDOW_AGGREGATE_WITH_FILTER",
        `${name} takes no FILTER over a window. Put the condition in a CASE in its argument.`,
      );
    }
    return aggregate;
  }
  const args = resolveList(term.args, scope);
  checkArity(name, definition.arity, args.length);
  const options = term.ignoreNulls === undefined ? {} : { ignoreNulls: term.ignoreNulls };
  const call = bindCall(callee, definition, args, options, scope.context);
  return { call: { kind: "window", ...call }, label: callLabel(target, args, call.signature) };
}

function specificationOf(written: WindowSpecification, { windows }: Scope): WindowSpecification {
  let window = written;
  // A name may stand for another name; more steps than there are names would be a circle.
  for (let steps = 0; window.name !== undefined; steps++) {
    const named = steps < (windows?.size ?? 0) && windows?.get(window.name.toLowerCase());
    if (!named) {
      throw new FoldframeError(
        "MISSING_WINDOW_SPECIFICATION",
        `No window ${JSON.stringify(window.name)}.${didYouMean(window.name, windows?.keys() ?? [])} ` +
          "Define it in a WINDOW clause.",
      );
    }
    window = named;
  }
  return window;
}

function listing(clause: string, items: readonly string[]): string {
  return items.length === 0 ? "" : `${clause} ${items.join(", ")} `;
}

function directionLabel({ ascending, nullsFirst }: SortKey): string {
  return `${ascending ? "ASC" : "DESC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`;
}
