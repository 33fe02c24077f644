import type { Settings } from "@foldframe/core/base";
import {
  ByteInterner,
  StringType,
  typeName,
  type DataType,
  type Field,
  type MapDataType,
} from "@foldframe/core/data";
import { valueCaster } from "@foldframe/core/functions";
import {
  formOf,
  type ColumnBuffer,
  type ListBuffer,
  type ScalarBuffer,
  type StringBuffer,
  type StructBuffer,
} from "@foldframe/io";
import type { Shape } from "../fast/shape";
import type { ReadOptions } from "../read-options";
import { Token, type Tape } from "../syntax/tape";
import { scalarReader } from "./scalar-values";

/** How a value fitted its type. `PARTLY` is a container that was kept with a null in it. */
export const Fit = { WHOLLY: 0, PARTLY: 1, NOT: 2 } as const;

type Convert = (tape: Tape, token: number, row: number) => number;

/** Checks values against a type, and writes them to `column` if it has one. */
export interface Converter extends Shape {
  readonly convert: Convert;
}

/**
 * Makes the converters of one scan. Columns that the query does not read are checked all the same,
 * so that which records are bad never depends on the query.
 */
export class Converters {
  /** Says what did not fit, the last time that something did not. */
  misfit = "";

  /** `sourceOf` gives the text of a value that is no string, for a column that is. By default it is as written. */
  constructor(
    private readonly options: ReadOptions,
    private readonly settings: Settings,
    private readonly sourceOf?: (tape: Tape, token: number) => string,
  ) {}

  /** For whole records. `columns` has a buffer for each field that is wanted. */
  record(fields: readonly Field[], columns: readonly (ColumnBuffer | undefined)[]): Converter {
    const parts = this.object(fields, columns, "");
    return { ...parts, accept: () => false };
  }

  of(type: DataType, column: ColumnBuffer | undefined, path: string): Converter {
    const parts = this.present(type, column, path);
    const misfit = `the value of ${JSON.stringify(path)} is not of type ${typeName(type).slice(0, 60)}`;
    const convert: Convert = (tape, token, row) => {
      // Of a key that is given twice, the last value counts.
      if (column?.valid[row] === 1) column.clear(row);
      if (tape.kind(token) === Token.NULL) return Fit.WHOLLY;
      const fit = parts.convert(tape, token, row);
      if (fit === Fit.NOT) {
        this.misfit = misfit;
        column?.clear(row);
      } else if (column !== undefined) column.valid[row] = 1;
      return fit;
    };
    return {
      ...parts,
      column,
      convert,
      accept: (tape, row) => convert(tape, 0, row) === Fit.WHOLLY,
    };
  }

  private present(
    type: DataType,
    column: ColumnBuffer | undefined,
    path: string,
  ): Omit<Converter, "accept"> {
    switch (type.kind) {
      case "string":
        return {
          form: { kind: "text" },
          convert: stringConverter(column as StringBuffer | undefined, this.sourceOf),
        };
      case "struct":
        return this.object(
          type.fields,
          (column as StructBuffer | undefined)?.children ?? [],
          `${path}.`,
        );
      case "array":
        return this.array(type.elementType, column as ListBuffer | undefined, path);
      case "map":
        return {
          form: { kind: "other" },
          convert: this.map(type, column as ListBuffer | undefined, path),
        };
      default: {
        const read = scalarReader(type, this.options);
        return {
          form: formOf(type, this.options.datetime),
          convert(tape, token, row) {
            const value = read(tape, token);
            if (value === undefined) return Fit.NOT;
            (column as ScalarBuffer | undefined)?.set(row, value);
            return Fit.WHOLLY;
          },
        };
      }
    }
  }

  private object(
    fields: readonly Field[],
    columns: readonly (ColumnBuffer | undefined)[],
    prefix: string,
  ): Omit<Converter, "accept"> {
    const keys = new ByteInterner();
    for (const { name } of fields) keys.codeOfText(name, true);
    const members = fields.map(({ name, dataType }, i) =>
      this.of(dataType, columns[i], prefix + name),
    );
    const convert: Convert = (tape, token, row) => {
      if (tape.kind(token) !== Token.OBJECT) return Fit.NOT;
      let fit: number = Fit.WHOLLY;
      for (let key = token + 1, end = tape.next(token); key < end; key = tape.next(key + 1)) {
        const code = tape.code(key, keys, false);
        if (code >= 0 && members[code].convert(tape, key + 1, row) !== Fit.WHOLLY) fit = Fit.PARTLY;
      }
      return fit;
    };
    return { form: { kind: "object" }, keys, members, ignoresOthers: true, convert };
  }

  private array(
    type: DataType,
    list: ListBuffer | undefined,
    path: string,
  ): Omit<Converter, "accept"> {
    const element = this.of(type, list?.child, `${path}[]`);
    const convert: Convert = (tape, token, row) => {
      if (tape.kind(token) !== Token.ARRAY) return Fit.NOT;
      let fit: number = Fit.WHOLLY;
      for (let item = token + 1, end = tape.next(token); item < end; item = tape.next(item)) {
        fit = Math.max(fit, element.convert(tape, item, list?.push(row) ?? 0));
      }
      return fit;
    };
    return { form: { kind: "array" }, element, convert };
  }

  private map(type: MapDataType, list: ListBuffer | undefined, path: string): Convert {
    const entries = list?.child as StructBuffer | undefined;
    const [keyColumn, valueColumn] = entries?.children ?? [];
    const values = this.of(type.valueType, valueColumn, `${path}[]`);
    const castKey = valueCaster(StringType, type.keyType, this.settings, true);
    return (tape, token, row) => {
      if (tape.kind(token) !== Token.OBJECT) return Fit.NOT;
      const valueTokens = new Map<ReturnType<typeof castKey>, number>();
      for (let key = token + 1, end = tape.next(token); key < end; key = tape.next(key + 1)) {
        valueTokens.set(castKey(tape.text(key)), key + 1);
      }
      if (valueTokens.has(null)) return Fit.NOT;
      let fit: number = Fit.WHOLLY;
      for (const [key, value] of valueTokens) {
        const entry = list?.push(row) ?? 0;
        if (entries !== undefined) {
          entries.valid[entry] = 1;
          if (typeof key !== "string") (keyColumn as ScalarBuffer).set(entry, key);
          else stringConverter(keyColumn as StringBuffer)(tape, value - 1, entry);
        }
        fit = Math.max(fit, values.convert(tape, value, entry));
      }
      return fit;
    };
  }
}

/** Any value fits a string: one that is not a string gives its source. */
function stringConverter(
  column: StringBuffer | undefined,
  sourceOf?: (tape: Tape, token: number) => string,
): Convert {
  return (tape, token, row) => {
    if (sourceOf && !tape.isString(token))
      column?.set(row, column.interner.codeOfText(sourceOf(tape, token), true));
    else column?.set(row, tape.code(token, column.interner, true));
    return Fit.WHOLLY;
  };
}
