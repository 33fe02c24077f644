import { BinaryType, BooleanType, NullType } from "@foldframe/core/data";
import type { Term } from "@foldframe/core/planner";
import type { Cursor } from "../text/cursor";
import { keywords, quotedText } from "../text/names";
import { ATOMIC_TYPES } from "../types/data-type";
import { stringLiteral } from "./build";
import { atInterval, interval } from "./interval";
import { numberLiteral } from "./number";
import { parameter } from "./parameter";

const TEMPORAL = keywords("DATE TIMESTAMP TIMESTAMP_LTZ TIMESTAMP_NTZ");

export function atNumber(cursor: Cursor): boolean {
  return cursor.peek(cursor.at("-") ? 1 : 0).kind === "number";
}

/** A constant or a parameter, if one comes next. */
export function literal(cursor: Cursor): Term | undefined {
  const { kind, key } = cursor.peek();
  if (atNumber(cursor)) return numberLiteral(cursor);
  if (kind === "string") return stringLiteral(quotedText(cursor));
  if (key === "?" || key === ":") return parameter(cursor);
  if (cursor.accept("NULL")) return { kind: "literal", value: null, type: NullType };
  if (cursor.acceptOne("TRUE", "FALSE")) {
    return { kind: "literal", value: key === "TRUE", type: BooleanType };
  }
  if (atInterval(cursor)) return interval(cursor);
  if (cursor.peek(1).kind !== "string") return undefined;
  if (key === "TIME") cursor.unsupported("The type TIME");
  if (key === "X") return binaryLiteral(cursor);
  if (!TEMPORAL.has(key)) return undefined;
  cursor.next();
  return { kind: "typedText", text: quotedText(cursor), type: ATOMIC_TYPES.get(key)! };
}

function binaryLiteral(cursor: Cursor): Term {
  const token = cursor.next();
  const hex = quotedText(cursor);
  if (/[^\da-f]/i.test(hex)) {
    cursor.fail("INVALID_TYPED_LITERAL", "X'...' takes hexadecimal digits only.", token);
  }
  const bytes = Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, "hex");
  return { kind: "literal", value: new Uint8Array(bytes), type: BinaryType };
}
