import { tokenize } from "./lexer";

/** One statement of a script. */
export interface ScriptStatement {
  /** From its first token to its last, without the semicolon. */
  readonly text: string;
  /** Where it starts in the script, counted from 1. */
  readonly line: number;
  readonly column: number;
  /** False for a last statement without a semicolon, to which a prompt would add more lines. */
  readonly closed: boolean;
}

/** Cuts a script at the semicolons outside quotes and comments. It never throws. */
export function splitScript(script: string): ScriptStatement[] {
  const statements: ScriptStatement[] = [];
  let [start, end] = [-1, 0];
  let [counted, line, column] = [0, 1, 1];
  for (const token of tokenize(script)) {
    if (token.key !== ";" && token.kind !== "end") {
      if (start < 0) start = token.start;
      end = token.start + token.text.length;
    } else if (start >= 0) {
      for (const char of script.slice(counted, start)) {
        [line, column] = char === "\n" ? [line + 1, 1] : [line, column + 1];
      }
      statements.push({ text: script.slice(start, end), line, column, closed: token.key === ";" });
      [counted, start] = [start, -1];
    }
  }
  return statements;
}

/** The statement's text, moved to where it stood, so that its errors give the script's lines. */
export function textInPlace({ text, line, column }: ScriptStatement): string {
  return "\n".repeat(line - 1) + " ".repeat(column - 1) + text;
}
