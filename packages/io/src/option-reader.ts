import { describeValue, didYouMean, FoldframeError } from "@foldframe/core/base";
import type { FormatOptions } from "@foldframe/core/plan";

/** Reads a format's options by type. Each method gives `undefined` for an option that is not set. */
export class OptionReader {
  private readonly known = new Map<string, string>();

  /** `activity` completes "an option for", as in "reading JSON". */
  constructor(
    private readonly options: FormatOptions,
    private readonly activity: string,
  ) {}

  text(name: string): string | undefined {
    const text = this.given(name);
    if (text === undefined || listIn(text) === undefined) return text;
    throw this.invalid(name, "one value");
  }

  /** One text, or several: an array, which SQL and the command give as JSON. */
  list(name: string): readonly string[] | undefined {
    const text = this.given(name);
    return text === undefined ? undefined : (listIn(text) ?? [text]);
  }

  private given(name: string): string | undefined {
    const key = name.toLowerCase();
    this.known.set(key, name);
    return Object.hasOwn(this.options, key) ? this.options[key] : undefined;
  }

  /** One of `choices`, which the user may write in any case. */
  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const text = this.text(name)?.toLowerCase();
    const choice = choices.find((candidate) => candidate.toLowerCase() === text);
    if (text === undefined || choice !== undefined) return choice;
    throw this.invalid(name, choices.map((candidate) => describeValue(candidate)).join(" or "));
  }

  boolean(name: string): boolean | undefined {
    const choice = this.choice(name, ["true", "false"]);
    return choice === undefined ? undefined : choice === "true";
  }

  /** A whole number from 1 to `max`. */
  count(name: string, max: number): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (/^0*[1-9]\d*$/.test(text) && Number(text) <= max) return Number(text);
    throw this.invalid(name, `a whole number from 1 to ${max}`);
  }

  /** The error for a value that is not `expected`. */
  invalid(name: string, expected: string): FoldframeError {
    return new FoldframeError(
      "INVALID_OPTION",
      `The option ${name} for ${this.activity} must be ${expected}, ` +
        `not ${describeValue(this.given(name))}.`,
    );
  }

  /** Refuses any option that has not been asked for. `unsupported` are those that Spark has. */
  refuseOthers(unsupported: readonly string[] = []): void {
    // `load` and `save` take their path from the options.
    const key = Object.keys(this.options).find(
      (given) => given !== "path" && !this.known.has(given),
    );
    if (key === undefined) return;
    const sparks = unsupported.find((name) => name.toLowerCase() === key);
    if (sparks !== undefined) {
      const detail = `Spark's option ${sparks} for ${this.activity} is not supported.`;
      throw new FoldframeError("UNSUPPORTED_OPTION", detail);
    }
    const names = [...this.known.values()].sort();
    throw new FoldframeError(
      "UNKNOWN_OPTION",
      `${describeValue(key)} is not an option for ${this.activity}.${didYouMean(key, names)} ` +
        `The options are: ${names.join(", ")}.`,
    );
  }
}

/** Spark's options for reading text that no format here has. */
export const UNSUPPORTED_FILE_OPTIONS = [
  "singleVariantColumn",
  "ignoreCorruptFiles",
  "ignoreMissingFiles",
  "modifiedBefore",
  "modifiedAfter",
];

function listIn(text: string): string[] | undefined {
  try {
    const list: unknown = text.startsWith("[") ? JSON.parse(text) : undefined;
    return Array.isArray(list) && list.every((item) => typeof item === "string") ? list : undefined;
  } catch {
    return undefined;
  }
}
