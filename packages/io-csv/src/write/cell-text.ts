import { FoldframeError } from "@foldframe/core/base";
import type { OptionReader, PlainRules } from "@foldframe/io";
import { DELIMITERS, type Marks } from "../dialect";

/** What makes a spreadsheet run a cell, also behind spaces and in full width. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** As in `sep=`. */
const EQUALS = 0x3d;

/** Turns text into cells. */
export class CellText {
  readonly nullValue: string;
  private readonly emptyValue: string | undefined;
  private readonly quoteAll: boolean;
  private readonly escapeFormulas: boolean;
  private readonly trimStart: boolean;
  private readonly trimEnd: boolean;
  /** What a bare cell cannot hold at all, and what would also mislead a reader that guesses. */
  private readonly breaking: RegExp;
  private readonly misleading: RegExp;
  private readonly escaped: RegExp;

  constructor(
    reader: OptionReader,
    private readonly marks: Marks & { readonly sep: string },
  ) {
    const { sep, quote, escape, lineSep } = marks;
    this.nullValue = reader.text("nullValue") ?? "";
    this.emptyValue = reader.text("emptyValue");
    this.quoteAll = reader.boolean("quoteAll") ?? false;
    this.escapeFormulas = reader.boolean("escapeFormulas") ?? false;
    this.trimStart = reader.boolean("ignoreLeadingWhiteSpace") ?? false;
    this.trimEnd = reader.boolean("ignoreTrailingWhiteSpace") ?? false;
    // A quote inside a cell is always escaped: anything else would not read back.
    reader.choice("escapeQuotes", ["true"]);
    const breaking = `\r\n${sep}${quote}${lineSep}`;
    this.breaking = new RegExp(anyOf(breaking));
    this.misleading = new RegExp(
      `${anyOf(breaking + DELIMITERS.join(""))}|^(\\s|#|sep=)|\\s$`,
      "i",
    );
    this.escaped = new RegExp(anyOf(quote + (escape ?? "")), "g");
    if (this.breaking.test(this.nullValue)) {
      throw reader.invalid("nullValue", "free of the delimiter, the quote and line breaks");
    }
  }

  /** For a name or a string, which may be anything. */
  ofString(value: string): string {
    let text = this.trimStart ? value.trimStart() : value;
    if (this.trimEnd) text = text.trimEnd();
    if (text === "" && this.emptyValue !== undefined) return this.emptyValue;
    if (/\p{Surrogate}/u.test(text)) throw unwritable(text, "half of a surrogate pair");
    if (this.escapeFormulas && FORMULA.test(text)) return this.quoted(`'${text}`);
    return this.ofValue(text);
  }

  /** For the text of a value of any other type. */
  ofValue(text: string): string {
    const isPlain = text !== "" && text !== this.nullValue && !this.misleading.test(text);
    return isPlain && !this.quoteAll ? text : this.quoted(text);
  }

  /** Tells by their bytes most of the values that the two methods above would leave as they are. */
  plainRules(): Omit<PlainRules, "datetime"> {
    const { quoteAll, nullValue, misleading, marks } = this;
    const table = (test: (character: string, byte: number) => boolean): Uint8Array =>
      Uint8Array.from({ length: 256 }, (_, byte) => Number(test(String.fromCharCode(byte), byte)));
    const [sep, nullBytes] = [Buffer.from(marks.sep), Buffer.from(nullValue)];
    const special = table((c, byte) =>
      byte < 0x80 ? misleading.test(`0${c}0`) : sep.some((b) => b >= 0x80),
    );
    // Spaces beyond ASCII, and the wide signs of formulas, start with these bytes.
    const badFirst = table(
      (c) => /[\s#\xc2\xe1-\xe3\xef]/.test(c) || (this.escapeFormulas && FORMULA.test(c)),
    );
    const badLast = table((c, byte) => byte >= 0x80 || /\s/.test(c));
    return {
      numbers: !quoteAll && !misleading.test("0123456789.-+:TZ") && !/\d/.test(nullValue),
      special,
      allows: (bytes, start, end) =>
        !quoteAll &&
        end > start &&
        badFirst[bytes[start]] + badLast[bytes[end - 1]] === 0 &&
        (end - start <= 3 || bytes[start + 3] !== EQUALS) &&
        (end - start !== nullBytes.length || bytes[start] !== nullBytes[0]),
    };
  }

  private quoted(text: string): string {
    const { quote, escape = quote } = this.marks;
    if (quote !== "") return quote + text.replace(this.escaped, (mark) => escape + mark) + quote;
    if (text !== "" && text !== this.nullValue && !this.breaking.test(text)) return text;
    throw unwritable(text, "something that needs quotes, and the option quote is empty");
  }
}

/** The source of a class of these characters. */
function anyOf(characters: string): string {
  const hex = (unit: string): string => unit.charCodeAt(0).toString(16).padStart(4, "0");
  return `[${characters.replace(/[^]/g, (unit) => `\\u${hex(unit)}`)}]`;
}

function unwritable(text: string, fault: string): FoldframeError {
  const shown = JSON.stringify(text.slice(0, 40));
  return new FoldframeError("CSV_UNWRITABLE_VALUE", `The text ${shown} holds ${fault}.`);
}
