import type { Tuning } from "@foldframe/core/base";
import { FoldframeError, type Session, type SessionOptions } from "foldframe";
import { createTunedSession } from "../../packages/foldframe/src/create-session";

const sessions: Session[] = [];

afterAll(() => sessions.splice(0).forEach((session) => session.stop()));

/** A session that is stopped when the test file ends. By default it has one thread and is on UTC. */
export function testSession(options: SessionOptions = {}, tuning?: Partial<Tuning>): Session {
  const session = createTunedSession({ threads: 1, timeZone: "UTC", ...options }, tuning);
  sessions.push(session);
  return session;
}

/** The `FoldframeError` that `action` throws. Any other outcome fails the test. */
export function errorOf(action: () => unknown): FoldframeError {
  try {
    action();
  } catch (error) {
    if (error instanceof FoldframeError) return error;
    throw error;
  }
  throw new Error("Expected a FoldframeError, but nothing was thrown.");
}
