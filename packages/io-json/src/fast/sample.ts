import { Token, type Tape } from "../syntax/tape";
import type { Shape } from "./shape";

/** How one value of an early record was written. Plain data, and only a guide to speed. */
export interface Sample {
  readonly form: Shape["form"];
  readonly members: readonly SampleMember[];
  readonly element?: Sample;
}

export interface SampleMember {
  readonly name: string;
  /** The bytes before the value, from the opening brace or the end of the last value, in Latin-1. */
  readonly gap: string;
  readonly value: Sample;
}

const MAX_DEPTH = 8;
const MAX_MEMBERS = 200;

export function sampleOf(tape: Tape, token = 0, depth = 0): Sample {
  const kind = tape.kind(token);
  const end = depth < MAX_DEPTH ? tape.next(token) : 0;
  const members: SampleMember[] = [];
  if (kind === Token.ARRAY && token + 1 < end) {
    return { form: "other", members, element: sampleOf(tape, token + 1, depth + 1) };
  }
  let from = tape.start(token);
  for (let key = token + 1; key < end && members.length < MAX_MEMBERS; key = tape.next(key + 1)) {
    const quote = tape.isString(key + 1) ? 1 : 0;
    const gap = tape.window.bytes.toString("latin1", from, tape.start(key + 1) - quote);
    members.push({ name: tape.text(key), gap, value: sampleOf(tape, key + 1, depth + 1) });
    from = tape.end(key + 1) + quote;
  }
  const isNumber = kind === Token.INTEGER || kind === Token.FRACTION;
  return { form: tape.isString(token) ? "string" : isNumber ? "double" : "other", members };
}
