import { didYouMean, FoldframeError } from "../../../base";
import { plainEncoder, recordEncoder, uncastEncoder, type AnyEncoder } from "../../../data";
import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";
import { attributesOf, sameName, type FrameState } from "../frame-state";
import { attributeTerm } from "../verbs/terms";
import { upCast } from "./up-cast";

/** How a frame's columns make one value of `encoder`. */
export interface RowBinding {
  readonly encoder: AnyEncoder;
  /** One for each field of the encoder, or a single one if it has no fields. */
  readonly args: readonly Term[];
}

/** Matches a record's fields to columns by name, and a tuple's by position. Throws if they differ. */
export function bindRow(frame: FrameState, encoder: AnyEncoder): RowBinding {
  const columns = attributesOf(frame);
  let { shape } = encoder;
  while (shape.kind === "custom") shape = shape.stored.shape;
  const fields = shape.kind === "record" || shape.kind === "tuple" ? shape.fields : [encoder];
  const sources =
    shape.kind === "record" ? shape.names.map((n) => columnNamed(columns, n)) : columns;
  if (sources.length !== fields.length) {
    throw new FoldframeError(
      "UNSUPPORTED_DESERIALIZER.FIELD_NUMBER_MISMATCH",
      `The encoder takes ${fields.length} of the frame's columns, which has ${columns.length}: ` +
        `${namesOf(columns)}. Select the columns first, or match them by name with Encoders.product.`,
    );
  }
  return { encoder, args: sources.map((column, i) => upCast(column, fields[i])) };
}

/** The row that a user's function gets: what `collect()` would give, less any columns that it is known not to `read`. */
export function functionInput(frame: FrameState, read?: ReadonlySet<string>): RowBinding {
  if (frame.encoder) return bindRow(frame, frame.encoder);
  return recordOfColumns(frame, ({ type }) => plainEncoder(type, true), read);
}

/** The row that `toColumn()` gets. Without an encoder it is what an aggregate without one gets. */
export function aggregateInput(frame: FrameState): RowBinding {
  if (frame.encoder) return bindRow(frame, frame.encoder);
  return recordOfColumns(frame, ({ type }) => ({ ...uncastEncoder(type), nullable: false }));
}

function recordOfColumns(
  frame: FrameState,
  encoderFor: (c: Attribute) => AnyEncoder,
  only?: ReadonlySet<string>,
): RowBinding {
  const columns = attributesOf(frame).filter(({ name }) => only?.has(name) ?? true);
  const names = columns.map((column) => columnNamed(columns, column.name).name);
  return {
    encoder: recordEncoder(names, columns.map(encoderFor)),
    args: columns.map(attributeTerm),
  };
}

function columnNamed(columns: readonly Attribute[], name: string): Attribute {
  const exact = columns.filter((column) => column.name === name);
  const found = exact.length > 0 ? exact : columns.filter((column) => sameName(column.name, name));
  if (found.length === 1) return found[0];
  const quoted = JSON.stringify(name);
  if (found.length > 1) {
    const detail = `Two columns are named ${quoted}, and a row has one such field. Use alias or toDF.`;
    throw new FoldframeError("AMBIGUOUS_REFERENCE", detail);
  }
  const hint = didYouMean(
    name,
    columns.map((column) => column.name),
  );
  throw new FoldframeError(
    "UNRESOLVED_COLUMN",
    `No column ${quoted} for the encoder's field.${hint} The columns are: ${namesOf(columns)}.`,
  );
}

function namesOf(columns: readonly Attribute[]): string {
  return columns.map((column) => column.name).join(", ");
}
