import { FoldframeError } from "@foldframe/core/base";
import type { ParameterTerms } from "@foldframe/core/planner";
import { MAX_DEPTH } from "../limits";
import { tokenize, type Token } from "./lexer";
import { pointAt } from "./position";

/**
 * A place in a statement's tokens. It only moves forward, so parsing takes linear time.
 * `keys` are keywords in upper case or symbols, which must come one after another.
 */
export class Cursor {
  /** How many `?` have been read. */
  positionalMarkers = 0;
  private readonly tokens: Token[];
  /** For the index of each `(`, that of its `)`. */
  private readonly closers = new Map<number, number>();
  private index = 0;
  private depth = 0;

  constructor(
    private readonly source: string,
    readonly parameters?: ParameterTerms,
  ) {
    this.tokens = [...tokenize(source)];
    const open: number[] = [];
    this.tokens.forEach((token, i) => {
      if (token.kind === "unclosed") this.failUnclosed(token);
      if (token.key === "(" && open.push(i) > MAX_DEPTH) this.failTooDeep(token);
      if (token.key === ")" && open.length > 0) this.closers.set(open.pop()!, i);
    });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
  }

  /** How far ahead the token is that follows the `)` of the `(` at `ahead`. */
  pastParentheses(ahead: number): number {
    return (this.closers.get(this.index + ahead) ?? this.tokens.length) + 1 - this.index;
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  at(...keys: string[]): boolean {
    return keys.every((key, i) => this.peek(i).key === key);
  }

  accept(...keys: string[]): boolean {
    if (!this.at(...keys)) return false;
    this.index += keys.length;
    return true;
  }

  /** Takes whichever of `choices` comes next, if any does. */
  acceptOne<Key extends string>(...choices: Key[]): Key | undefined {
    return choices.find((key) => this.accept(key));
  }

  expect(...keys: string[]): void {
    for (const key of keys) this.expectOne(key);
  }

  expectOne<Key extends string>(...choices: Key[]): Key {
    const shown = (key: string): string => (/^\w/.test(key) ? key : `"${key}"`);
    return this.acceptOne(...choices) ?? this.expected(choices.map(shown).join(" or "));
  }

  /** One or more items with commas between them. */
  list<Item>(item: (cursor: Cursor) => Item): Item[] {
    const items = [item(this)];
    while (this.accept(",")) items.push(item(this));
    return items;
  }

  parenthesized<Result>(inside: (cursor: Cursor) => Result): Result {
    this.expect("(");
    const result = inside(this);
    this.expect(")");
    return result;
  }

  /** A `list` in parentheses. */
  tuple<Item>(item: (cursor: Cursor) => Item): Item[] {
    return this.parenthesized(() => this.list(item));
  }

  /** Every rule that can reach itself without a `(` runs inside this, which bounds the stack. */
  nested<Result>(rule: () => Result): Result {
    if (++this.depth > MAX_DEPTH) this.failTooDeep(this.peek());
    const result = rule();
    this.depth--;
    return result;
  }

  expected(what: string): never {
    const { kind, text } = this.peek();
    const found = kind === "end" ? "the end of the text" : JSON.stringify(text.slice(0, 40));
    this.fail("PARSE_SYNTAX_ERROR", `Expected ${what} but found ${found}.`);
  }

  /** Refuses valid Spark SQL by name. */
  unsupported(feature: string, remedy = "", token = this.peek()): never {
    this.fail("UNSUPPORTED_FEATURE", `${feature} is not supported. ${remedy}`.trim(), token);
  }

  /** Refuses the feature if its keywords come next. */
  refuse(keywords: string, remedy?: string): void {
    if (this.at(...keywords.split(" "))) this.unsupported(keywords, remedy);
  }

  fail(code: string, detail: string, token = this.peek()): never {
    throw new FoldframeError(code, `${detail} At ${pointAt(this.source, token.start)}`);
  }

  failTooDeep(token: Token): never {
    const detail =
      `The SQL is nested more than ${MAX_DEPTH} levels deep, where each link in a chain of ` +
      `operators or joins is a level. Split it into steps.`;
    this.fail("SQL_TOO_DEEP", detail, token);
  }

  private failUnclosed(token: Token): never {
    if (token.text.startsWith("/*")) {
      this.fail("UNCLOSED_BRACKETED_COMMENT", "This comment has no closing */.", token);
    }
    this.fail("PARSE_SYNTAX_ERROR", "This quote is never closed.", token);
  }
}
