import { builtInAggregateName, invalidArgument } from "@foldframe/core/api";
import {
  containsType,
  Encoders,
  plainEncoder,
  type AnyEncoder,
  type DataType,
} from "@foldframe/core/data";
import {
  bindTypicalCall,
  findBuiltIn,
  userFunctionIn,
  type AggregateFunction,
  type Signature,
} from "@foldframe/core/functions";
import { builtInCode, DETACHED_SETTINGS, signatureFor } from "../adapters/built-in-code";
import { legacyCode, legacyInput } from "../adapters/legacy-code";
import { checkDefinition, type Definition } from "../definition";
import { oneRow } from "../legacy/compiled-cursor";
import type { LegacyCode } from "../legacy/loops";
import { RowLayout } from "../legacy/row-store";
import type { TypedCode } from "../typed/code";
import { userAggregate, type UserAggregate } from "../user-aggregate";

/** An aggregate of any kind as the law check calls it: directly, with no copy in between. */
export interface Subject {
  readonly name: string;
  readonly api: Definition["api"];
  readonly code: TypedCode;
  /** The encoder of what `code.reduce` takes, where that is known. */
  readonly input: AnyEncoder | undefined;
  readonly skipNulls?: boolean;
  readonly commutative?: boolean;
  readonly nondeterministic?: boolean;
  /** Its state has 32-bit floats, which round far more. */
  readonly coarse?: boolean;
  /** All that the user's code hands over for a new state. */
  handsOut(): unknown;
}

/** `sampled` gives the types of the arguments in the user's own inputs, if there are any. */
export function subjectOf(aggregate: unknown, sampled: () => DataType[] | undefined): Subject {
  const name = typeof aggregate === "string" ? aggregate : builtInAggregateName(aggregate);
  if (name === undefined) return userSubject(aggregate);
  const definition = findBuiltIn(name);
  if (definition?.kind === "aggregate") return builtInSubject(definition, sampled());
  throw invalidArgument("A name given to checkLaws", "that of a built-in aggregate", name);
}

function userSubject(aggregate: unknown): Subject {
  const given = userFunctionIn(aggregate);
  const { recipe } =
    given?.definition.kind === "aggregate"
      ? (given as UserAggregate)
      : userAggregate({ flavor: "aggregate", code: aggregate, options: {} });
  const { api, code } = checkDefinition(recipe.code);
  const { options } = recipe;
  if (api === "typed")
    return { ...options, api, code, input: options.input, handsOut: () => code.zero() };
  return {
    ...options,
    api,
    code: legacyCode(code),
    input: legacyInput(code),
    coarse: containsType(code.bufferSchema, ({ kind }) => kind === "float"),
    handsOut: () => initialValues(code),
  };
}

/** What `initialize` writes, before the buffer takes its own copies. */
function initialValues(code: LegacyCode): unknown[] {
  const buffer = oneRow(new RowLayout(code.bufferSchema.fields, "buffer slot"), true);
  const [written, update] = [[] as unknown[], buffer.update.bind(buffer)];
  buffer.update = (i, value) => {
    written.push(value);
    update(i, value);
  };
  code.initialize(buffer);
  return written;
}

function builtInSubject(f: AggregateFunction, types: readonly DataType[] | undefined): Subject {
  const inputOf = (types: readonly DataType[]): AnyEncoder => {
    const fields = types.map((type) => plainEncoder(type, true));
    return fields.length === 1 ? fields[0] : Encoders.tuple(...fields);
  };
  const signature: Signature =
    types !== undefined && types.length > 1
      ? signatureFor(f.name, inputOf(types))
      : bindTypicalCall(f, DETACHED_SETTINGS, types).signature;
  const columns = signature.args.filter(({ constant }) => constant === undefined);
  const input = inputOf(columns.map(({ type }) => type));
  const code = builtInCode(f.name, signature, input, 1);
  const commutative = f.bind(signature, DETACHED_SETTINGS).orderFree;
  return { name: f.name, api: "typed", code, input, commutative, handsOut: () => code.zero() };
}
