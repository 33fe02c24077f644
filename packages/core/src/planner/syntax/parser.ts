import type { DataType, Field } from "../../data";
import type { Statement } from "./statement";
import type { Term } from "./term";

/** Values for `?`, in order, or for `:name`. They take the markers' places and are never parsed. */
export type ParameterTerms = readonly Term[] | ReadonlyMap<string, Term>;

/** Reads SQL. Bad text gives a `FoldframeError` with its line and column. */
export interface Parser {
  /** One statement, with or without a closing semicolon. */
  parseStatement(text: string, parameters?: ParameterTerms): Statement;
  /** An expression or a star, with an optional alias, as in a `SELECT` list. */
  parseTerm(text: string): Term;
  /** A type such as `array<decimal(10,2)>`. */
  parseType(text: string): DataType;
  /** Columns, as `id INT, name STRING`, `id: int, name: string` or `struct<id:int>`. */
  parseSchema(text: string): Field[];
}
