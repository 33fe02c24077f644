import { describeValue, FoldframeError } from "../../../base";

/** A position in a Java regular expression, with the inline flags that hold there. */
export class PatternReader {
  flags = "";
  private at = 0;
  private readonly text: string;

  constructor(private readonly pattern: string) {
    this.text = pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (escape, quoted?: string) =>
      quoted === undefined ? escape : quoted.replace(/[^]/gu, hexEscape),
    );
  }

  /** Whether anything is left but what the flag `x` ignores. */
  more(): boolean {
    if (this.flags.includes("x")) this.take(/(?:[ \t-\r]|#.*)*/y);
    return this.at < this.text.length;
  }

  /** Moves past `syntax`, a sticky expression, if it comes next. */
  take(syntax: RegExp): RegExpExecArray | null {
    syntax.lastIndex = this.at;
    const match = syntax.exec(this.text);
    if (match !== null) this.at = syntax.lastIndex;
    return match;
  }

  next(): string {
    const match = this.take(/[^]/uy);
    if (match === null) throw this.invalid("it ends too soon");
    return match[0];
  }

  invalid(reason: string): FoldframeError {
    return new FoldframeError(
      "INVALID_PARAMETER_VALUE.PATTERN",
      `${describeValue(this.pattern)} is not a regular expression: ${reason}.`,
    );
  }

  unsupported(feature: string): FoldframeError {
    return new FoldframeError(
      "UNSUPPORTED_FEATURE",
      `The regular expression ${describeValue(this.pattern)} uses ${feature}, which JavaScript ` +
        "cannot match as Java does. Write the pattern without it.",
    );
  }
}

function hexEscape(character: string): string {
  return `\\x{${character.codePointAt(0)?.toString(16)}}`;
}
