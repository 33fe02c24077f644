import { Token, type Tape } from "../syntax/tape";

/** The keys of an object with the tokens of their values, or the positions of an array with its elements. */
export function membersOf(tape: Tape, token: number): [key: string, token: number][] {
  const members: [string, number][] = [];
  const isObject = tape.kind(token) === Token.OBJECT;
  for (let at = token + 1, end = tape.next(token); at < end; at = tape.next(at)) {
    members.push(isObject ? [tape.text(at++), at] : [String(members.length), at]);
  }
  return members;
}
