import { FoldframeError, type Settings } from "../../../base";
import { StringType } from "../../../data";
import {
  attributeFor,
  definitionsOf,
  isExact,
  parametersIn,
  parametersOf,
  substitute,
  type Attribute,
  type Correlation,
  type Definitions,
  type Expression,
  type Parameter,
  type Plan,
} from "../../../plan";
import { callAggregate } from "../../analysis/terms/bind";
import { coerce, holdsMap } from "../../analysis/terms/casts";
import { caller, type Caller } from "../calls";

/** The distinct values that some parameters take. */
export interface Domain {
  readonly plan: Plan;
  /** Columns that tell its rows apart, and for each the test that finds the row of the parameters. */
  readonly keys: readonly Attribute[];
  readonly tests: readonly Expression[];
  /** The column for each parameter. */
  readonly values: Definitions;
}

/** The rows for which a subquery is wanted. To it, the parameters of a query further out are constants. */
export class OuterRows {
  readonly call: Caller;
  private readonly args: Definitions;

  constructor(
    /** It may have more rows than are wanted. */
    private readonly rows: Plan,
    { parameters, args }: Correlation,
    readonly settings: Settings,
  ) {
    this.args = definitionsOf(parameters, args);
    this.call = caller(settings);
  }

  parametersIn(expressions: readonly Expression[]): Parameter[] {
    return parametersIn(expressions).filter(({ id }) => this.args.has(id));
  }

  parametersOf(plan: Plan): Parameter[] {
    return parametersOf(plan).filter(({ id }) => this.args.has(id));
  }

  /** `expression` for rows that have been joined to the outer ones. */
  outside(expression: Expression): Expression {
    return substitute(expression, this.args);
  }

  domain(parameters: readonly Parameter[]): Domain {
    const map = parameters.find(({ type }) => holdsMap(type));
    if (map) {
      throw new FoldframeError(
        "UNSUPPORTED_SUBQUERY_EXPRESSION_CATEGORY.UNSUPPORTED_CORRELATED_REFERENCE_DATA_TYPE",
        `This subquery cannot use the outer map ${JSON.stringify(map.name)}, since maps have no ` +
          "equality. Select what it needs of the map as a column first.",
      );
    }
    const inexact = parameters.filter(({ type }) => !isExact(type));
    const identity = [...parameters, ...inexact.map((value) => coerce(value, StringType))];
    const keys = identity.map((value, i) =>
      attributeFor((parameters[i] ?? inexact[i - parameters.length]).name, value),
    );
    const aggregates = inexact.map((value) => callAggregate("first", [this.outside(value)], this));
    const firsts = inexact.map((value) => attributeFor(value.name, value));
    return {
      plan: {
        kind: "aggregate",
        input: this.rows,
        keys: identity.map((value) => this.outside(value)),
        aggregates,
        output: [...keys, ...firsts],
      },
      keys,
      tests: keys.map((key, i) => this.call("<=>", key, identity[i])),
      values: definitionsOf(
        [...parameters, ...inexact],
        [...keys.slice(0, parameters.length), ...firsts],
      ),
    };
  }
}
