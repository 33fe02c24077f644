import { Session, SessionContext, type SessionOptions } from "@foldframe/core/api";
import type { Tuning } from "@foldframe/core/base";
import { embeddedEngine } from "@foldframe/core/engine";
import { provideLibrary } from "@foldframe/core/user-code";
import { sqlParser } from "@foldframe/sql";
import * as library from ".";
import { runtime } from "./runtime";

/**
 * Starts a session. It shares nothing with any other, and starts no thread until a query is large.
 *
 * @example
 * const session = createSession({ threads: 4, timeZone: "Europe/Paris", memoryLimit: "2GB" });
 */
export function createSession(options: SessionOptions = {}): Session {
  return createTunedSession(options);
}

/** Not public: tests shrink the engine's sizes, to reach every path with few rows. */
export function createTunedSession(options: SessionOptions, tuning?: Partial<Tuning>): Session {
  provideLibrary(library);
  const parts = { parser: sqlParser, runtime, engine: embeddedEngine };
  return new Session(new SessionContext(options, parts, tuning));
}
