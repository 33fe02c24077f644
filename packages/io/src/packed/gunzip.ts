import { FoldframeError } from "@foldframe/core/base";
import { openBytes, readAndClose, type ByteSource, type InputFile } from "../input-file";
import { InflateAhead } from "./inflate-ahead";
import { inflater } from "./inflater";
import { zlib } from "../library";

/** A reader that has come this far is not just looking at the head. */
const HEAD_BYTES = 2 ** 20;

/**
 * The content of a gzip file. With `ahead`, another thread takes over the inflating once it has
 * started. Should that stop, this one inflates up to there again, and so finds any fault itself.
 */
export function gunzip(file: InputFile, ahead = false): ByteSource {
  let here = inflateHere(file);
  if (!ahead) return here;
  let helper: InflateAhead | undefined;
  let [offset, isHelped] = [0, false];
  const readHelped: ByteSource["read"] = (target, at, length) => {
    const bytes = helper!.bytesAt(offset);
    // This fails if the file has changed.
    readAndClose(openBytes(file), 1);
    if (bytes !== undefined) return bytes.copy(target, at, 0, Math.min(length, bytes.length));
    helper!.stop();
    [isHelped, ahead] = [false, false];
    const fresh = inflateHere(file);
    here.close();
    here = fresh;
    for (let rest = offset, count = 1; rest > 0 && count > 0; rest -= count) {
      count = here.read(target, at, Math.min(length, rest));
    }
    return here.read(target, at, length);
  };
  return {
    read(target, at, length) {
      if (ahead && offset >= HEAD_BYTES)
        isHelped ||= (helper ??= new InflateAhead(file.name)).isRunning;
      const count = isHelped ? readHelped(target, at, length) : here.read(target, at, length);
      offset += count;
      return count;
    },
    close() {
      helper?.stop();
      here.close();
    },
  };
}

function inflateHere(file: InputFile): ByteSource {
  return inflater(zlib(), openBytes(file), (reason) => {
    throw new FoldframeError("FAILED_READ_FILE", `${file.name} is a damaged gzip file: ${reason}.`);
  });
}
