import { describeThrown } from "../../../base";
import { rangeMembers, readCharacter, readClass, setSource } from "./character-class";
import { PatternReader } from "./pattern-reader";

const LINE_END = "\\n\\r\\x85\\u2028\\u2029";
const NOT_INSIDE_CRLF = "(?!(?<=\\r)\\n)";
const BEFORE_LAST_LINE_END = `(?=(?:\\r\\n|[${LINE_END}])?$)${NOT_INSIDE_CRLF}`;

/** For `\b`, though not for `\w`, Java 17 counts the letters and digits of every script. */
const WORD = "[\\p{L}\\p{Nd}\\p{Mn}_]";

const ANCHORS: Record<string, string> = {
  A: "^",
  z: "$",
  Z: BEFORE_LAST_LINE_END,
  b: `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`,
  B: `(?:(?<=${WORD})(?=${WORD})|(?<!${WORD})(?!${WORD}))`,
  R: `(?:\\r\\n|[\\v\\f${LINE_END}])`,
};

/**
 * A global JavaScript expression that matches what a Java one does, with the same groups. Inline
 * flags are worked into the source, since JavaScript has none.
 */
export function javaRegex(pattern: string): RegExp {
  const reader = new PatternReader(pattern);
  const outerFlags: string[] = [];
  let source = "";
  while (reader.more()) source += readGroupSyntax(reader, outerFlags) ?? readElement(reader);
  try {
    const regex = new RegExp(source, "gu");
    // V8 compiles on first use, and only then finds a pattern too large.
    regex.test("");
    return regex;
  } catch (error) {
    throw reader.invalid(describeThrown(error).replace(/^.*: /s, "").toLowerCase());
  }
}

function readGroupSyntax(reader: PatternReader, outerFlags: string[]): string | undefined {
  if (reader.take(/\)/y)) {
    reader.flags = outerFlags.pop() ?? "";
    return ")";
  }
  if (reader.take(/\(\?>/y)) throw reader.unsupported("an atomic group");
  const flags = reader.take(/\(\?([idmsuxU]*)(?:-([idmsuxU]*))?([:)])/y);
  if (flags === null) {
    const opening = reader.take(/\((?:\?(?:<?[=!]|<[a-zA-Z][a-zA-Z\d]*>))?/y)?.[0];
    if (opening !== undefined) outerFlags.push(reader.flags);
    return opening;
  }
  const [, on, off = "", end] = flags;
  const foreign = /[duU]/.exec(on);
  if (foreign) throw reader.unsupported(`the flag (?${foreign[0]})`);
  if (end === ":") outerFlags.push(reader.flags);
  reader.flags = [...new Set(reader.flags + on)].filter((flag) => !off.includes(flag)).join("");
  return end === ":" ? "(?:" : "";
}

function readElement(reader: PatternReader): string {
  const repeat = reader.take(/(?:[*+?]|\{\d+(?:,\d*)?\})([?+]?)|\|/y);
  if (repeat?.[1] === "+") throw reader.unsupported("a possessive quantifier");
  if (repeat) return repeat[0];
  if (reader.take(/\{/y)) throw reader.invalid("a { starts no repetition");
  if (reader.take(/\[/y)) return readClass(reader);
  if (reader.take(/\./y)) return reader.flags.includes("s") ? "[^]" : `[^${LINE_END}]`;
  const multiline = reader.flags.includes("m");
  if (reader.take(/\^/y)) return multiline ? `(?<![^${LINE_END}])${NOT_INSIDE_CRLF}(?!$)` : "^";
  if (reader.take(/\$/y)) {
    return multiline ? `(?![^${LINE_END}])${NOT_INSIDE_CRLF}` : BEFORE_LAST_LINE_END;
  }
  const anchor = reader.take(/\\([AzZbBR])/y);
  if (anchor) return ANCHORS[anchor[1]];
  const reference = reader.take(/\\(?:[1-9]\d*|k<[a-zA-Z\d]+>)/y);
  if (reference && reader.flags.includes("i"))
    throw reader.unsupported("a back reference with (?i)");
  if (reference) return reference[0];
  const character = readCharacter(reader);
  if (typeof character !== "string") return setSource(character);
  return `[${rangeMembers(character, character, reader)}]`;
}
