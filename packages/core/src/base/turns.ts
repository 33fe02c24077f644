import { setImmediate as nextTurn } from "node:timers/promises";

/** How long the engine may hold the event loop before it lets other callbacks run. */
export const TURN_MILLIS = 8;

// There is one event loop, so all the queries of all sessions share one allowance. With one each,
// a hundred at a time, or a chain of short ones, would hold it for as long as they all took.
let turnEnds: number | undefined;
const waiting: (() => void)[] = [];

/** `undefined` while this turn of the event loop has time left; else resolves at the caller's turn. */
export function awaitTurn(): Promise<void> | undefined {
  if (performance.now() < (turnEnds ?? beginTurn())) return undefined;
  return new Promise((resolve) => waiting.push(resolve));
}

function beginTurn(): number {
  void nextTurn().then(() => {
    turnEnds = undefined;
    const next = waiting.shift();
    if (next === undefined) return;
    beginTurn();
    next();
  });
  return (turnEnds = performance.now() + TURN_MILLIS);
}
