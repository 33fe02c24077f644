import type { Settings } from "../../base";
import type { DataType } from "../../data";
import { caseText, castText, literalText, sqlTypeText } from "../../plan";
import type { CallTerm, Term } from "./term";

/** A column may have thousands of parts, and use each of them many times. */
const MAX_PARTS = 60;
const INFIX = /^(\W+|and|or|div|like|ilike|rlike)$/;

/**
 * An unresolved term for people to read, close to SQL. It is not meant to be parsed again.
 * `typeText` may name a type that no parser has read yet.
 */
export function termText(
  root: Term,
  typeText: (type: DataType) => string | undefined = () => undefined,
): string {
  let parts = 0;
  const list = (terms: readonly Term[]): string =>
    terms.length > MAX_PARTS ? `${list(terms.slice(0, 5))}, ...` : terms.map(text).join(", ");

  function call({ callee, args, distinct, over }: CallTerm): string {
    const name = typeof callee === "string" ? callee : callee.definition.name;
    if (typeof callee === "string" && args.length === 2 && INFIX.test(name)) {
      return `(${text(args[0])} ${name.toUpperCase()} ${text(args[1])})`;
    }
    const called = `${name}(${distinct ? "DISTINCT " : ""}${list(args)})`;
    if (over === undefined) return called;
    const clauses = [
      over.partitionBy.length > 0 && `PARTITION BY ${list(over.partitionBy)}`,
      over.orderBy.length > 0 && `ORDER BY ${list(over.orderBy)}`,
      over.frame && `${over.frame.unit.toUpperCase()} ...`,
    ];
    return `${called} OVER (${clauses.filter(Boolean).join(" ")})`;
  }

  function text(term: Term): string {
    if (++parts > MAX_PARTS) return "...";
    switch (term.kind) {
      case "column":
        return term.text ?? term.path.join(".");
      case "attribute":
        return term.attribute.name;
      case "star":
        return [...term.path, "*"].join(".");
      case "literal":
        if (typeof term.value === "string") return `'${term.value}'`;
        return literalText(term.value, term.type, { timeZone: "UTC" } as Settings);
      case "typedText":
        return `${sqlTypeText(term.type)} '${term.text}'`;

      case "call":
        return call(term);
      case "cast": {
        const [input, written] = [text(term.input), typeText(term.type)];
        if (written === undefined) return castText(input, term.type, term.orNull);
        return `${term.orNull ? "TRY_" : ""}CAST(${input} AS ${written})`;
      }
      case "case": {
        const branches = term.branches.map(({ when, then }) => [text(when), text(then)]);
        return caseText(branches, term.otherwise && text(term.otherwise));
      }
      case "extract":
        return `${text(term.input)}[${text(term.key)}]`;
      case "alias":
        return `${text(term.input)} AS ${term.names.join(", ")}`;
      case "lambda":
        return `(${term.names.join(", ")}) -> ${text(term.body)}`;
      case "subquery":
        return "(SELECT ...)";
      case "order":
        return `${text(term.input)} ${term.ascending ? "ASC" : "DESC"}`;
    }
  }

  return text(root);
}
