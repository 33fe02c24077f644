import { FoldframeError } from "../../../base";
import { StringType, typeName, type DataType, type Value } from "../../../data";
import { valueCaster } from "../../../functions";
import { literal, literalText, type SortKey } from "../../../plan";
import type { AliasTerm, OrderTerm, Term } from "../../syntax/term";
import { checkExpressionExtent, enter, leave } from "../limits";
import { resolveCall } from "./calls";
import { explicitCast, holdsMap } from "./casts";
import { resolveCase } from "./conditionals";
import { extract } from "./extract";
import { nameIn, unresolvedColumn } from "./find-column";
import { findVariable, misplacedLambda } from "./lambdas";
import type { Reference, Resolved, Scope } from "./scope";
import { resolveSubquery } from "./subquery";

/** Functions that SQL lets one write without parentheses, where no column has the name. */
const BARE_FUNCTIONS = new Map([
  ["current_date", "current_date"],
  ["current_timestamp", "current_timestamp"],
  ["grouping__id", "grouping_id"],
]);

/** Looks up the names in `term` and checks its types. */
export function resolveTerm(term: Term, scope: Scope): Resolved {
  enter(scope.context);
  const resolved = resolveNode(term, scope);
  checkExpressionExtent(resolved.expression);
  leave(scope.context);
  return resolved;
}

/** The key that sorts by `resolved` in the direction of `order`. */
export function sortKey({ expression, label }: Resolved, order: OrderTerm): SortKey {
  if (holdsMap(expression.type)) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH.INVALID_ORDERING_TYPE",
      `Cannot sort by "${label}": ${typeName(expression.type)} has no order, since maps have none.`,
    );
  }
  return {
    expression,
    ascending: order.ascending,
    nullsFirst: order.nullsFirst ?? order.ascending,
  };
}

function resolveNode(term: Term, scope: Scope): Resolved {
  switch (term.kind) {
    case "column":
    case "attribute":
      return findVariable(term, scope) ?? scope.find(term, scope) ?? resolveUnknown(term, scope);
    case "literal":
      return constant(term.value, term.type, scope);
    case "typedText":
      return constant(parseTypedText(term.text, term.type, scope), term.type, scope);
    case "call":
      return resolveCall(term, scope);
    case "cast":
      return explicitCast(resolveTerm(term.input, scope), term.type, term.orNull);
    case "case":
      return resolveCase(term, scope);
    case "extract": {
      const [input, key] = [resolveTerm(term.input, scope), resolveTerm(term.key, scope)];
      return scope.context.outer?.entryOf(input, key) ?? extract(input, key, scope.context);
    }
    case "alias":
      return resolveAliased(term, scope);
    case "subquery":
      return resolveSubquery(term, scope);

    case "lambda":
      throw misplacedLambda();
    case "star":
      throw new FoldframeError(
        "INVALID_USAGE_OF_STAR_OR_REGEX",
        "A * can stand only in a select list or among the arguments of a function.",
      );
    case "order":
      throw new FoldframeError(
        "UNSUPPORTED_EXPR_FOR_OPERATOR",
        "asc and desc can be used only on a key of orderBy or of a window.",
      );
  }
}

function constant(value: Value, type: DataType, { context }: Scope): Resolved {
  return { expression: literal(value, type), label: literalText(value, type, context.settings) };
}

function parseTypedText(text: string, type: DataType, { context }: Scope): Value {
  try {
    return valueCaster(StringType, type, context.settings)(text);
  } catch (cause) {
    if (!(cause instanceof FoldframeError)) throw cause;
    const detail = `${JSON.stringify(text)} is not a valid ${typeName(type).toUpperCase()} literal.`;
    throw new FoldframeError("INVALID_TYPED_LITERAL", detail, { cause });
  }
}

function resolveAliased({ input, names }: AliasTerm, scope: Scope): Resolved {
  if (names.length !== 1) {
    const detail = `Only a generator such as explode takes several names: ${names.join(", ")}.`;
    throw new FoldframeError("MULTI_ALIAS_WITHOUT_GENERATOR", detail);
  }
  const { expression, label } = resolveTerm(input, scope);
  return { expression, label: `${label} AS ${names[0]}`, name: names[0] };
}

function resolveUnknown(reference: Reference, scope: Scope): Resolved {
  if (reference.kind === "column") {
    const name = nameIn(reference);
    const callee = BARE_FUNCTIONS.get(name.toLowerCase());
    if (callee !== undefined) {
      const call = resolveCall({ kind: "call", callee, args: [], builtIn: true }, scope);
      return callee === "grouping_id" ? { ...call, name } : call;
    }
  }
  const outer = scope.context.outer?.find(reference);
  if (outer) return outer;
  throw unresolvedColumn(reference, scope.relation);
}
