import { FoldframeError } from "../../../base";
import { Encoders, requireEncoder, type AnyEncoder } from "../../../data";
import { rowReducer } from "../../../functions";
import type { Term } from "../../../planner";
import { collect } from "../actions/collect";
import { literalTerm } from "../column/literal-term";
import { bindRow, functionInput } from "../dataset/row-binding";
import { requireFunction, rowFunctionTerm } from "../dataset/row-function";
import { attributesOf, type FrameState } from "../frame-state";
import { selectTerms } from "./columns";
import { attributeTerm, builtInTerm, namedTerm } from "./terms";

/** As in Spark, the columns stay as they are, and are converted only when a value is made. */
export function asDataset(frame: FrameState, given: unknown): FrameState {
  const encoder = requireEncoder(given, "The argument of as, unless it is a name,");
  bindRow(frame, encoder);
  return { ...frame, encoder };
}

export function mapRows(
  frame: FrameState,
  verb: string,
  code: unknown,
  given: unknown,
): FrameState {
  const encoder = requireEncoder(given, `The second argument of ${verb}`);
  const flattens = verb === "flatMap";
  const value = rowFunctionTerm(frame, verb, code, encoder, { flattens });
  return datasetOf(frame, flattens ? builtInTerm("explode", value) : value, encoder);
}

/** The Dataset of `value`, with a column for each field of the encoder, or else one called `value`. */
export function datasetOf(frame: FrameState, value: Term, encoder: AnyEncoder): FrameState {
  const mapped = selectTerms(frame, [namedTerm(value, "value")]);
  if (encoder.dataType.kind !== "struct") return { ...mapped, encoder };
  const input = attributeTerm(attributesOf(mapped)[0]);
  const fields = encoder.dataType.fields.map(({ name }) =>
    namedTerm({ kind: "extract", input, key: literalTerm(name) }, name),
  );
  return { ...selectTerms(mapped, fields), encoder };
}

/** The call that combines the frame's rows by `code`, into an array of at most one value of `encoder`. */
export function reduction(
  frame: FrameState,
  name: string,
  code: unknown,
): { call: Term; encoder: AnyEncoder } {
  const { encoder, args } = functionInput(frame);
  const callee = rowReducer({
    flavor: "reduce",
    code: requireFunction(code, name),
    options: { name, rowEncoder: encoder },
  });
  return { call: { kind: "call", callee, args }, encoder };
}

export function reduceRows(frame: FrameState, code: unknown): unknown {
  const { call, encoder } = reduction(frame, "reduce", code);
  const [rows] = collect({
    ...selectTerms(frame, [call]),
    encoder: Encoders.array(encoder),
  }) as unknown[][];
  if (rows.length > 0) return rows[0];
  throw new FoldframeError(
    "EMPTY_FRAME",
    "The frame has no rows to reduce. Check isEmpty() first.",
  );
}
