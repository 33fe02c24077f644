import { describeValue, FoldframeError } from "@foldframe/core/base";
import type { InputFile } from "../input-file";

/** Whether a member of an archive is a folder, or something that macOS adds. */
export function isNoise(name: string): boolean {
  return /\/$|(^|\/)(__MACOSX\/|\._|\.DS_Store$)/.test(name);
}

/** The error for an archive that does not hold exactly one file. */
export function severalMembers(
  file: InputFile,
  kind: string,
  names: readonly string[],
): FoldframeError {
  const some = names
    .slice(0, 3)
    .map((name) => describeValue(name))
    .join(", ");
  const fault =
    names.length === 0
      ? "no file"
      : `several files, such as ${some}. Unpack it, and read those that you need`;
  return new FoldframeError("FAILED_READ_FILE", `${file.name} is a ${kind} archive of ${fault}.`);
}
