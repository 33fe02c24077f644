import { isDatetime, isNumeric, type DataType } from "../../data";
import type { BoundScalar, ScalarFunction, Signature } from "../definition";
import type { RowLogic } from "../row-kernel";
import { CallSite, type Shortcut } from "./call-site";

/**
 * What a definition says of itself. The arity is read from `parameters`: those in brackets may be
 * left out, and `...` stands for any number more.
 */
export interface Heading extends Omit<ScalarFunction, "kind" | "arity" | "bind"> {
  /** How the optional parameters print in a column's name when they are left out. */
  readonly defaults?: readonly string[];
}

/** A function whose types depend on those of its arguments. */
export function scalar(spec: Heading & { bind(call: CallSite): BoundScalar }): ScalarFunction {
  const { name, parameters, defaults } = spec;
  const count = (text: string): number => text.match(/\w+/g)?.length ?? 0;
  const least = count(parameters.split("[")[0]);
  const withDefaults = (args: readonly string[]): string =>
    `${name}(${[...args, ...(defaults ?? []).slice(args.length - least)].join(", ")})`;
  return {
    ...(defaults && { label: withDefaults }),
    ...spec,
    kind: "scalar",
    arity: [least, parameters.includes("...") ? Infinity : count(parameters)],
    bind: (signature, settings) => spec.bind(new CallSite(name, signature, settings)),
  };
}

export interface RowFunction extends Heading {
  /** The types that the arguments are cast to. The last serves for any further ones. */
  readonly takes: readonly DataType[];
  readonly returns: DataType;
  /** Set if the result may be null when no argument is. */
  readonly nullable?: true;
  /** Pure, and never given a null. */
  readonly row: RowLogic;
  readonly range?: BoundScalar["range"];
  readonly shortcut?: (call: CallSite) => Shortcut | undefined;
}

/** A function with fixed types. One from numbers to a number gets a loop that inlines `row`. */
export function rowFunction(spec: RowFunction): ScalarFunction {
  const { name, takes, returns, nullable, row, range } = spec;
  const isNumber = (type: DataType): boolean => isNumeric(type) || isDatetime(type);
  return scalar({
    ...spec,
    bind(call) {
      const inputs = call.inputs(...takes);
      const value = `p(${["x", "y", "z"].slice(0, inputs.length).join()})`;
      const formula = { value, guard: 'typeof r === "number"', p: row, owner: name };
      const inlined = inputs.length <= 3 && [...inputs, returns].every(isNumber);
      return call.lift(inputs, returns, row, {
        nullable,
        range,
        shortcut: spec.shortcut?.(call),
        ...(inlined && { formula }),
      });
    },
  });
}

/** The label of a function that prints under another name, such as `SQRT(x)`. */
export function printedAs(name: string): (args: readonly string[]) => string {
  return (args) => `${name}(${args.join(", ")})`;
}

/** The label `(a + b)`. */
export function infix(symbol: string): (args: readonly string[]) => string {
  return ([left, right]) => `(${left} ${symbol} ${right})`;
}

/** `derive`, run again only when its text changes: a pattern is nearly always a constant. */
export function lastUsed<Result>(derive: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined;
  return (text) => (last?.text === text ? last : (last = { text, result: derive(text) })).result;
}

export function hasConstantPattern({ args }: Signature): boolean {
  return args[1].constant !== undefined;
}
