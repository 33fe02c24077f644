import { isPause, TICK, type Stream } from "../base";
import { batchBytes, rowsIn, type Batch } from "../data";
import type { EncodedPart, Encoding, Task } from "../plan";
import { formatOf } from "./flow/read-source";
import type { Coordinator } from "./threads/coordinator";

interface Round {
  readonly encoding: Encoding;
  readonly parts: readonly Batch[][];
}

export const encodeTask: Task<Round, EncodedPart> = {
  name: "encode",
  start({ encoding, parts }, context) {
    const { schema, options, path } = encoding;
    const writer = formatOf(encoding, context).writer(schema, options, context.settings, path);
    return function* (piece) {
      yield TICK;
      return writer.encode(parts[piece]);
    };
  },
};

/** For each thread, a round has at most this many parts, or these bytes of rows and one part more. */
const ROUND_PARTS = 8;
const ROUND_BYTES = 32 * 1024 * 1024;

/** Gathers some parts at a time, and has threads encode them while the first are being written. */
export function* encodeParts(
  given: Stream<Batch[]>,
  encoding: Encoding,
  query: Coordinator,
): Stream<EncodedPart> {
  const { threads } = query.settings;
  let [parts, bytes]: [Batch[][], number] = [[], 0];
  function* round(): Stream<EncodedPart> {
    const sharers = Math.min(parts.length, query.threadsFor(rowsIn(parts.flat())));
    for (const item of query.stream(encodeTask, { encoding, parts }, parts.length, sharers)) {
      yield isPause(item) ? item : item.output;
    }
    [parts, bytes] = [[], 0];
  }
  for (const part of given) {
    if (isPause(part)) yield part;
    else {
      bytes += part.reduce((sum, batch) => sum + batchBytes(batch), 0);
      if (parts.push(part) === ROUND_PARTS * threads || bytes >= ROUND_BYTES * threads)
        yield* round();
    }
  }
  yield* round();
}
