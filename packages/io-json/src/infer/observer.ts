import { fitsLong, MAX_DECIMAL_PRECISION, TimestampType } from "@foldframe/core/data";
import { datetimeParser, EXACT_DIGITS, formOf, integerForm, parseInteger } from "@foldframe/io";
import type { Shape } from "../fast/shape";
import { MAX_FIELDS } from "../limits";
import type { ReadOptions } from "../read-options";
import { Token, type Tape } from "../syntax/tape";
import { Seen, type Observed } from "./observed";

const DECIMAL = /^[+-]?(?=\.?\d)0*(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,9}))?$/;

/** Spark's rules for what each value says about its column's type. */
export class Observer {
  private readonly parseTimestamp: ((text: string) => unknown) | undefined;
  /** The digits of the value that `classify` last found to be a decimal; else 0. */
  private whole = 0;
  private scale = 0;

  constructor(private readonly options: ReadOptions) {
    if (options.inferTimestamp)
      this.parseTimestamp = datetimeParser(TimestampType, options.datetime);
  }

  observe(node: Observed, tape: Tape, token: number): void {
    if (node.isSettled) return;
    const seen = this.classify(tape, token);
    node.note(seen, this.whole, this.scale);
    const end = tape.next(token);
    if (seen === Seen.OBJECT) {
      for (
        let key = token + 1;
        key < end && node.tally.fields <= MAX_FIELDS;
        key = tape.next(key + 1)
      ) {
        this.observe(node.member(tape.code(key, node.keys!, true)), tape, key + 1);
      }
    } else if (seen === Seen.ARRAY) {
      for (let item = token + 1; item < end; item = tape.next(item)) {
        this.observe(node.element!, tape, item);
      }
    }
  }

  /** The values that would teach `node` nothing. It stays true as `node` learns more. */
  shapeOf(node: Observed): Shape {
    const accept = (tape: Tape): boolean => this.knows(node, tape, 0);
    const { seen, keys, members, element } = node;
    if (node.isSettled) return { form: { kind: "text" }, accept };
    if (keys)
      return {
        form: { kind: "object" },
        keys,
        members: members.map((m) => this.shapeOf(m)),
        accept,
      };
    if (element) return { form: { kind: "array" }, element: this.shapeOf(element), accept };
    if (seen & Seen.DOUBLE) return { form: { kind: "double" }, accept };
    if (seen & Seen.LONG) return { form: integerForm(seen & Seen.WIDE ? 64 : 54), accept };
    if (seen & Seen.TIMESTAMP)
      return { form: formOf(TimestampType, this.options.datetime), accept };
    return { form: { kind: seen === Seen.BOOLEAN ? "boolean" : "other" }, accept };
  }

  private knows(node: Observed, tape: Tape, token: number): boolean {
    if (node.isSettled) return true;
    const seen = this.classify(tape, token);
    if (!node.covers(seen, this.whole, this.scale)) return false;
    const end = tape.next(token);
    for (let child = token + 1; child < end; child = tape.next(child)) {
      const code = seen === Seen.OBJECT ? tape.code(child++, node.keys!, false) : undefined;
      if (code === -1) return false;
      const inner = code === undefined ? node.element! : node.members[code];
      if (!this.knows(inner, tape, child)) return false;
    }
    return true;
  }

  private classify(tape: Tape, token: number): number {
    const { primitivesAsString, prefersDecimal } = this.options;
    const kind = tape.kind(token);
    const length = tape.end(token) - tape.start(token);
    this.whole = this.scale = 0;
    if (kind === Token.NULL) return 0;
    if (kind === Token.OBJECT) return Seen.OBJECT;
    if (kind === Token.ARRAY) return Seen.ARRAY;
    if (tape.isString(token)) return length === 0 ? 0 : this.classifyString(tape, token);
    if (primitivesAsString) return Seen.STRING;
    if (kind === Token.TRUE || kind === Token.FALSE) return Seen.BOOLEAN;
    if (kind === Token.INTEGER) {
      if (length <= EXACT_DIGITS) return Seen.LONG;
      const value = parseInteger(tape.window.bytes, tape.start(token), tape.end(token));
      if (fitsLong(value)) return Seen.LONG | (Number.isSafeInteger(Number(value)) ? 0 : Seen.WIDE);
      return this.isDecimal(tape.text(token)) ? Seen.DECIMAL | Seen.WIDE : Seen.DOUBLE;
    }
    return prefersDecimal && this.isDecimal(tape.text(token)) ? Seen.DECIMAL : Seen.DOUBLE;
  }

  private classifyString(tape: Tape, token: number): number {
    if (this.options.prefersDecimal && this.isDecimal(tape.text(token).replaceAll(",", ""))) {
      return Seen.DECIMAL;
    }
    return this.parseTimestamp?.(tape.text(token)) === undefined ? Seen.STRING : Seen.TIMESTAMP;
  }

  private isDecimal(text: string): boolean {
    const match = text.length > 2000 ? null : DECIMAL.exec(text);
    if (match === null) return false;
    const [, before, after = "", exponent = "0"] = match;
    const precision = Math.max(1, (before + after).replace(/^0+/, "").length);
    const scale = after.length - Number(exponent);
    const [whole, places] = [Math.max(0, precision - scale), Math.max(0, scale)];
    if (whole + places > MAX_DECIMAL_PRECISION) return false;
    [this.whole, this.scale] = [whole, places];
    return true;
  }
}
