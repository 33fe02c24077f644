import { FoldframeError } from "../../base";
import {
  BinaryType,
  compareValues,
  rowRange,
  StringType,
  valuesOf,
  vectorBuilder,
  type Value,
} from "../../data";
import { constantArgument, implicitInput, orderedInput } from "../arguments";
import type { AggregateFunction, Direction, Signature } from "../definition";
import { gatherAggregate } from "./state/gathered";

function defineListagg(name: string, summary: string): AggregateFunction {
  return {
    kind: "aggregate",
    name,
    parameters: "expr[, delimiter]",
    summary,
    arity: [1, 2],
    withinGroup: "optional",
    checkDistinct: (signature) => requireOwnOrder(name, signature),
    label(labels, signature) {
      const [expr, delimiter = "NULL"] = labels.slice(0, argumentCount(signature));
      const keys = labels.slice(argumentCount(signature));
      const order = signature.withinGroup?.map(
        ({ ascending, nullsFirst }, i) =>
          `${keys[i]} ${ascending ? "ASC" : "DESC"} NULLS ${nullsFirst ? "FIRST" : "LAST"}`,
      );
      const suffix = order ? ` WITHIN GROUP (ORDER BY ${order.join(", ")})` : "";
      return `${name}(${expr}, ${delimiter})${suffix}`;
    },
    bind(signature, settings) {
      const { args, withinGroup = [] } = signature;
      const given = argumentCount(signature);
      const binary = args[0].type.kind === "binary";
      const type = implicitInput(name, signature, 0, binary ? BinaryType : StringType);
      const delimiter = given > 1 ? constantArgument(name, signature, 1, type, settings) : null;
      const keyTypes = withinGroup.map((_, i) => orderedInput(name, signature, given + i));
      const inputs = given > 1 ? [type, null, ...keyTypes] : [type, ...keyTypes];
      return gatherAggregate(
        { inputs, type, nullable: true },
        {
          orderFree: false,
          keepsNulls: withinGroup.length > 0,
          finish({ offsets, columns }) {
            const values = valuesOf(columns[0], type);
            const keys = keyTypes.map((keyType, i) => valuesOf(columns[i + 1], keyType));
            const results = vectorBuilder(type, offsets.length - 1);
            for (let i = 1; i < offsets.length; i++) {
              const rows = rowRange(offsets[i - 1], offsets[i]).filter((r) => values[r] !== null);
              if (keys.length > 0) rows.sort(rowOrder(keys, withinGroup));
              results.append(
                join(
                  Array.from(rows, (row) => values[row]),
                  delimiter,
                ),
              );
            }
            return results.finish();
          },
        },
      );
    },
  };
}

export const listagg = defineListagg(
  "listagg",
  "The values that are not null, joined in input order or in that of `WITHIN GROUP`.",
);
export const stringAgg = defineListagg("string_agg", "The same as `listagg`.");

function argumentCount({ args, withinGroup = [] }: Signature): number {
  return args.length - withinGroup.length;
}

/** One of several equal values could sit anywhere in an order that is not their own. */
function requireOwnOrder(name: string, signature: Signature): void {
  const [{ label }] = signature.args;
  const other = signature.args.slice(argumentCount(signature)).find((key) => key.label !== label);
  if (other === undefined) return;
  throw new FoldframeError(
    "INVALID_WITHIN_GROUP_EXPRESSION.MISMATCH_WITH_DISTINCT_INPUT",
    `${name}(DISTINCT ${label}) can be ordered only by "${label}", not by "${other.label}".`,
  );
}

function rowOrder(keys: readonly Value[][], directions: readonly Direction[]) {
  return (a: number, b: number): number => {
    for (const [i, { ascending, nullsFirst }] of directions.entries()) {
      const [x, y] = [keys[i][a], keys[i][b]];
      const order = compareValues(x, y);
      if (order !== 0) return (x === null || y === null ? nullsFirst : ascending) ? order : -order;
    }
    return 0;
  };
}

function join(parts: readonly Value[], delimiter: Value): Value {
  if (parts.length === 0) return null;
  if (typeof parts[0] === "string") return (parts as string[]).join((delimiter as string) ?? "");
  const spaced = parts.flatMap((part, i) => (i > 0 && delimiter ? [delimiter, part] : [part]));
  return Buffer.concat(spaced as Uint8Array[]);
}
