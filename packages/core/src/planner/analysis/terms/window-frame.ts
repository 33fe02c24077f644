import { FoldframeError } from "../../../base";
import {
  DayTimeIntervalType,
  DoubleType,
  IntegerType,
  isDatetime,
  isIntegral,
  isInterval,
  isNumeric,
  LongType,
  MICROS_PER_DAY,
  sameType,
  typeName,
} from "../../../data";
import { definitionOf } from "../../../functions";
import {
  isFoldable,
  type Expression,
  type Frame,
  type FrameEdge,
  type SortKey,
  type WindowedCall,
} from "../../../plan";
import type { FrameEdgeTerm, WindowSpecification } from "../../syntax/term";
import { callBuiltIn, valueOf } from "./bind";
import { coerce } from "./casts";
import { resolveTerm } from "./resolve-term";
import type { Scope } from "./scope";

type FrameTerm = NonNullable<WindowSpecification["frame"]>;

interface Edge {
  readonly edge: FrameEdge;
  readonly label: string;
  /** Its distance after the current row, where that is a number. */
  readonly distance?: number;
}

const FIXED_EDGES = {
  unboundedPreceding: { edge: { kind: "unbounded" }, label: "UNBOUNDED PRECEDING" },
  current: { edge: { kind: "current" }, label: "CURRENT ROW" },
  unboundedFollowing: { edge: { kind: "unbounded" }, label: "UNBOUNDED FOLLOWING" },
} as const;

/** The frame of a windowed call: as written, as its function fixes it, or by default. */
export function resolveFrame(
  written: FrameTerm | undefined,
  call: WindowedCall["call"],
  orderBy: readonly SortKey[],
  scope: Scope,
): { frame: Frame; label: string } {
  const fixed = fixedFrame(call);
  if (written === undefined) {
    const { unboundedPreceding, current, unboundedFollowing } = FIXED_EDGES;
    if (fixed) return fixed;
    if (orderBy.length > 0) return frameOf("range", unboundedPreceding, current);
    return frameOf("rows", unboundedPreceding, unboundedFollowing);
  }
  const { unit } = written;
  const [start, end] = [written.start, written.end].map((edge) =>
    resolveEdge(edge, unit, orderBy, scope),
  );
  const given = frameOf(unit, start, end);
  if (written.start.kind === "unboundedFollowing" || written.end.kind === "unboundedPreceding") {
    throw mismatch("SPECIFIED_WINDOW_FRAME_INVALID_BOUND", `${given.label} ends before it starts.`);
  }
  if ((start.distance ?? -Infinity) > (end.distance ?? Infinity)) {
    throw mismatch(
      "SPECIFIED_WINDOW_FRAME_WRONG_COMPARISON",
      `${given.label} ends before it starts.`,
    );
  }
  const unbounded = start.edge.kind === "unbounded" && end.edge.kind === "unbounded";
  if (unit === "range" && !unbounded && orderBy.length === 0) throw unorderedRange();
  if (fixed && fixed.label !== given.label) {
    const detail = `${call.callee as string} has a frame of its own. Leave out ${given.label}.`;
    throw new FoldframeError("WINDOW_FUNCTION_AND_FRAME_MISMATCH", detail);
  }
  return given;
}

function frameOf(unit: Frame["unit"], start: Edge, end: Edge): { frame: Frame; label: string } {
  const label = `${unit.toUpperCase()} BETWEEN ${start.label} AND ${end.label}`;
  return { frame: { unit, start: start.edge, end: end.edge }, label };
}

function fixedFrame(call: WindowedCall["call"]): { frame: Frame; label: string } | undefined {
  if (call.kind === "aggregate") return undefined;
  const { frame, name } = definitionOf(call.callee, "window");
  if (frame === "given") return undefined;
  if (frame === "running") {
    const unit = name === "cume_dist" ? "range" : "rows";
    return frameOf(unit, FIXED_EDGES.unboundedPreceding, FIXED_EDGES.current);
  }
  const rows = Number(call.signature.args[1]?.constant ?? 1);
  const offset = name === "lag" ? 0 - rows : rows;
  const edge: Edge = { edge: { kind: "rows", offset }, label: `${offset} FOLLOWING` };
  return frameOf("rows", edge, edge);
}

