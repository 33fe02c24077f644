import {
  canCompile,
  compile,
  jointValidity,
  numberVector,
  vectorOf,
  type ArrayClass,
  type DataType,
  type NumberVector,
} from "../../data";
import type { Kernel } from "../definition";

/**
 * A shortcut for row logic, as JavaScript over the stored numbers `x`, `y` and `z`. The sources are
 * fixed text: whatever depends on a call goes into `p`, `q` and `limit`.
 */
export interface Formula {
  readonly value: string;
  /** When the result `r` can be trusted. One row that fails sends its batch to the row logic. */
  readonly guard?: string;
  readonly p?: unknown;
  readonly q?: unknown;
  readonly limit?: number;
  /** Formulas with equal sources share a loop, and its type feedback, unless this differs. */
  readonly owner?: string;
}

type Numbers = NumberVector["values"];
type Loop = (
  inputs: Numbers[],
  validity: Uint8Array | null,
  results: Numbers,
  formula: Formula,
) => boolean;

const loops = new Map<string, Loop>();

/** Runs `formula` in a loop of its own over plain numbers, and `twin` on any other batch. */
export function formulaKernel(
  formula: Formula,
  type: DataType,
  constant: readonly boolean[],
  twin: Kernel,
): Kernel {
  const Results = (vectorOf(type, []) as NumberVector).values.constructor as ArrayClass<Numbers>;
  // By whether there are nulls. The classes of the arrays follow from the call's types.
  const chosen: Loop[] = [];
  return (args, length) => {
    if (!canCompile() || !args.every((arg) => arg.kind === "number")) return twin(args, length);
    const inputs = args.map((arg) => arg.values);
    const validity = jointValidity(args);
    const results = new Results(length);
    const nulls = validity !== null;
    const loop = (chosen[+nulls] ??= loopFor(formula, [...inputs, results], constant, nulls));
    const trusted = loop(inputs, validity, results, formula);
    return trusted ? numberVector(results, validity) : twin(args, length);
  };
}

function loopFor(
  { value, guard = "true", owner = "" }: Formula,
  arrays: Numbers[],
  constant: readonly boolean[],
  nulls: boolean,
): Loop {
  const names = ["x", "y", "z"].slice(0, constant.length);
  const reads = (fixed: boolean): string =>
    names
      .map((name, i) =>
        constant[i] === fixed ? `const ${name} = ${name}s[${fixed ? 0 : "i"}];` : "",
      )
      .join(" ");
  const source = `return ([${names.map((name) => `${name}s`).join()}], validity, results, formula) => {
    const { p, q, limit } = formula;
    ${reads(true)}
    for (let i = 0; i < results.length; i++) {
      ${nulls ? "if (validity[i] === 0) continue;" : ""}
      ${reads(false)}
      const r = ${value};
      if (!(${guard})) return false;
      results[i] = r;
    }
    return true;
  };`;
  const key = `${owner} ${arrays.map((array) => array.BYTES_PER_ELEMENT).join()} ${source}`;
  let loop = loops.get(key);
  if (loop === undefined) loops.set(key, (loop = compile<Loop>(source, { Math })));
  return loop;
}
