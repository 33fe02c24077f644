const ESCAPE = /\\(?:u([\da-fA-F]{4})|U([\da-fA-F]{8})|([01][0-7]{2})|([^]))|''|""/g;

// `\%` and `\_` keep their backslash, for LIKE.
const ESCAPED = new Map([
  ["0", "\0"],
  ["b", "\b"],
  ["n", "\n"],
  ["r", "\r"],
  ["t", "\t"],
  ["Z", "\x1a"],
  ["%", "\\%"],
  ["_", "\\_"],
]);

/** The text that a string token stands for. */
export function unquoteString(token: string): string {
  const quote = token[0];
  if (quote === "r" || quote === "R") return token.slice(2, -1);
  const replace = (match: string, unit?: string, point?: string, octal?: string, char?: string) => {
    if (char !== undefined) return ESCAPED.get(char) ?? char;
    if (match[0] !== "\\") return match[0] === quote ? quote : match;
    const code = octal === undefined ? parseInt((unit ?? point)!, 16) : parseInt(octal, 8);
    return code > 0x10ffff ? "\ufffd" : String.fromCodePoint(code);
  };
  return token.slice(1, -1).replace(ESCAPE, replace);
}

/** The name that a token in backticks stands for. */
export function unquoteName(token: string): string {
  return token.slice(1, -1).replaceAll("``", "`");
}
