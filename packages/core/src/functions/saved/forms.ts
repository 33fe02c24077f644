// `f_state` and `f_merge` for any aggregate `f`, through nothing but the `BoundAggregate` contract.
import { FoldframeError, type Settings } from "../../base";
import {
  BinaryType,
  NullType,
  rowRange,
  typeName,
  valuesOf,
  vectorOf,
  type DataType,
  type Value,
} from "../../data";
import type { BoundAggregate } from "../accumulator";
import { adaptAggregate } from "../aggregate/state/adapted";
import { unexpectedInput } from "../arguments";
import type { AggregateFunction } from "../definition";
import { exactConversion } from "./exact-conversion";
import { Merging, type MergeLogic } from "./merging";
import { recogniseBuiltIn, recogniseOwn } from "./recognise";
import { StateFormat } from "./state-format";
import { bindTypicalCall } from "./typical-call";

export type SavedForm = "state" | "merge";

/** Whose aggregate it is. The state and result of a user's do not depend on its arguments. */
type Author = "built-in" | "user";

/** The aggregate and the form that a name such as `sum_state` asks for. */
export function splitSavedForm(name: string): [base: string, form: SavedForm] | undefined {
  const match = /^(.+)_(state|merge)$/is.exec(name);
  return match ? [match[1], match[2].toLowerCase() as SavedForm] : undefined;
}

export function savedForm(f: AggregateFunction, form: SavedForm, by: Author): AggregateFunction {
  return form === "state" ? stateForm(f, by) : mergeForm(f, by);
}

function stateForm(f: AggregateFunction, by: Author): AggregateFunction {
  const name = `${f.name}_state`;
  return {
    ...f,
    name,
    aliases: undefined,
    label: undefined,
    summary: `The state of \`${f.name}\`, as bytes that \`${f.name}_merge\` takes.`,
    checkDistinct() {
      throw new FoldframeError(
        "INVALID_SQL_SYNTAX.FUNCTION_WITH_UNSUPPORTED_SYNTAX",
        `${name} does not take DISTINCT: a value in two states would count twice. Save the ` +
          "state of collect_set or approx_count_distinct instead.",
      );
    },
    bind(signature, settings) {
      const bound = f.bind(signature, settings);
      const origin = by === "built-in" ? { name: f.name, signature } : undefined;
      const saving = (given: BoundAggregate): BoundAggregate => {
        const format = new StateFormat(given, settings, origin);
        return adaptAggregate(
          { ...given, type: BinaryType, nullable: false },
          { finish: (inner, slots) => format.save(inner.exportStates(slots)) },
        );
      };
      if (!bound.flattened) return saving(bound);
      return {
        ...saving(bound),
        whyNotFlat: () => bound.whyNotFlat!(),
        flattened: () => saving(bound.flattened!()),
      };
    },
  };
}

function mergeForm(f: AggregateFunction, by: Author): AggregateFunction {
  const name = `${f.name}_merge`;
  return {
    kind: "aggregate",
    name,
    parameters: by === "user" ? "state" : "state[, CAST(NULL AS type)]",
    summary: `The result of \`${f.name}\` over all the rows that went into the states.`,
    arity: [1, by === "user" ? 1 : 2],
    nondeterministic: f.nondeterministic,
    label: ([state]) => `${name.toLowerCase()}(${state})`,
    bind(signature, settings) {
      const [state, like] = signature.args;
      if (!["binary", "string", "null"].includes(state.type.kind)) {
        throw unexpectedInput(name, signature, 0, "a saved state, as binary or as base64 text");
      }
      if (like !== undefined && like.constant !== null) {
        throw unexpectedInput(name, signature, 1, "a null of the result's type");
      }
      const typical = bindTypicalCall(f, settings, by === "user" ? [NullType] : undefined).bound;
      const type = like ? like.type : typical.type;
      const logic: MergeLogic = {
        label: `${name}(${state.label})`,
        typical,
        recognise:
          by === "user"
            ? recogniseOwn(new StateFormat(typical, settings), settings)
            : recogniseBuiltIn(f, settings),
        convert: resultConverter(name, type, settings),
      };
      const input = state.type.kind === "null" ? BinaryType : state.type;
      return {
        inputs: like ? [input, null] : [input],
        type,
        nullable: typical.nullable,
        stateType: BinaryType,
        stateKind: typical.stateKind,
        orderFree: typical.orderFree,
        start: () => new Merging(logic),
        importStates(states) {
          const merging = new Merging(logic);
          merging.grow(states.length);
          merging.update(rowRange(0, states.length), [states]);
          return merging;
        },
      };
    },
  };
}

/** The type of the result is fixed before any state is read, so a result must fit it exactly. */
function resultConverter(name: string, type: DataType, settings: Settings): MergeLogic["convert"] {
  return (results, own) => {
    if (typeName(own) === typeName(type)) return results;
    const values = valuesOf(results, own).map(exactConversion(own, type, settings));
    if (!values.includes(undefined)) return vectorOf(type, values as Value[]);
    const wanted = typeName(own);
    throw new FoldframeError(
      "DATATYPE_MISMATCH",
      `${name} gives ${typeName(type)} here, which cannot hold the ${wanted} that these states ` +
        `give. Name the type: mergeStates(column, ${JSON.stringify(wanted)}), or in SQL ` +
        `${name}(column, CAST(NULL AS ${wanted})).`,
    );
  };
}
