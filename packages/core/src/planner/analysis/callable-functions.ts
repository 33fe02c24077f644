import { BUILT_INS } from "../../functions";
import { GENERATORS } from "./terms/generators";
import { SPECIAL_FORMS } from "./terms/special-forms";

export interface FunctionDescription {
  readonly name: string;
  readonly parameters: string;
  readonly summary: string;
}

/** Every built-in that a query may name, once for each of its names, which are in lower case. */
export function callableFunctions(): FunctionDescription[] {
  const listed = BUILT_INS.filter((definition) => !definition.hidden).flatMap((definition) =>
    [definition.name, ...(definition.aliases ?? [])].map((name) => ({ ...definition, name })),
  );
  return [...listed, ...SPECIAL_FORMS, ...GENERATORS];
}

export function findCallable(name: string): FunctionDescription | undefined {
  return callableFunctions().find((known) => known.name === name.toLowerCase());
}

export function callableNames(): string[] {
  return callableFunctions().map((known) => known.name);
}
