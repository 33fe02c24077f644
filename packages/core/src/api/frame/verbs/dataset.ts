import { requireEncoder } from "../../../data";
import { take } from "../actions/collect";
import { literalTerm } from "../column/literal-term";
import { bindRow } from "../dataset/row-binding";
import { inferredKeyTerm, rowFunctionTerm } from "../dataset/row-function";
import { attributesOf, type FrameState } from "../frame-state";
import { selectTerms } from "./columns";
import { groupByTerms, type Grouping } from "./group";
import { attributeTerm, namedTerm } from "./terms";

/** How many rows tell the type of a key that has no encoder. */
const KEY_SAMPLE_ROWS = 1000;

/** As in Spark, the columns stay as they are, and are converted only when a value is made. */
export function asDataset(frame: FrameState, given: unknown): FrameState {
  const encoder = requireEncoder(given, "The argument of as, unless it is a name,");
  bindRow(frame, encoder);
  return { ...frame, encoder };
}

export function mapRows(frame: FrameState, code: unknown, given: unknown): FrameState {
  const encoder = requireEncoder(given, "The second argument of map");
  const mapped = selectTerms(frame, [
    namedTerm(rowFunctionTerm(frame, "map", code, encoder), "value"),
  ]);
  if (encoder.dataType.kind !== "struct") return { ...mapped, encoder };
  const input = attributeTerm(attributesOf(mapped)[0]);
  const fields = encoder.dataType.fields.map(({ name }) =>
    namedTerm({ kind: "extract", input, key: literalTerm(name) }, name),
  );
  return { ...selectTerms(mapped, fields), encoder };
}

export function groupByKey(frame: FrameState, keyOf: unknown, encoder: unknown): Grouping {
  const key =
    encoder === undefined
      ? inferredKeyTerm(frame, keyOf, take(frame, KEY_SAMPLE_ROWS))
      : rowFunctionTerm(frame, "groupByKey", keyOf, requireEncoder(encoder, "The key's encoder"));
  return groupByTerms(frame, [namedTerm(key, "key")]);
}
