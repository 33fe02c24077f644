import { FoldframeError } from "@foldframe/core/base";
import { typeName, type AnyEncoder } from "@foldframe/core/data";
import {
  savedForm,
  userFunctionIn,
  type AggregateFunction,
  type Recipe,
  type SavedForm,
  type UserFunction,
} from "@foldframe/core/functions";
import { recombined } from "./combinators/combination";
import { impliedOptions } from "./combinators/tree";
import {
  checkDefinition,
  dataFieldsOf,
  defaultName,
  instantiate,
  type Definition,
} from "./definition";
import { bindLegacy } from "./legacy/bind-legacy";
import type { AggregateOptions, NamedOptions } from "./options";
import { bindTyped } from "./typed/bind-typed";
import { takesNullRows } from "./typed/input";

/** A user's aggregate of either API, as a plan holds it. */
export interface UserAggregate extends UserFunction<AggregateFunction> {
  readonly recipe: Recipe<NamedOptions>;
  /** The same code with these options changed. */
  with(options: AggregateOptions): UserAggregate;
  saved(form: SavedForm): UserAggregate;
  located(module: NonNullable<Recipe["module"]>): UserAggregate;
}

/** Checks a user's definition and makes it a function. It revives the flavor `aggregate`. */
export function userAggregate(given: Recipe<AggregateOptions>): UserAggregate {
  const { definition, options } = unwrap(given);
  const recipe = { ...given, code: definition.code, options };
  const self: UserAggregate = {
    kind: "user",
    recipe,
    definition: (options.form ? describeSaved : describe)(definition, options),
    with: (changes) => userAggregate({ ...recipe, options: { ...options, ...changes } }),
    renamed: (name) => self.with({ name }),
    saved: (form) => self.with({ form }),
    located: (module) =>
      userAggregate({
        ...recipe,
        module,
        options: { ...options, fields: dataFieldsOf(recipe.code) },
      }),
    overRows: (input) => self.with({ input, overRows: true }),
  };
  return self;
}

/** A module may export a class, or a result of `udaf`, in place of the definition itself. */
function unwrap({ code, options: given, module }: Recipe<AggregateOptions>): {
  definition: Definition;
  options: NamedOptions;
} {
  const inner = userFunctionIn(code)?.recipe as Recipe<AggregateOptions> | undefined;
  const isClass = module && !inner && typeof code === "function";
  const value = isClass ? instantiate(code as new () => object, module, given.fields) : code;
  const definition = checkDefinition(inner ? inner.code : recombined(value), module);
  // The options of an aggregate in hand are complete, and those of its export must not add to them.
  const options = {
    ...impliedOptions(definition.code),
    ...(!given.fields && inner?.options),
    ...given,
  };
  const name = options.name ?? defaultName(definition.code);
  if (definition.api === "typed") return { definition, options: { ...options, name } };
  if (options.input !== undefined) {
    const detail = `${name} has an inputSchema, so it takes no input encoder.`;
    throw new FoldframeError("INVALID_AGGREGATE", detail);
  }
  const nondeterministic = options.nondeterministic || definition.code.deterministic === false;
  return { definition, options: { ...options, name, nondeterministic } };
}

function describe({ api, code }: Definition, options: NamedOptions): AggregateFunction {
  const { name, input, overRows, nondeterministic } = options;
  const count = api === "legacy" ? code.inputSchema.fields.length : undefined;
  return {
    kind: "aggregate",
    name,
    parameters: "...",
    summary: "A user-defined aggregate.",
    arity: [count ?? (overRows ? 0 : 1), count ?? Infinity],
    nondeterministic,
    ...(overRows && { label: () => `${name}(${rowTypeName(input!)})` }),
    neverSeesNullRows: (signature) => api === "typed" && !takesNullRows(options, signature),
    bind: (signature) =>
      api === "legacy" ? bindLegacy(code, options, signature) : bindTyped(code, options, signature),
  };
}

function describeSaved(definition: Definition, options: NamedOptions): AggregateFunction {
  // Merging reads no rows, so it may be bound as if their form had never been said.
  const rows = options.form === "merge" ? { input: undefined, overRows: false } : {};
  return savedForm(describe(definition, { ...options, ...rows }), options.form!, "user");
}

/** Spark names the column of `toColumn()` after the type of the rows. */
function rowTypeName({ shape, dataType }: AnyEncoder): string {
  if (shape.kind === "record") return shape.Class?.name ?? "Row";
  return shape.kind === "tuple" ? "Tuple" : typeName(dataType);
}
