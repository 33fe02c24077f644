/** Tells the user of something that a reader did or left undone. `code` lets a program pick it out. */
export function warn(code: string, message: string): void {
  process.emitWarning(message, { type: "FoldframeWarning", code });
}
