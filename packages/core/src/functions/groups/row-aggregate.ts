import type { AggregateFunction } from "../definition";
import type { Recipe, UserFunction } from "../user-function";

/** The `UserFunction` of a verb such as `mapGroups`, which `revive` makes from `recipe`. */
export function rowAggregate<Options extends { readonly name: string }>(
  recipe: Recipe<Options>,
  revive: (recipe: Recipe<Options>) => UserFunction<AggregateFunction>,
  bind: AggregateFunction["bind"],
): UserFunction<AggregateFunction> {
  const { name } = recipe.options;
  return {
    kind: "user",
    recipe,
    definition: {
      kind: "aggregate",
      name,
      parameters: "...",
      summary: "A user's function of rows.",
      arity: [0, Infinity],
      bind,
    },
    renamed: (name) => revive({ ...recipe, options: { ...recipe.options, name } }),
    located: (module) => revive({ ...recipe, module }),
  };
}
