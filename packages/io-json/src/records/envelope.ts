import { didYouMean, FoldframeError } from "@foldframe/core/base";
import { describePlace } from "@foldframe/io";
import { CLOSE_BRACE, COMMA, OPEN_BRACE, OPEN_BRACKET } from "../syntax/ascii";
import { Token } from "../syntax/tape";
import type { TextCursor } from "./text-cursor";

/** Walks the objects around the records that the option `recordPath` points to. */
export class Envelope {
  /** For each object that is open, what is left of the path inside it. */
  readonly paths: string[];
  private found: boolean;
  private afterMember: boolean;
  private otherKeys: string[] = [];

  /** `open` is `paths` as it was at the record where reading resumes. */
  constructor(
    private readonly text: TextCursor,
    private readonly path: string,
    open: readonly string[],
  ) {
    this.paths = [...open];
    this.found = this.afterMember = open.length > 0;
  }

  /** Passes one brace or member. True if it then stands at the records: an array or one object. */
  step(): boolean {
    const { text, paths } = this;
    if (paths.length === 0) {
      if (text.peek() !== OPEN_BRACE) throw this.misplaced("no object starts there");
      [this.found, this.otherKeys] = [false, []];
      this.enter(this.path);
      return false;
    }
    if (text.peek() !== CLOSE_BRACE) return this.member(paths[paths.length - 1]);
    paths.pop();
    if (paths.length === 0 && !this.found) {
      const hint = didYouMean(this.path, this.otherKeys);
      throw this.misplaced(`the object has only the keys ${JSON.stringify(this.otherKeys)}`, hint);
    }
    text.at++;
    this.afterMember = true;
    return false;
  }

  private member(path: string): boolean {
    const { text } = this;
    if (this.afterMember) {
      if (text.peek() !== COMMA) throw this.damaged(text.offset, 'expected "," or "}"');
      text.at++;
    }
    this.afterMember = true;
    this.pass("key");
    const key = text.parser.tape.text(0);
    const byte = text.peek();
    if (key === path) {
      this.found = true;
      if (byte === OPEN_BRACKET || byte === OPEN_BRACE) return true;
      this.pass("value");
      if (text.parser.tape.kind(0) !== Token.NULL) throw this.misplaced("the key holds a scalar");
    } else if (byte === OPEN_BRACE && path.startsWith(`${key}.`)) {
      this.enter(path.slice(key.length + 1));
    } else {
      const prefix = this.path.slice(0, -path.length);
      if (this.otherKeys.length < 20) this.otherKeys.push(prefix + key);
      this.pass("value");
    }
    return false;
  }

  private enter(path: string): void {
    this.paths.push(path);
    this.afterMember = false;
    this.text.at++;
  }

  private pass(what: "key" | "value"): void {
    const { text } = this;
    text.peek();
    const end = text.attempt(what);
    if (end < 0) throw this.damaged(text.syntaxFault().offset, text.syntaxFault().reason);
    text.at = end;
  }

  private misplaced(reason: string, hint = ""): FoldframeError {
    return new FoldframeError(
      "RECORD_PATH_NOT_FOUND",
      `The option recordPath is ${JSON.stringify(this.path)}, but at ` +
        `${describePlace(this.text.file, this.text.offset)} ${reason}.${hint}`,
    );
  }

  private damaged(offset: number, reason: string): FoldframeError {
    const place = describePlace(this.text.file, offset);
    const detail = `The object around the records is damaged or cut short at ${place}: ${reason}.`;
    return new FoldframeError("MALFORMED_RECORD_IN_PARSING", detail);
  }
}
