// The text of docs/functions.md, made from the definitions that the engine itself uses.
import { jsonFunctions } from "../packages/io-json/src";
import { sqlParser } from "../packages/sql/src";
import { AGGREGATE_FUNCTIONS } from "../packages/core/src/functions/aggregate";
import { SCALAR_TOPICS } from "../packages/core/src/functions/scalar";
import { WINDOW_FUNCTIONS } from "../packages/core/src/functions/window";
import { GENERATORS } from "../packages/core/src/planner/analysis/terms/generators";
import { SPECIAL_FORMS } from "../packages/core/src/planner/analysis/terms/special-forms";

interface Entry {
  readonly name: string;
  readonly aliases?: readonly string[];
  readonly parameters: string;
  readonly summary: string;
  readonly hidden?: boolean;
}

const SECTIONS: Record<string, readonly Entry[]> = {
  Aggregates: AGGREGATE_FUNCTIONS,
  "Window functions": WINDOW_FUNCTIONS,
  "Conditions, nulls and grouping": SPECIAL_FORMS,
  ...SCALAR_TOPICS,
  JSON: jsonFunctions(sqlParser),
  Generators: GENERATORS,
};

const INTRODUCTION = `# Functions

<!-- Written by \`npm run docs:functions\`. Change a function's definition, not this page. -->

The built-in functions answer as those of Spark 4 do in ANSI mode. Unless its line says otherwise, a
scalar function gives null when an argument is null. [Scalar values](scalar-values.md) has the rules
for casts, decimals, time zones, datetime patterns and regular expressions.

SQL names match in any case, and parameters in brackets may be left out. The TypeScript column names
the function that \`foldframe\` exports. Operators are methods of \`Column\`, and \`if\` is \`when\`.
`;

/** How the functions that SQL writes as operators are called. */
const SYNTAX = new Map([
  ...["div", "and", "or"].map((name) => [name, `left ${name.toUpperCase()} right`] as const),
  ["~", "~x"],
  ["not", "NOT condition"],
  ["in", "value IN (candidate, ...)"],
  ["between", "value BETWEEN low AND high"],
  ["extract", "EXTRACT(field FROM source)"],
]);

function row(entry: Entry, exported: ReadonlyMap<string, string>): string {
  const { name, aliases = [], parameters, summary } = entry;
  const call =
    SYNTAX.get(name) ?? (/^\w/.test(name) ? `${name}(${parameters})` : `left ${name} right`);
  const fluent = [name, ...aliases].flatMap((sql) => exported.get(sql.replaceAll("_", "")) ?? []);
  const code = (texts: readonly string[]): string =>
    [...new Set(texts)].map((text) => `\`${text}\``).join(", ");
  const also = aliases.length > 0 ? ` Also called ${code(aliases)}.` : "";
  const cells = [code([call]), code(fluent), summary + also];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}

/** `exportNames` are those of the package `foldframe`. */
export function functionReference(exportNames: readonly string[]): string {
  const functions = exportNames.filter((name) => /^[a-z]/.test(name)).sort();
  const exported = new Map(functions.map((name) => [name.toLowerCase(), name]));
  const titles = Object.keys(SECTIONS);
  const link = (title: string): string =>
    `- [${title}](#${title.toLowerCase().replaceAll(",", "").replaceAll(" ", "-")})`;
  const section = (title: string): string[] => [
    `\n## ${title}\n`,
    "| SQL | TypeScript | Result |",
    "| --- | --- | --- |",
    ...SECTIONS[title].filter((entry) => !entry.hidden).map((entry) => row(entry, exported)),
  ];
  return [INTRODUCTION, ...titles.map(link), ...titles.flatMap(section), ""].join("\n");
}
