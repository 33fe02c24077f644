import { parseArgs, type ParseArgsConfig } from "node:util";
import { internals } from "./internals";

/** A command line that makes no sense. It ends the command with the code 2. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig["options"]>;

export type Parsed<O extends Options> = ReturnType<
  typeof parseArgs<{ options: O; allowPositionals: true }>
>;

/** Parses `args`, and answers a misspelt option with the nearest one. */
export function parseArguments<O extends Options>(args: readonly string[], options: O): Parsed<O> {
  // SQL may open with a comment, whose two dashes start no option.
  const isText = (arg: string): boolean => /^--[^=]*\s/.test(arg);
  const ordered = args.includes("--")
    ? [...args]
    : [...args.filter((arg) => !isText(arg)), "--", ...args.filter(isText)];
  for (const token of parseArgs({ args: ordered, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(options, token.name)) {
      const names = Object.keys(options).map((name) => `--${name}`);
      const hint = internals.didYouMean(token.rawName, names);
      throw new UsageError(`There is no option ${token.rawName}.${hint}`);
    }
    if (token.value === "--") throw new UsageError(`${token.rawName} needs a value.`);
  }
  try {
    return parseArgs({ args: ordered, options, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

/** The value of an option that takes a number, if it was given. */
export function numberOption(name: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new UsageError(`--${name} takes a number, not ${JSON.stringify(text)}.`);
}

/** The values of an option that takes `KEY=VALUE` and may be repeated. */
export function pairsOption(name: string, pairs: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(
    pairs.map((pair) => {
      const at = pair.indexOf("=");
      if (at > 0) return [pair.slice(0, at).toLowerCase(), pair.slice(at + 1)];
      throw new UsageError(`--${name} takes KEY=VALUE, not ${JSON.stringify(pair)}.`);
    }),
  );
}
