import type { PatternReader } from "./pattern-reader";

/** What can stand between `[` and `]` in JavaScript, and whether it is the complement of that. */
interface CharacterSet {
  readonly members: string;
  readonly negated: boolean;
}

/** JavaScript source that matches just this character, inside or outside brackets. */
export function literalSource(character: string): string {
  return /^[a-z]$/i.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

export function setSource({ members, negated }: CharacterSet): string {
  return `[${negated ? "^" : ""}${members}]`;
}

const SHORTHANDS = new Map([
  ["d", "0-9"],
  ["w", "\\w"],
  ["s", " \\t-\\r"],
  ["h", " \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000"],
  ["v", "\\n-\\r\\x85\\u2028\\u2029"],
]);

const POSIX_CLASSES = new Map([
  ["Lower", "a-z"],
  ["Upper", "A-Z"],
  ["ASCII", "\\x00-\\x7f"],
  ["Alpha", "a-zA-Z"],
  ["Digit", "0-9"],
  ["Alnum", "a-zA-Z0-9"],
  ["Punct", "!-\\/:-@\\[-`\\{-~"],
  ["Graph", "!-~"],
  ["Print", " -~"],
  ["Blank", " \\t"],
  ["Cntrl", "\\x00-\\x1f\\x7f"],
  ["XDigit", "0-9a-fA-F"],
  ["Space", " \\t-\\r"],
]);

const CONTROLS: Record<string, string> = {
  t: "\t",
  n: "\n",
  r: "\r",
  f: "\f",
  a: "\x07",
  e: "\x1b",
};

/** Reads one character, or an escape that stands for one or for a set. */
export function readCharacter(reader: PatternReader): string | CharacterSet {
  const first = reader.next();
  if (first !== "\\") return first;
  const pair = reader.take(/u(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})/iy);
  if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16));
  const hex = reader.take(
    /x\{((?:10|[\da-fA-F])?[\da-fA-F]{1,4})\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})/y,
  );
  if (hex) return String.fromCodePoint(parseInt(hex[1] ?? hex[2] ?? hex[3], 16));
  const octal = reader.take(/0([0-3][0-7]{2}|[0-7]{1,2})/y);
  if (octal) return String.fromCharCode(parseInt(octal[1], 8));
  const property = reader.take(/([pP])(?:\{([\w=]+)\}|(\w))/y);
  if (property) {
    const members = propertyMembers(property[2] ?? property[3], reader);
    return { members, negated: property[1] === "P" };
  }
  const letter = reader.next();
  if (!/[a-z\d]/i.test(letter)) return letter;
  if (letter === "c") return String.fromCharCode(reader.next().charCodeAt(0) ^ 64);
  if (Object.hasOwn(CONTROLS, letter)) return CONTROLS[letter];
  const members = SHORTHANDS.get(letter.toLowerCase());
  if (members !== undefined) return { members, negated: letter < "a" };
  if ("GXN".includes(letter)) throw reader.unsupported(`\\${letter}`);
  throw reader.invalid(`\\${letter} means nothing there`);
}

function propertyMembers(name: string, reader: PatternReader): string {
  const bare = name.replace(/^(Is|script=|sc=|general_category=|gc=)/, "");
  if (reader.flags.includes("i")) {
    if (name === "Lower" || name === "Upper") return "a-zA-Z";
    if (/^(Lowercase|Uppercase|L[ult])$/.test(bare)) return "\\p{LC}";
  }
  const posix = POSIX_CLASSES.get(name);
  if (posix !== undefined) return posix;
  for (const source of [`\\p{Script=${bare}}`, `\\p{${bare}}`]) {
    try {
      return new RegExp(source, "u").source;
    } catch {
      continue;
    }
  }
  throw reader.unsupported(`the property \\p{${name}}`);
}

/** The members from `low` to `high`. Java's `(?i)` adds the other case of ASCII letters alone. */
export function rangeMembers(low: string, high: string, reader: PatternReader): string {
  const [from, to] = [low, high].map((end) => end.codePointAt(0) ?? 0);
  if (from > to) throw reader.invalid(`the range ${low}-${high} runs backward`);
  let members = low === high ? literalSource(low) : `${literalSource(low)}-${literalSource(high)}`;
  if (!reader.flags.includes("i")) return members;
  for (let code = Math.max(from, 0x41); code <= Math.min(to, 0x7a); code++) {
    if (/[a-z]/i.test(String.fromCharCode(code))) members += String.fromCharCode(code ^ 0x20);
  }
  return members;
}

const MAX_NESTING = 100;

/** Translates a class whose `[` has been read. Nesting and `&&` become look-aheads. */
export function readClass(reader: PatternReader, depth = 0): string {
  if (depth > MAX_NESTING) throw reader.unsupported(`classes more than ${MAX_NESTING} deep`);
  const negated = reader.take(/\^/y) !== null;
  const operands: string[] = [];
  let [members, nested] = ["", [] as string[]];
  const closeOperand = (): void => {
    if (members !== "") nested.push(`[${members}]`);
    if (nested.length > 0) operands.push(`(?=${nested.join("|")})`);
    [members, nested] = ["", []];
  };
  for (let first = true; reader.more(), first || !reader.take(/\]/y); first = false) {
    if (reader.take(/&&/y)) closeOperand();
    else if (reader.take(/\[/y)) nested.push(readClass(reader, depth + 1));
    else {
      const low = readCharacter(reader);
      if (typeof low === "string") {
        const high = reader.take(/-(?![[\]])/y) ? readCharacter(reader) : low;
        if (typeof high !== "string") throw reader.invalid("a range ends in a class");
        members += rangeMembers(low, high, reader);
      } else if (low.negated) nested.push(setSource(low));
      else members += low.members;
    }
  }
  if (operands.length === 0 && nested.length === 0) return setSource({ members, negated });
  closeOperand();
  return `(?:(?${negated ? "!" : "="}${operands.join("")})[^])`;
}
