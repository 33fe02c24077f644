import type { Callable } from "../values/object-kind";
import { allUses } from "./parameter-uses";
import { scopedTree } from "./scoped-tree";
import { directUses, ESCAPE, type Use, type Uses } from "./use";

/** The fields of its argument at `index` that `fn` reads, if it does nothing else with that argument. */
export function fieldsRead(fn: Callable, index: number): Set<string> | undefined {
  return namesIn(allUses(fn, index, false));
}

/** The same for the elements of an array. `streams` is set if the array is only iterated. */
export function elementFieldsRead(
  fn: Callable,
  index: number,
): { names: Set<string>; streams: boolean } | undefined {
  const uses = allUses(fn, index, false);
  const names = namesIn(directUses(elementUses(uses, new Set())));
  return names && { names, streams: uses.every((use) => use.kind === "iterate" && !use.copy) };
}

/** The name, if `fn` is just `(row) => row.name`. */
export function fieldReturned(fn: Callable): string | undefined {
  const root = scopedTree(fn)?.root;
  if (root?.type !== "ArrowFunctionExpression" || root.async || root.params.length !== 1)
    return undefined;
  const [[parameter], { body }] = [root.params, root];
  if (body.type !== "MemberExpression" || body.computed || body.property.type !== "Identifier")
    return undefined;
  return parameter.type === "Identifier" &&
    body.object.type === "Identifier" &&
    body.object.name === parameter.name
    ? body.property.name
    : undefined;
}

function namesIn(uses: Uses): Set<string> | undefined {
  const names = uses.map((use) => (use.kind === "member" ? use.name : undefined));
  return names.every((name) => name !== undefined) ? new Set(names) : undefined;
}

/** Array methods that hand elements to a callback, that give an array of them, and that give one. */
const VISITS = /^(map|flatMap|forEach|some|every|filter|sort|toSorted|find(Last)?(Index)?)$/;
const KEEPS = /^(filter|sort|toSorted|slice|reverse|toReversed)$/;
const PICKS = /^(find|findLast|at|pop|shift)$/;

function elementUses(uses: Uses, seen: Set<Use>): Uses {
  return directUses(uses).flatMap((use): Uses => {
    if (seen.has(use)) return [];
    seen.add(use);
    if (use.kind === "iterate") return use.copy ? elementUses(use.copy, seen) : use.then;
    if (use.kind === "member")
      return use.name === "length" ? [] : /^\d*$/.test(use.name ?? "") ? use.then : ESCAPE;
    if (use.kind !== "method") return ESCAPE;
    const { name = "" } = use;
    const after = KEEPS.test(name) ? elementUses(use.then, seen) : PICKS.test(name) && use.then;
    if (name !== "reduce" && !VISITS.test(name)) return after || ESCAPE;
    if (use.callback === undefined) return ESCAPE;
    const [first = [], second = [], third = [], fourth = []] = use.callback;
    if (name === "reduce") return use.argumentCount === 2 && fourth.length === 0 ? second : ESCAPE;
    if (third.length > 0) return ESCAPE;
    return [...first, ...(/sort/i.test(name) ? second : []), ...(after || [])];
  });
}
