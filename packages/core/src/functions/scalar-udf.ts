import { describeThrown, describeValue, FoldframeError } from "../base";
import { ArrayType, jointValidity, Misfit, type AnyEncoder, type Vector } from "../data";
import type { BoundScalar, ScalarFunction, Signature } from "./definition";
import { columnInputs, rowInputs } from "./udf-inputs";
import { resultKindOf, udfLoop, type UserCode } from "./udf-loop";
import { resultEncoder, udfResults } from "./udf-results";
import { userFunctionIn, type Recipe, type UserFunction } from "./user-function";

export interface ScalarUdfOptions {
  readonly name?: string;
  readonly output: AnyEncoder;
  /** One for each argument. Without them, values arrive as `uncastEncoder` gives them. */
  readonly inputs?: readonly AnyEncoder[];
  /** The arguments are the fields of one row, and the function gets that row. */
  readonly rowEncoder?: AnyEncoder;
  /** A row with a null argument gives null without a call. */
  readonly skipNulls?: boolean;
  readonly nondeterministic?: boolean;
  /** The function gives any number of results, and the call an array of them. */
  readonly flattens?: boolean;
  /** A sentence that says what to do about a result that does not fit `output`. */
  readonly misfitHint?: string;
}

/** A scalar function that calls the user's code for each row. It revives the flavor `scalar`. */
export function scalarUdf(given: Recipe<ScalarUdfOptions>): UserFunction<ScalarFunction> {
  const code = codeOf(given);
  const recipe = { ...given, code };
  const { options } = recipe;
  const name = options.name ?? "UDF";
  const count = argumentCount(options);
  return {
    kind: "user",
    recipe,
    definition: {
      kind: "scalar",
      name,
      parameters: "...",
      summary: "A user-defined function.",
      arity: [count ?? 0, count ?? Infinity],
      nondeterministic: options.nondeterministic,
      label: (args) => `${name}(${args.join(", ")})`,
      bind: (signature) => bind(name, code, options, signature),
    },
    renamed: (name) => scalarUdf({ ...recipe, options: { ...options, name } }),
    located: (module) => scalarUdf({ ...recipe, module }),
  };
}

function codeOf({ code, module }: Recipe): UserCode {
  const inner = userFunctionIn(code)?.recipe;
  const found = inner ? inner.code : code;
  if (typeof found === "function" && (inner?.flavor ?? "scalar") === "scalar") {
    return found as UserCode;
  }
  const what = module
    ? `The export ${JSON.stringify(module.exportName)} of ${module.url}`
    : "A udf";
  const actual = inner ? "an aggregate" : describeValue(code);
  throw new FoldframeError("INVALID_UDF", `${what} must be a function of one row, not ${actual}.`);
}

function argumentCount({ inputs, rowEncoder }: ScalarUdfOptions): number | undefined {
  if (!rowEncoder) return inputs?.length;
  return rowEncoder.dataType.kind === "struct" ? rowEncoder.dataType.fields.length : 1;
}

function bind(
  name: string,
  code: UserCode,
  { output, inputs, rowEncoder, skipNulls, flattens = false, misfitHint }: ScalarUdfOptions,
  signature: Signature,
): BoundScalar {
  const source = rowEncoder
    ? rowInputs(name, signature, rowEncoder)
    : columnInputs(name, signature, inputs);
  const asStored = output.shape.kind !== "custom";
  const type = flattens ? ArrayType(output.dataType, output.nullable) : output.dataType;
  const resultKind = asStored ? resultKindOf(type.kind) : "other";
  const encode = resultEncoder(output, flattens);

  const kernel = (vectors: readonly Vector[], length: number) => {
    const wanted = skipNulls ? jointValidity(vectors) : null;
    let columns: ArrayLike<unknown>[];
    try {
      columns = source.read(vectors, length, wanted);
    } catch (cause) {
      if (cause instanceof FoldframeError) throw cause;
      throw failed(`${name} failed to decode its input: ${describeThrown(cause)}`, cause);
    }
    const failure = (row: number, cause: unknown) => {
      const call = `${name}(${columns.map((column) => describeValue(column[row])).join(", ")})`;
      if (!(cause instanceof Misfit))
        return failed(`${call} failed: ${describeThrown(cause)}`, cause);
      const hint = misfitHint === undefined ? "" : ` ${misfitHint}`;
      return failed(`${call} failed: ${cause.about("its result")}.${hint}`, cause);
    };
    const results = udfResults(type, length);
    udfLoop(
      code,
      columns.length,
      resultKind,
    )({ columns, wanted, length, results, encode, failure });
    return results.finish();
  };

  const skips = skipNulls === true && signature.args.length > 0;
  return {
    inputs: source.types,
    type,
    nullable: (output.nullable && !flattens) || skips,
    kernel,
  };
}

function failed(detail: string, cause: unknown): FoldframeError {
  return new FoldframeError("FAILED_EXECUTE_UDF", detail, { cause });
}
