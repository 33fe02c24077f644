import { FoldframeError } from "@foldframe/core/base";
import {
  canCastImplicitly,
  decodeWith,
  fittedEncoder,
  fromJsConverter,
  typeName,
  uncastEncoder,
  type AnyEncoder,
  type Field,
  type StructType,
} from "@foldframe/core/data";
import { valueCaster } from "@foldframe/core/functions";
import { DETACHED_SETTINGS } from "../adapters/built-in-code";
import { wrongArgumentCount } from "../input-type";
import { assemble, LEAF, type Structure } from "../typed/structure";
import type { Subject } from "./subject";

/** What the law check needs of a DataFrame. */
export interface SampleFrame {
  readonly schema: StructType;
  toDF(): { take(n: number): unknown[] };
}

const MOST_ROWS = 1000;

export function isFrame(value: unknown): value is SampleFrame {
  return typeof (value as Partial<SampleFrame> | null | undefined)?.toDF === "function";
}

/**
 * The first rows of `frame` as inputs of `subject`, cast as a query would cast them. Rows with a
 * null that it cannot take are left out. With no input encoder, `asRecords` picks objects.
 */
export function frameRows(frame: SampleFrame, subject: Subject, asRecords: boolean): unknown[] {
  const { structure, columns, encoders } = arrange(frame.schema.fields, subject, asRecords);
  const readers = columns.map((column, i) => columnReader(column, encoders?.[i], subject.name));
  const takes = (row: Record<string, unknown>): boolean =>
    columns.every(({ name }, i) => row[name] !== null || encoders?.[i].nullable);
  const rows = frame.toDF().take(MOST_ROWS) as Record<string, unknown>[];
  return rows.filter(takes).map((row) => {
    let next = 0;
    return assemble(structure, () => readers[next](row[columns[next++].name]));
  });
}

interface Arrangement {
  readonly structure: Structure;
  readonly columns: readonly Field[];
  readonly encoders?: readonly AnyEncoder[];
}

function arrange(
  fields: readonly Field[],
  { name, input }: Subject,
  asRecords: boolean,
): Arrangement {
  const parts = fields.map(() => LEAF);
  if (input === undefined) {
    const names = fields.map((field) => field.name);
    const spread: Structure = asRecords
      ? { kind: "record", names, parts }
      : { kind: "tuple", parts };
    const lone = fields.length === 1 && (!asRecords || fields[0].dataType.kind === "struct");
    return { structure: lone ? LEAF : spread, columns: fields };
  }
  const { shape } = input;
  const loneStruct = fields.length === 1 && fields[0].dataType.kind === "struct";
  const spread = (shape.kind === "record" || shape.kind === "tuple") && !loneStruct;
  const encoders = spread ? shape.fields : [input];
  const names = spread && shape.kind === "record" ? shape.names : [];
  const named = names.flatMap((wanted) => fields.find((field) => field.name === wanted) ?? []);
  const columns = named.length === encoders.length ? named : fields;
  if (columns.length !== encoders.length) {
    throw wrongArgumentCount(name, `${encoders.length} of the columns in inputs`, columns.length);
  }
  return {
    structure: spread ? { ...shape, parts: encoders.map(() => LEAF) } : LEAF,
    columns,
    encoders,
  };
}

function columnReader(column: Field, wanted: AnyEncoder | undefined, name: string) {
  const [from, encoder] = [
    column.dataType,
    wanted ? fittedEncoder(wanted, column.dataType) : uncastEncoder(column.dataType),
  ];
  if (!canCastImplicitly(from, encoder.dataType)) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH",
      `${name} takes ${typeName(encoder.dataType)}, but the column "${column.name}" of inputs is ` +
        `${typeName(from)}. Select the columns that it would be called with.`,
    );
  }
  const [stored, decode] = [fromJsConverter(from), decodeWith(encoder, `"${column.name}"`)];
  const cast = valueCaster(from, encoder.dataType, DETACHED_SETTINGS);
  return (value: unknown): unknown => decode(cast(stored(value)));
}
