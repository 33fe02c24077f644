import { COERCE, ESCAPE, type MethodUse, type Use, type Uses } from "../source/use";
import { isObject, type ObjectKind } from "../values/object-kind";

/** Values that a use hands to the user's code, and what the code does with them. */
export type Flow = readonly [values: readonly unknown[], uses: Uses, isFresh?: true];

/**
 * What flows out of a built-in collection under `use`, or `undefined` if the use is not known to
 * leave the collection as it is.
 */
export function flowsFrom(collection: object, kind: ObjectKind, use: Use): Flow[] | undefined {
  if (kind === "date") {
    return use.kind === "method" && /^(get|to|valueOf$)/.test(use.name ?? "") ? [] : undefined;
  }
  if (kind === "buffer" || kind === "regexp") return undefined;
  const view = viewOf(collection, kind);
  const isList = kind === "array" || kind === "typed";
  switch (use.kind) {
    case "iterate":
      return [[kind === "map" ? view.pairs() : view.items(), use.then]];
    case "keys":
      return [];
    case "member":
      if (use.name === (isList ? "length" : "size")) return [];
      if (!isList || !/^\d*$/.test(use.name ?? "")) return undefined;
      return [[use.name ? [(collection as unknown[])[+use.name]] : view.items(), use.then]];
    case "method":
      if (kind === "array" && /^\d*$/.test(use.name ?? "")) {
        const items = collection as unknown[];
        const allCallable = items.length > 0 && items.every((item) => typeof item === "function");
        return allCallable ? [[items, [{ kind: "call" }]]] : undefined;
      }
      return isList ? listMethod(collection, view, use) : keyedMethod(collection, view, use);
    default:
      return undefined;
  }
}

/** A new array of `items`, as a flow. One of primitives alone is the caller's to change. */
export function freshArray(items: readonly unknown[], uses: Uses): Flow {
  return [items.some(isObject) ? [items] : [], uses, true];
}

/** The `[key, value]` pairs that hold an object. */
export function pairsOf(entries: Iterable<readonly unknown[]>): unknown[] {
  return [...entries].filter((pair) => pair.some(isObject));
}

/** The parts of a collection that are objects. Primitives can come to no harm. */
interface View {
  items(): unknown[];
  keys(): unknown[];
  pairs(): unknown[];
}

function viewOf(collection: object, kind: ObjectKind): View {
  const source = kind === "typed" ? new Map() : (collection as Map<unknown, unknown>);
  return {
    items: () => [...source.values()].filter(isObject),
    keys: () => [...source.keys()].filter(isObject),
    pairs: () => pairsOf(source.entries()),
  };
}

function parameter({ callback }: MethodUse, index: number): Uses {
  return callback ? (callback[index] ?? []) : ESCAPE;
}

function listMethod(list: object, view: View, use: MethodUse): Flow[] | undefined {
  const items = view.items();
  // The list stands for its own copy, so that `a = a.filter(...)` leads to nothing new.
  const copy: Flow = [items.length > 0 ? [list] : [], use.then];
  const visits: Flow[] = [
    [items, parameter(use, 0)],
    [[list], parameter(use, 2)],
  ];
  switch (use.name) {
    case "includes":
    case "indexOf":
    case "lastIndexOf":
      return [];
    case "join":
    case "toString":
      return [[items, COERCE]];
    case "at":
      return [[items, use.then]];
    case "subarray":
      return [[[list], use.then]];
    case "slice":
    case "concat":
    case "toReversed":
      return [copy];
    case "toSorted": {
      const compared =
        use.callback?.length === 0 ? COERCE : [0, 1].flatMap((i) => parameter(use, i));
      return [[items, compared], copy];
    }
    case "map":
    case "flatMap":
    case "forEach":
    case "some":
    case "every":
    case "findIndex":
    case "findLastIndex":
      return visits;
    case "find":
    case "findLast":
      return [...visits, [items, use.then]];
    case "filter":
      return [...visits, copy];
    case "reduce":
    case "reduceRight": {
      // With no initial value, the first item is the running total, and may be the result.
      const asTotal = use.argumentCount < 2 ? [...parameter(use, 0), ...use.then] : [];
      return [
        [items, [...asTotal, ...parameter(use, 1)]],
        [[list], parameter(use, 3)],
      ];
    }
    default:
      return iteratorMethod(view, use);
  }
}

function keyedMethod(collection: object, view: View, use: MethodUse): Flow[] | undefined {
  if (use.name === "has") return [];
  if (use.name === "get") return [[view.items(), use.then]];
  if (use.name !== "forEach") return iteratorMethod(view, use);
  return [view.items(), view.keys(), [collection]].map((values, i) => [values, parameter(use, i)]);
}

/** An iterator counts as the array of what it yields. */
function iteratorMethod(view: View, { name, then }: MethodUse): Flow[] | undefined {
  if (name === "keys") return [freshArray(view.keys(), then)];
  if (name === "values") return [freshArray(view.items(), then)];
  return name === "entries" ? [freshArray(view.pairs(), then)] : undefined;
}
