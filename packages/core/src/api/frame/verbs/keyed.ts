import { Encoders, requireEncoder, type AnyEncoder } from "../../../data";
import { groupFunction } from "../../../functions";
import type { Term } from "../../../planner";
import { elementFieldsRead } from "../../../user-code";
import { take } from "../actions/collect";
import { literalTerm } from "../column/literal-term";
import { functionInput } from "../dataset/row-binding";
import { inferredKeyEncoder, keyTerm, requireFunction } from "../dataset/row-function";
import { attributesOf, inputOf, reshaped, type FrameState } from "../frame-state";
import { datasetOf, mapRows, reduction } from "./dataset";
import { aggregateTerms, groupByTerms, type Grouping } from "./group";
import { attributeTerm, builtInTerm, namedTerm, unnamedTerm } from "./terms";

/** A grouping by one key that a function gave. */
export interface Keyed extends Grouping {
  readonly keyEncoder: AnyEncoder;
}

/** How many rows tell the type of a key that has no encoder. */
const KEY_SAMPLE_ROWS = 1000;

export function groupByKey(frame: FrameState, keyOf: unknown, given: unknown): Keyed {
  const keyEncoder =
    given === undefined
      ? inferredKeyEncoder(keyOf, take(frame, KEY_SAMPLE_ROWS))
      : requireEncoder(given, "The key's encoder");
  const key = keyTerm(frame, keyOf, keyEncoder, given === undefined);
  return { ...groupByTerms(frame, [namedTerm(key, "key")]), keyEncoder };
}

export function mapValues(keyed: Keyed, code: unknown, encoder: unknown): Keyed {
  const { columns, hidden = [] } = keyed.frame.relation;
  const mapped = mapRows(keyed.frame, "mapValues", code, encoder);
  // The key is still computed from the old columns.
  return {
    ...keyed,
    frame: { ...mapped, relation: { ...mapped.relation, hidden: [...columns, ...hidden] } },
  };
}

export function mapGroups(
  { frame, keys, items, keyEncoder }: Keyed,
  name: string,
  given: unknown,
  encoder: unknown,
): FrameState {
  const [code, output] = [
    requireFunction(given, name),
    requireEncoder(encoder, `The last argument of ${name}`),
  ];
  const read = elementFieldsRead(code, 1);
  const { encoder: rowEncoder, args } = functionInput(frame, read?.names);
  const flattens = name !== "mapGroups";
  const options = {
    name,
    keyEncoder,
    rowEncoder,
    output,
    flattens,
    streams: read?.streams ?? false,
  };
  const call: Term = {
    kind: "call",
    callee: groupFunction({ flavor: "groups", code, options }),
    args: [unnamedTerm(keys[0]), ...args],
  };
  const groups = reshaped(frame, {
    kind: "select",
    input: inputOf(frame),
    groupBy: items,
    items: [...keys, call],
  });
  const result = attributeTerm(attributesOf(groups)[1]);
  return datasetOf(groups, flattens ? builtInTerm("explode", result) : result, output);
}

export function reduceGroups(keyed: Keyed, code: unknown): FrameState {
  const { call, encoder } = reduction(keyed.frame, "reduceGroups", code);
  const pairs = aggregateTerms(keyed, [
    namedTerm({ kind: "extract", input: call, key: literalTerm(0) }, "value"),
  ]);
  return { ...pairs, encoder: Encoders.tuple(keyed.keyEncoder, encoder) };
}

export function distinctKeys(keyed: Keyed): FrameState {
  const keys = aggregateTerms(keyed, []);
  return datasetOf(keys, attributeTerm(attributesOf(keys)[0]), keyed.keyEncoder);
}
