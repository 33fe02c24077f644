import { openBytes, readFully, type InputFile } from "@foldframe/io";
import { reading } from "../damage";
import { bytesInMemory, randomBytes, type RandomBytes } from "../ipc/messages";
import { originOf } from "./container";

/** Each read checks that the file has not changed, and opens it if it is closed. */
export interface OpenFile extends RandomBytes {
  readonly file: InputFile;
  close(): void;
}

export function openFile(file: InputFile): OpenFile {
  if (file.content !== undefined)
    return { ...bytesInMemory(file.content), file, close: () => undefined };
  let source: ReturnType<typeof openBytes> | undefined;
  const bytes = randomBytes(file.size, (at, length, target = Buffer.allocUnsafe(length)) => {
    (source ??= openBytes(file)).seek(at);
    return readFully(source, target);
  });
  const close = (): void => {
    source?.close();
    source = undefined;
  };
  return { ...bytes, file, close };
}

/** Runs `use` while `file` is open, and gives any failure as an error that names the file. */
export function withFile<Result>(file: InputFile, use: (open: OpenFile) => Result): Result {
  const open = openFile(file);
  try {
    return reading(originOf(file), () => use(open));
  } finally {
    open.close();
  }
}
