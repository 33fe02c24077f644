import { FoldframeError } from "../../../base";
import {
  isFoldable,
  newParameter,
  parametersOf,
  sameExpression,
  type Correlation,
  type Expression,
  type Parameter,
  type Plan,
} from "../../../plan";
import { extract } from "./extract";
import { findColumn, nameIn } from "./find-column";
import { nameOf, type Reference, type Resolved, type Scope } from "./scope";

/** The query around a subquery, and the values that the subquery takes from it. */
export class OuterQuery {
  private readonly args = new Map<Parameter, Expression>();
  private readonly mentions: [Parameter, label: string][] = [];

  constructor(readonly scope: Scope) {}

  /** As in Spark, a name reaches one query out and no further. */
  find(reference: Reference): Resolved | undefined {
    const found = this.scope.find(reference, this.scope);
    if (found || reference.kind !== "column") return found && this.take(found);
    for (let { outer } = this.scope.context; outer; { outer } = outer.scope.context) {
      if (!findColumn(reference, outer.scope.relation, outer.scope.context)) continue;
      throw new FoldframeError(
        "UNRESOLVED_COLUMN",
        `${JSON.stringify(nameIn(reference))} is a column of a query more than one level out, ` +
          "which a subquery cannot see. Select it in the query between them.",
      );
    }
    return undefined;
  }

  /** A value of the outer query, as the subquery sees it. */
  take(value: Resolved): Resolved {
    const { expression, name, column } = value;
    const known = [...this.args].find(([, arg]) => sameExpression(arg, expression));
    const parameter = known?.[0] ?? newParameter(nameOf(value), expression);
    this.args.set(parameter, expression);
    this.mentions.push([parameter, value.label]);
    const label = `outer(${[...(column?.qualifier ?? []), value.label].join(".")})`;
    return { expression: parameter, label, name };
  }

  /** A constant key of an outer map is looked up out there, since maps cannot be joined on. */
  entryOf({ expression, label }: Resolved, key: Resolved): Resolved | undefined {
    const map =
      expression.kind === "parameter" &&
      expression.type.kind === "map" &&
      this.args.get(expression);
    return map && isFoldable(key.expression)
      ? this.take(extract({ expression: map, label }, key, this.scope.context))
      : undefined;
  }

  gives(expression: Expression): boolean {
    return expression.kind === "parameter" && this.args.has(expression);
  }

  /** What `plan` takes from the outer query, and how each mention of that prints. */
  correlationOf(plan: Plan): Correlation & { labels: string[] } {
    const parameters = parametersOf(plan).filter((parameter) => this.gives(parameter));
    const labels = this.mentions.flatMap(([parameter, label]) =>
      parameters.includes(parameter) ? [label] : [],
    );
    return { parameters, args: parameters.map((parameter) => this.args.get(parameter)!), labels };
  }
}
