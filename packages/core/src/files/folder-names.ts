// The names in a folder of data, as Hive and Spark have them.
import { isUtf8 } from "node:buffer";

const NULL_VALUE = "__HIVE_DEFAULT_PARTITION__";
// eslint-disable-next-line no-control-regex
const SPECIAL = /[\0-\x1f"#%'*/:=?\\\x7f{[\]^]/g;
/** Windows has no such characters in names, and drops a dot at the end. */
const SPECIAL_ON_WINDOWS = /[ <>|]|\.$/g;

/** A column, and the text of its value in all the files of a folder. */
export type FolderValue = readonly [key: string, text: string | null];

/** `_SUCCESS`, `.crc` files, copies under way and the like are not data. */
export function isHidden(name: string): boolean {
  return /^\.|^_[^=]*$|\._COPYING_$/.test(name);
}

/** One name, whatever the texts hold. As in Spark, the empty string is written as null is. */
export function folderName([key, text]: FolderValue): string {
  const value = text === NULL_VALUE ? text.replace("_", percent) : text && escaped(text);
  return `${escaped(key).replace(/^\./, percent)}=${value || NULL_VALUE}`;
}

/** What the name `key=value` says. */
export function folderValue(name: string): FolderValue | undefined {
  const at = name.indexOf("=");
  if (at <= 0) return undefined;
  const value = name.slice(at + 1);
  return [unescaped(name.slice(0, at)), value === NULL_VALUE ? null : unescaped(value)];
}

function percent(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

function escaped(text: string): string {
  const name = text.replace(SPECIAL, percent);
  return process.platform === "win32" ? name.replace(SPECIAL_ON_WINDOWS, percent) : name;
}

/** DuckDB and Arrow escape the bytes of UTF-8, and Hive whole characters. */
function unescaped(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll("%", ""), "hex");
    return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  });
}
