import { FoldframeError } from "../../../base";
import {
  ArrayType,
  BooleanType,
  IntegerType,
  StringType,
  type DataType,
  type Value,
} from "../../../data";
import type { ScalarFunction } from "../../definition";
import { hasConstantPattern, lastUsed, printedAs, scalar, type Heading } from "../define";
import { codePointLength, positionOf, sliceCodePoints } from "../strings/code-points";
import { javaRegex } from "./java-regex";
import { replacer } from "./replacement";

/** A function of a text, a pattern and perhaps an integer. `row` gets the expression rewound. */
function regexFunction(
  heading: Heading & { returns: DataType; nullable?: true },
  row: (text: string, regex: RegExp, option?: number) => Value,
): ScalarFunction {
  return scalar({
    ...heading,
    bind(call) {
      const compiled = lastUsed(javaRegex);
      const apply = (text: string, pattern: string, option?: number): Value => {
        const regex = compiled(pattern);
        regex.lastIndex = 0;
        return row(text, regex, option);
      };
      const inputs = call.inputs(StringType, StringType, IntegerType);
      return call.lift(inputs, heading.returns, apply, { nullable: heading.nullable });
    },
  });
}

/** Every match in turn. Unlike `matchAll`, it does not copy the expression for each text. */
export function allMatches(text: string, regex: RegExp): RegExpExecArray[] {
  const matches = [];
  regex.lastIndex = 0;
  for (let match = regex.exec(text); match !== null; match = regex.exec(text)) {
    matches.push(match);
    if (match[0] === "") regex.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
  }
  return matches;
}

/** At most `limit` parts, if it is positive. An empty match at the very start cuts nothing. */
export function splitAt(text: string, regex: RegExp, limit = -1): string[] {
  const parts = [];
  let from = 0;
  for (const { index, 0: matched } of allMatches(text, regex)) {
    if (parts.length === limit - 1) break;
    if (index === 0 && matched === "") continue;
    parts.push(text.slice(from, index));
    from = index + matched.length;
  }
  return [...parts, text.slice(from)];
}

function groupOf(match: RegExpExecArray, group = 1): string {
  if (group >= 0 && group < match.length) return match[group] ?? "";
  throw new FoldframeError(
    "INVALID_PARAMETER_VALUE.REGEX_GROUP_INDEX",
    `The pattern has no group ${group}. Ask for one from 0, the whole match, to ${match.length - 1}.`,
  );
}

const matches = (text: string, regex: RegExp): boolean => regex.test(text);
const SEARCH = { parameters: "str, regexp", returns: BooleanType };

export const REGEX_FUNCTIONS: readonly ScalarFunction[] = [
  ...["rlike", "regexp", "regexp_like"].map((name) =>
    regexFunction(
      {
        ...SEARCH,
        name,
        summary: "Whether a Java regular expression matches somewhere in `str`.",
        infallible: hasConstantPattern,
        label: printedAs(name.toUpperCase()),
      },
      matches,
    ),
  ),
  regexFunction(
    {
      name: "regexp_extract",
      parameters: "str, regexp[, group]",
      defaults: ["1"],
      summary: "A group of the first match, by default group 1; empty text if nothing matches.",
      returns: StringType,
    },
    (text, regex, group) => {
      const match = regex.exec(text);
      return match === null ? "" : groupOf(match, group);
    },
  ),
  regexFunction(
    {
      name: "regexp_extract_all",
      parameters: "str, regexp[, group]",
      defaults: ["1"],
      summary: "A group of every match, by default group 1.",
      returns: ArrayType(StringType),
    },
    (text, regex, group) => allMatches(text, regex).map((match) => groupOf(match, group)),
  ),
  regexFunction(
    {
      ...SEARCH,
      name: "regexp_count",
      summary: "How many matches there are.",
      returns: IntegerType,
    },
    (text, regex) => allMatches(text, regex).length,
  ),
  regexFunction(
    {
      ...SEARCH,
      name: "regexp_substr",
      summary: "The first match, or null if there is none or it is empty.",
      returns: StringType,
      nullable: true,
    },
    (text, regex) => regex.exec(text)?.[0] || null,
  ),
  regexFunction(
    {
      ...SEARCH,
      name: "regexp_instr",
      defaults: ["0"],
      summary: "Where the first match starts, counted from 1; 0 if there is none.",
      returns: IntegerType,
    },
    (text, regex) => positionOf(text, regex.exec(text)?.index ?? -1),
  ),
  regexFunction(
    {
      name: "split",
      parameters: "str, regexp[, limit]",
      defaults: ["-1"],
      summary: "The parts between matches; at most `limit` of them, if that is positive.",
      returns: ArrayType(StringType, false),
    },
    (text, regex, limit = -1) => {
      if (regex.source !== "(?:)" || text === "") return splitAt(text, regex, limit);
      return limit > 0 ? [...text].slice(0, limit) : [...text];
    },
  ),
  scalar({
    name: "regexp_replace",
    parameters: "str, regexp, replacement[, position]",
    defaults: ["1"],
    summary: "Replaces every match from `position` on. `$1` in the replacement is group 1.",
    bind(call) {
      const compiled = lastUsed((pattern) => ({
        regex: javaRegex(pattern),
        replacerFor: lastUsed(replacer),
      }));
      const position = call.types.length > 3 ? (call.constant(3, IntegerType) as number) : 1;
      if (position !== null && position < 1) throw call.refuse(3, "a position from 1");
      const row = (whole: string, pattern: string, replacement: string): string => {
        if (position > 1 && position > codePointLength(whole)) return whole;
        const { regex, replacerFor } = compiled(pattern);
        const text = position > 1 ? sliceCodePoints(whole, position - 1) : whole;
        let [result, from] = [whole.slice(0, whole.length - text.length), 0];
        for (const match of allMatches(text, regex)) {
          result += text.slice(from, match.index) + replacerFor(replacement)(match);
          from = match.index + match[0].length;
        }
        return result + text.slice(from);
      };
      const inputs = call.inputs(StringType, StringType, StringType, IntegerType);
      return call.lift(inputs, StringType, row);
    },
  }),
];
