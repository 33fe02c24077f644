import type { Job } from "../../../base";
import type { Progress, ReadRequest } from "../../../plan";
import type { Relation } from "../../../planner";
import type { Watcher } from "../reporting";
import type { SessionContext } from "../session-context";
import type { ByteStream } from "./byte-stream";

/** Receives the whole stream, which is the first half of the progress, and then opens it as a file. */
export function* openStream(
  context: SessionContext,
  format: string | undefined,
  request: ReadRequest,
  stream: ByteStream,
  watch: Watcher,
): Job<Relation> {
  let opened = (): Progress => ({ fraction: 0 });
  let size = stream.size;
  watch({
    progress() {
      const bytes = stream.received;
      return { fraction: ((size ? Math.min(1, bytes / size) : 0) + opened().fraction) / 2, bytes };
    },
  });
  context.runner.executor(); // Throws if the session has stopped.
  const from = yield* context.spools.receive(stream.name, stream.chunks());
  size = from.size;
  let relation: Relation | undefined;
  try {
    return (relation = yield* context.opening(
      format,
      { ...request, from },
      (read) => (opened = read),
    ));
  } finally {
    if (relation === undefined) context.spools.discard(from);
  }
}
