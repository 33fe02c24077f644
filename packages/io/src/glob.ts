/** Whether `path` holds one of the signs that make a pattern. */
export function isGlob(path: string): boolean {
  return /[*?]|\[.+\]|\{.*,.*\}/.test(path);
}

/** The patterns that `{a,b}` stands for, each without braces. */
export function expandBraces(pattern: string): string[] {
  const group = /\{([^{}]*,[^{}]*)\}/.exec(pattern);
  if (group === null) return [pattern];
  const before = pattern.slice(0, group.index);
  const after = pattern.slice(group.index + group[0].length);
  return group[1].split(",").flatMap((choice) => expandBraces(before + choice + after));
}

/** A test of one file name against a pattern of `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. */
export function nameMatcher(pattern: string): (name: string) => boolean {
  const choices = expandBraces(pattern).map((choice) =>
    choice.replace(/\*+|\[([!^]?)([^\]]+)\]|[^\w]/gu, (part, not?: string, members?: string) => {
      if (members !== undefined) return `[${not ? "^" : ""}${characterClass(members)}]`;
      return part.startsWith("*") ? ".*" : part === "?" ? "." : literal(part);
    }),
  );
  const expression = new RegExp(`^(?:${choices.join("|")})$`, "su");
  return (name) => expression.test(name);
}

function characterClass(members: string): string {
  return members.replace(/(.)-(.)|./gsu, (member, from?: string, to?: string) => {
    if (from === undefined || to === undefined) return literal(member);
    return from.codePointAt(0)! > to.codePointAt(0)! ? "" : `${literal(from)}-${literal(to)}`;
  });
}

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}
