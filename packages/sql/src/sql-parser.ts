import { describeValue, FoldframeError } from "@foldframe/core/base";
import type { ParameterTerms, Parser } from "@foldframe/core/planner";
import { MAX_LENGTH } from "./limits";
import { statement } from "./statements/statement";
import { namedExpression } from "./terms/expression";
import { requireAllBound } from "./terms/parameter";
import { Cursor } from "./text/cursor";
import { withinDepth } from "./tree-depth";
import { dataType, schema } from "./types/data-type";

/** Reads Spark's SQL. */
export const sqlParser: Parser = {
  parseStatement: (text, parameters) => parse(text, closedStatement, parameters),
  parseTerm: (text) => parse(text, namedExpression),
  parseType: (text) => parse(text, dataType),
  parseSchema: (text) => parse(text, schema),
};

function closedStatement(cursor: Cursor): ReturnType<typeof statement> {
  const result = statement(cursor);
  while (cursor.accept(";")) {
    if (cursor.at(";") || cursor.peek().kind === "end") continue;
    cursor.fail("PARSE_SYNTAX_ERROR", "A second statement starts here. Run them one at a time.");
  }
  return result;
}

function parse<Tree extends object>(
  text: string,
  rule: (cursor: Cursor) => Tree,
  parameters?: ParameterTerms,
): Tree {
  if (typeof text !== "string") {
    throw new FoldframeError(
      "INVALID_ARGUMENT",
      `SQL must be a string, not ${describeValue(text)}.`,
    );
  }
  if (text.length > MAX_LENGTH) {
    throw new FoldframeError(
      "SQL_TOO_LONG",
      `The SQL has ${text.length} characters, and the limit is ${MAX_LENGTH}. ` +
        `Pass long values as parameters, and many rows through createDataFrame.`,
    );
  }
  const cursor = new Cursor(text, parameters);
  const first = cursor.peek();
  const tree = rule(cursor);
  if (cursor.peek().kind !== "end") cursor.expected("the end of the text");
  requireAllBound(cursor);
  if (!withinDepth(tree)) cursor.failTooDeep(first);
  return tree;
}