function resolveEdge(
  term: FrameEdgeTerm,
  unit: Frame["unit"],
  orderBy: readonly SortKey[],
  scope: Scope,
): Edge {
  if (!("offset" in term)) return FIXED_EDGES[term.kind];
  const { context } = scope;
  const preceding = term.kind === "preceding";
  const word = term.kind.toUpperCase();

  const { expression, label: amount } = resolveTerm(term.offset, scope);
  const label = `${amount} ${word}`;
  if (!isFoldable(expression)) {
    throw mismatch(
      "SPECIFIED_WINDOW_FRAME_WITHOUT_FOLDABLE",
      `The bound ${label} is not a constant.`,
    );
  }
  const { type } = expression;
  const numeric = isNumeric(type) || isInterval(type) || expression.type.kind === "string";
  const size = numeric
    ? (valueOf(coerce(expression, DoubleType), context.settings) as number | null)
    : null;
  if (size === null || Number.isNaN(size)) throw unacceptedBound(label, "a number");
  const distance = preceding ? 0 - size : size;
  if (unit === "rows") {
    if (!isIntegral(expression.type) || Math.abs(size) >= 2 ** 31)
      throw unacceptedBound(label, "an int");
    return { edge: { kind: "rows", offset: distance }, label, distance };
  }
  const { expression: key, ascending } = rangeKey(orderBy);
  const sign = preceding === ascending ? "-" : "+";
  const isDate = key.type.kind === "date";
  if (isInterval(type)) {
    const isOfDays = isDate && type.kind === "day_time_interval";
    if (
      isOfDays ? size % MICROS_PER_DAY !== 0 : !isDatetime(key.type) && key.type.kind !== type.kind
    )
      throw invalidRange(key, label);
    const value = callBuiltIn(
      sign,
      [key, isOfDays ? coerce(expression, DayTimeIntervalType("day")) : expression],
      context,
    );
    return { edge: { kind: "range", value }, label };
  }
  if (!isDate && !isNumeric(key.type)) throw invalidRange(key, label);
  // Integers are widened, so that a bound past the end of a narrow type is no overflow.
  const base = isIntegral(key.type) ? coerce(key, LongType) : key;
  const offset = coerce(expression, isDate ? IntegerType : base.type);
  const value = callBuiltIn(sign, [base, offset], context);
  // Spark's name for a bound that it had to cast.
  const isCast = preceding && !isDate && !sameType(expression.type, key.type);
  const shown = isCast ? `(- ${amount}) FOLLOWING` : label;
  return { edge: { kind: "range", value }, label: shown, distance };
}

function rangeKey(orderBy: readonly SortKey[]): SortKey {
  if (orderBy.length === 0) throw unorderedRange();
  if (orderBy.length === 1) return orderBy[0];
  const detail = `A RANGE frame with an offset needs one ORDER BY key, not ${orderBy.length}.`;
  throw mismatch("RANGE_FRAME_MULTI_ORDER", detail);
}

function unorderedRange(): FoldframeError {
  return mismatch("RANGE_FRAME_WITHOUT_ORDER", "A RANGE frame needs a window with ORDER BY.");
}

function invalidRange({ type }: Expression, bound: string): FoldframeError {
  const detail = `The bound ${bound} does not fit an ORDER BY key of type ${typeName(type)}.`;
  return mismatch("RANGE_FRAME_INVALID_TYPE", detail);
}

function unacceptedBound(bound: string, wanted: string): FoldframeError {
  return mismatch(
    "SPECIFIED_WINDOW_FRAME_UNACCEPTED_TYPE",
    `The bound ${bound} must be ${wanted}.`,
  );
}

function mismatch(code: string, detail: string): FoldframeError {
  return new FoldframeError(`DATATYPE_MISMATCH.${code}`, detail);
}
