import type { Job } from "../../../base";
import type { Progress, ReadRequest } from "../../../plan";
import type { Relation } from "../../../planner";
import { runReported, type Watcher } from "../reporting";
import type { SessionContext } from "../session-context";
import { ByteStream } from "./byte-stream";
import { pulled } from "./pull";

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

/** What a promise of a source gives. One that comes after an abort is closed unread. */
export async function arrived(source: Promise<unknown>, signal?: AbortSignal): Promise<unknown> {
  try {
    return await runReported({ signal }, () => pulled("the source", source));
  } catch (error) {
    source.then((late) => ByteStream.of(late)?.cancel()).catch(() => undefined);
    throw error;
  }
}
