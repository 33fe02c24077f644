import { isRecord } from "../../data";
import type { FormatOptions } from "../../plan";
import { invalidArgument, requireString } from "../frame/invalid-argument";

/** The value of a reader's or a writer's option. `undefined` leaves the option unset. */
export type OptionValue = string | number | boolean | readonly string[] | undefined;

/** Options of a reader or a writer, by name in any case. */
export type Options = Readonly<Record<string, OptionValue>>;

/** `base` with `added` on top, in the form that formats take. */
export function withOptions(base: FormatOptions, added: Options = {}): FormatOptions {
  if (!isRecord(added)) throw invalidArgument("The options", "an object", added);
  const entries = Object.entries(added).flatMap(([name, value]): [string, string][] => {
    if (value === undefined) return [];
    const isList = Array.isArray(value) && value.every((item) => typeof item === "string");
    // A list travels as JSON, which is also how SQL and the command give one.
    if (isList) return [[name.toLowerCase(), JSON.stringify(value)]];
    if (!["string", "number", "boolean"].includes(typeof value)) {
      throw invalidArgument(`The option ${name}`, "a string, a number or a boolean", value);
    }
    return [[name.toLowerCase(), String(value)]];
  });
  return { ...base, ...Object.fromEntries(entries) };
}

/** A path, or the text of a `file:` URL. */
export function locationOf(path: string | URL): string {
  const href = (path as Partial<URL> | undefined)?.href;
  return typeof href === "string" ? href : requireString(path, "A path");
}
