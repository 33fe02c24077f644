/** Every error that foldframe throws. Match on `code`; the wording of `message` may change. */
export class FoldframeError extends Error {
  /** A stable name for the kind of fault: Spark's error class, where Spark has one. */
  readonly code: string;

  /** What was thrown underneath, such as the exception of a user's function. */
  declare readonly cause?: unknown;

  constructor(code: string, detail: string, options?: { cause?: unknown }) {
    super(`[${code}] ${detail}`, options);
    this.code = code;
  }

  override get name(): string {
    return "FoldframeError";
  }
}

/** The message without its leading `[CODE]`, for building a fuller error around it. */
export function detailOf(error: FoldframeError): string {
  return error.message.slice(error.code.length + 3);
}
