export interface Token {
  readonly kind: "word" | "quoted" | "string" | "number" | "symbol" | "unclosed" | "end";
  /** As it stands in the source. */
  readonly text: string;
  /** What the grammar matches: a word in upper case, or a symbol. Empty for the other kinds. */
  readonly key: string;
  readonly start: number;
}

const SPACE = /\s+|--[^\r\n]*/y;
const NUMBER =
  /(?:(?:\d+\.\d*|\.\d+|\d+(?!\.))(?:e[+-]?\d+)?(?:bd|d|f)?|\d+[lsy])(?![\p{L}\p{N}_])/iuy;
const WORD = /[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/uy;
// `>>` is two tokens, since it also closes two types.
const SYMBOL = /<=>|<=|>=|<>|!=|==|!>|!<|<<|\|\||\|>|::|->|=>|[^]/uy;

/** Cuts `source` into tokens, without comments and hints. It never throws; the last is an `end`. */
export function* tokenize(source: string): Generator<Token> {
  let at = 0;
  const endOf = (pattern: RegExp): number | undefined => {
    pattern.lastIndex = at;
    return pattern.test(source) ? pattern.lastIndex : undefined;
  };
  const take = (kind: Token["kind"], end: number | undefined): Token => {
    const [start, text] = [at, source.slice(at, end)];
    at += text.length;
    if (end === undefined) return { kind: "unclosed", text, key: "", start };
    const key = kind === "symbol" || (kind === "word" && /^\w+$/.test(text)) ? text : "";
    return { kind, text, key: key.toUpperCase(), start };
  };
  while (at < source.length) {
    const char = source[at];
    const raw = (char === "r" || char === "R") && isQuote(source[at + 1]);
    let end = endOf(SPACE);
    if (end !== undefined) at = end;
    else if (source.startsWith("/*", at)) {
      end = commentEnd(source, at);
      if (end === undefined) yield take("unclosed", end);
      else at = end;
    } else if (raw) yield take("string", source.indexOf(source[at + 1], at + 2) + 1 || undefined);
    else if (isQuote(char)) yield take("string", quoteEnd(source, at));
    else if (char === "`") yield take("quoted", quoteEnd(source, at));
    else if ((end = endOf(NUMBER))) yield take("number", end);
    else if ((end = endOf(WORD))) yield take("word", end);
    else yield take("symbol", endOf(SYMBOL));
  }
  yield take("end", at);
}

function isQuote(char: string | undefined): boolean {
  return char === "'" || char === '"';
}

function quoteEnd(source: string, start: number): number | undefined {
  const quote = source[start];
  for (let at = start + 1; at < source.length; at++) {
    if (source[at] === "\\" && quote !== "`") at++;
    else if (source[at] === quote && source[++at] !== quote) return at;
  }
  return undefined;
}

/** Comments nest. */
function commentEnd(source: string, start: number): number | undefined {
  for (let at = start, depth = 0; at < source.length; at++) {
    const pair = source.slice(at, at + 2);
    if (pair !== "/*" && pair !== "*/") continue;
    at++;
    depth += pair === "/*" ? 1 : -1;
    if (depth === 0) return at + 1;
  }
  return undefined;
}
