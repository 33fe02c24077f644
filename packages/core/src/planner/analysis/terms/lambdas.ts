import { FoldframeError } from "../../../base";
import type { Lambdas } from "../../../functions";
import { hasSubquery, type Variable } from "../../../plan";
import type { Term } from "../../syntax/term";
import { argumentOf } from "./bind";
import { coerce } from "./casts";
import { extractPath } from "./extract";
import { resolveTerm } from "./resolve-term";
import { sameName, type Reference, type Resolved, type Scope } from "./scope";

const VARIABLE_LABEL = "namedlambdavariable()";
/** More than any lambda has. */
const IDS_PER_LAMBDA = 8;

/** The arguments of a higher-order function. Where it takes a lambda, any other term is one that ignores its variables. */
export function resolveWithLambdas(
  terms: readonly Term[],
  name: string,
  lambdas: Lambdas,
  scope: Scope,
): Resolved[] {
  const values = terms.slice(0, lambdas.first).map((term) => resolveTerm(term, scope));
  const resolve = (): Resolved[] =>
    resolveLambdas(terms.slice(lambdas.first), values, name, lambdas, scope);
  const functions = resolve();
  const [state, next] = [values.at(-1)!, functions[0]?.expression.type];
  // JavaScript cannot write 0L or 0D, so an int literal takes the type that the fold goes on in.
  const widens =
    lambdas.folds &&
    state.expression.kind === "literal" &&
    state.expression.type.kind === "integer" &&
    (next.kind === "long" || next.kind === "double");
  if (!widens) return [...values, ...functions];
  values[values.length - 1] = { ...state, expression: coerce(state.expression, next) };
  return [...values, ...resolve()];
}

function resolveLambdas(
  terms: readonly Term[],
  values: readonly Resolved[],
  name: string,
  lambdas: Lambdas,
  scope: Scope,
): Resolved[] {
  const { settings } = scope.context;
  const signature = { args: values.map((value) => argumentOf(value, settings)) };
  return terms.map((term, n) => {
    const given = lambdas.variables(signature, settings, n);
    const { names, body } = term.kind === "lambda" ? term : { names: [], body: term };
    if (term.kind === "lambda")
      checkNames(names, name, given.length - (lambdas.optional ?? 0), given.length);
    const outer = scope.variables ?? [];
    const variables = given.map((variable, i): Variable => ({
      ...variable,
      kind: "variable",
      id: outer.length * IDS_PER_LAMBDA + i,
      name: names[i] ?? "_",
    }));
    const { expression, label } = resolveTerm(body, {
      ...scope,
      variables: [variables.slice(0, names.length), ...outer],
    });
    if (hasSubquery(expression)) {
      const detail = `The lambda of ${name} cannot hold a subquery. Make that a column in an earlier step.`;
      throw new FoldframeError(
        "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.HIGHER_ORDER_FUNCTION",
        detail,
      );
    }
    const { type, nullable } = expression;
    const shown = Array.from(
      { length: names.length || given.length - (lambdas.optional ?? 0) },
      () => VARIABLE_LABEL,
    );
    return {
      expression: { kind: "lambda", variables, body: expression, type, nullable } as const,
      label: `lambdafunction(${[label, ...shown].join(", ")})`,
    };
  });
}

/** The variable of a lambda that `reference` names, or a field of it. */
export function findVariable(
  reference: Reference,
  { variables = [], context }: Scope,
): Resolved | undefined {
  if (reference.kind !== "column") return undefined;
  const [name, ...fields] = reference.path;
  const expression = variables.flat().find((variable) => sameName(variable.name, name));
  return expression && extractPath({ expression, label: VARIABLE_LABEL, name }, fields, context);
}

export function misplacedLambda(): FoldframeError {
  return new FoldframeError(
    "INVALID_LAMBDA_FUNCTION_CALL.NON_HIGHER_ORDER_FUNCTION",
    "A lambda can only be the last argument of a higher-order function, such as transform or filter.",
  );
}

function checkNames(names: readonly string[], owner: string, least: number, most: number): void {
  const refuse = (code: string, what: string): never => {
    throw new FoldframeError(
      `INVALID_LAMBDA_FUNCTION_CALL.${code}`,
      `The lambda of ${owner} has the variables (${names.join(", ")}), ${what}.`,
    );
  };
  if (names.length < least || names.length > most)
    refuse("NUM_ARGS_MISMATCH", `but takes ${least === most ? most : `${least} or ${most}`}`);
  if (new Set(names.map((name) => name.toLowerCase())).size < names.length)
    refuse("DUPLICATE_ARG_NAMES", "which must differ");
}
