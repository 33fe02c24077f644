import { FoldframeError } from "@foldframe/core/base";
import {
  allocate,
  type ArrayClass,
  type DataType,
  type Scratch,
  type Vector,
} from "@foldframe/core/data";
import type { OptionReader } from "@foldframe/io";
import type { ArrowData } from "../layout";

/** What to do with timestamps in nanoseconds. `exact` refuses one that has no equal in microseconds. */
export type NanosecondRule = "exact" | "truncate" | "long";

export function nanosecondRule(options: OptionReader): NanosecondRule {
  return options.choice("nanoseconds", ["exact", "truncate", "long"]) ?? "exact";
}

/** The column that is being decoded. */
export interface Column {
  readonly name: string;
  /** For messages, such as the path of a file. */
  readonly origin: string;
  readonly nanoseconds: NanosecondRule;
}

/** Some rows of a chunk. */
export interface Rows {
  readonly data: ArrowData;
  readonly start: number;
  readonly length: number;
  /** As a vector has it. What lies under a null, or under a null parent, is never looked at. */
  readonly validity: Uint8Array | null;
  /** Where the values may go, for a column that is not nested. */
  readonly scratch?: Scratch;
}

/** An array of any content, for the values of `rows`. */
export function arrayFor<T extends Int32Array | Float64Array>(
  Class: ArrayClass<T>,
  { length, scratch }: Rows,
): T {
  return scratch?.array(Class, length) ?? allocate(Class, length);
}

/** Turns one Arrow type into one of ours. A vector never shares memory with the data. */
export interface Decoder {
  readonly dataType: DataType;
  readonly decode: (rows: Rows) => Vector;
}

/** `fault` completes "The column ... of ...", and ends in a remedy. */
export function refusal(code: string, { name, origin }: Column, fault: string): FoldframeError {
  return new FoldframeError(code, `The column ${JSON.stringify(name)} of ${origin} ${fault}`);
}
