import { AGGREGATE_FUNCTIONS } from "./aggregate";
import type { FunctionDefinition } from "./definition";
import { PICK_FIELDS, pickFields } from "./pick-fields";
import { savedForm, splitSavedForm } from "./saved/forms";
import { SCALAR_FUNCTIONS } from "./scalar";
import type { Callee } from "./user-function";
import { WINDOW_FUNCTIONS } from "./window";

const builtIns: FunctionDefinition[] = [];
const BY_NAME = new Map<string, FunctionDefinition>();

/** Every built-in function. */
export const BUILT_INS: readonly FunctionDefinition[] = builtIns;

/** For the built-ins that need a package around `core`. Each thread adds the same ones as it loads. */
export function addBuiltIns(definitions: readonly FunctionDefinition[]): void {
  builtIns.push(...definitions);
  for (const f of definitions)
    for (const name of [f.name, ...(f.aliases ?? [])]) BY_NAME.set(name, f);
}

addBuiltIns([...SCALAR_FUNCTIONS, ...AGGREGATE_FUNCTIONS, ...WINDOW_FUNCTIONS]);

/** The built-in with this name or alias, in any case; or an aggregate's `_state` or `_merge`. */
export function findBuiltIn(name: string): FunctionDefinition | undefined {
  if (name === PICK_FIELDS) return pickFields;
  const saved = splitSavedForm(name);
  const base = saved && BY_NAME.get(saved[0].toLowerCase());
  if (base?.kind === "aggregate") return savedForm(base, saved![1], "built-in");
  return BY_NAME.get(name.toLowerCase());
}

/** The definition behind a call in a resolved plan, which must be of this `kind`. */
export function definitionOf<Kind extends FunctionDefinition["kind"]>(
  callee: Callee,
  kind: Kind,
): Extract<FunctionDefinition, { kind: Kind }> {
  const definition = typeof callee === "string" ? findBuiltIn(callee) : callee.definition;
  if (definition?.kind !== kind) throw new TypeError(`The plan calls no known ${kind} function.`);
  return definition as Extract<FunctionDefinition, { kind: Kind }>;
}
