const MARGIN = 60;

/** `line 2, column 8:`, then that line, cut short if it is long, and a caret under the place. */
export function pointAt(source: string, offset: number): string {
  const lines = source.slice(0, offset).split("\n");
  const before = [...lines[lines.length - 1]];
  const after = /^[^\r\n]*/.exec(source.slice(offset, offset + MARGIN + 1))![0];
  const left = (before.length > MARGIN ? "..." : "") + before.slice(-MARGIN).join("");
  const right = after.length > MARGIN ? `${after.slice(0, MARGIN)}...` : after;
  const indent = left.replace(/[^\t]/gu, " ");
  return `line ${lines.length}, column ${before.length + 1}:\n${left}${right}\n${indent}^`;
}
