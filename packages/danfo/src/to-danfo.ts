import { DataFrame, invalidArgument, tableOfFrame, type TypedFrame } from "@foldframe/core/api";
import { FoldframeError } from "@foldframe/core/base";
import {
  formatDecimal,
  isFloating,
  isNested,
  isNumeric,
  parseDecimal,
  toJsConverter,
  typeName,
  valuesOf,
  type Field,
  type Integer,
  type Value,
} from "@foldframe/core/data";

/** The module `danfojs-node` or `danfojs`, as far as `toDanfo` uses it. */
export interface DanfoLibrary<Frame> {
  readonly DataFrame: new (
    rows: unknown[][],
    options: { columns: string[]; dtypes: string[] },
  ) => Frame;
}

/** danfo makes each column a property of its frame, and stops working if it hides one of these. */
const RESERVED = /^(values|columns|index|dtypes|shape|config|\$[a-zA-Z]{4,})$/;

/**
 * Runs `frame` and copies its rows into a danfo.js DataFrame. A null becomes NaN among numbers.
 *
 * @example
 * import * as dfd from "danfojs-node";
 * toDanfo(totals, dfd).print();
 */
export function toDanfo<Frame>(frame: TypedFrame, danfo: DanfoLibrary<Frame>): Frame {
  if (!(frame instanceof DataFrame)) throw invalidArgument("The frame", "a DataFrame", frame);
  if (typeof danfo?.DataFrame !== "function") {
    throw invalidArgument("The second argument", "the module danfojs-node or danfojs", danfo);
  }
  const { fields } = frame.schema;
  const converters = fields.map(cellConverter);
  const table = tableOfFrame(frame.state, "toDanfo()");
  const columns = fields.map((f, i) => valuesOf(table.columns[i], f.dataType).map(converters[i]));
  const rows = Array.from({ length: table.length }, (_, row) => columns.map((cells) => cells[row]));
  return new danfo.DataFrame(rows, {
    columns: fields.map((field) => field.name),
    dtypes: fields.map((field, i) => dtypeOf(field, columns[i])),
  });
}

function cellConverter({ name, dataType }: Field): (value: Value) => unknown {
  const refusal = (code: string, fault: string): FoldframeError =>
    new FoldframeError(code, `The column ${JSON.stringify(name)} ${fault}`);
  if (RESERVED.test(name)) {
    throw refusal("INVALID_COLUMN_NAME", "would hide a property of danfo's frame. Rename it.");
  }
  if (isNested(dataType) || dataType.kind === "binary") {
    const fault = `is ${typeName(dataType)}, which danfo.js lacks. Cast it to string, or drop it.`;
    throw refusal("UNSUPPORTED_DATATYPE", fault);
  }
  if (!isNumeric(dataType)) return toJsConverter(dataType);
  const scale = dataType.kind === "decimal" ? dataType.scale : 0;
  return (value) => {
    if (value === null) return NaN;
    if (scale === 0 && typeof value === "number") return value;
    const text = formatDecimal(value as Integer, scale);
    if (scale > 0 && parseDecimal(String(Number(text)), 38, scale) === value) return Number(text);
    const fault = `holds ${text}, which a number would round. Cast it to double or to string.`;
    throw refusal("LOSSY_CONVERSION", fault);
  };
}

function dtypeOf({ dataType }: Field, cells: readonly unknown[]): string {
  if (isNumeric(dataType)) {
    const whole = !isFloating(dataType) && cells.every((cell) => cell === ((cell as number) | 0));
    return whole ? "int32" : "float32";
  }
  if (dataType.kind === "string" || dataType.kind === "boolean") return dataType.kind;
  return dataType.kind === "null" ? "undefined" : "datetime";
}
