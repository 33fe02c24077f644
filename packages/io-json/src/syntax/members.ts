import { Token, type Tape } from "./tape";

/** The elements of an array, or the keys of an object, each of which is followed by its value. */
export function membersOf(tape: Tape, token: number): number[] {
  const [members, skip] = [[] as number[], Number(tape.kind(token) === Token.OBJECT)];
  for (let at = token + 1, end = tape.next(token); at < end; at = tape.next(at + skip))
    members.push(at);
  return members;
}

/** The keys of an object with the tokens of their values, or the positions of an array with its elements. */
export function entriesOf(tape: Tape, token: number): [key: string, token: number][] {
  const isObject = tape.kind(token) === Token.OBJECT;
  return membersOf(tape, token).map((at, i) => (isObject ? [tape.text(at), at + 1] : [`${i}`, at]));
}
