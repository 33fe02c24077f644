import { describeValue, FoldframeError } from "../../../base";
import { formatDouble, StringType } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { lastUsed, scalar } from "../define";

type Step = string | number;

function stepsOf(path: string): Step[] | undefined {
  if (/[.[]'?\*/.test(path)) {
    throw new FoldframeError(
      "UNSUPPORTED_FEATURE",
      `The JSON path ${describeValue(path)} has a wildcard. Name one field or index at each step.`,
    );
  }
  const steps = [...path.slice(1).matchAll(/\.([^.[]+)|\['([^']+)'\]|\[(\d+)\]/gy)];
  if (path !== `$${steps.map(([text]) => text).join("")}`) return undefined;
  return steps.map(([, name, quoted, index]) => name ?? quoted ?? Number(index));
}

/** The tokens of valid JSON. Parsed values would not do: they round integers and reorder keys. */
function tokensOf(json: string): string[] | null {
  try {
    JSON.parse(json);
  } catch {
    return null;
  }
  return json.match(/"[^"\\]*(?:\\.[^"\\]*)*"|[\w.+-]+|\S/g);
}

/** The position after the value that starts at `start`. */
function endOf(tokens: readonly string[], start: number): number {
  let [at, depth] = [start, 0];
  do {
    const token = tokens[at++];
    if (token === "{" || token === "[") depth++;
    else if (token === "}" || token === "]") depth--;
  } while (depth > 0);
  return at;
}

/** Where the member `step` of the value at `start` starts, if it has one. */
function memberAt(tokens: readonly string[], start: number, step: Step): number | undefined {
  const named = typeof step === "string";
  if (tokens[start] !== (named ? "{" : "[") || tokens[start + 1] === (named ? "}" : "]"))
    return undefined;
  for (let [at, index] = [start, 0]; index === 0 || tokens[at] === ","; index++) {
    const value = at + (named ? 3 : 1);
    if (step === (named ? JSON.parse(tokens[at + 1]) : index)) return value;
    at = endOf(tokens, value);
  }
  return undefined;
}

function rewritten(token: string): string {
  if (token[0] === '"') return JSON.stringify(JSON.parse(token));
  return /^-?\d+[.eE]/.test(token) ? formatDouble(Number(token)) : token;
}

function extract(json: string, steps: readonly Step[] | undefined): string | null {
  const tokens = steps && tokensOf(json);
  if (!tokens) return null;
  let at: number | undefined = 0;
  for (const step of steps) if ((at = memberAt(tokens, at, step)) === undefined) return null;
  if (tokens[at][0] === '"') return JSON.parse(tokens[at]) as string;
  if (tokens[at] === "null" && typeof steps.at(-1) === "string") return null;
  return tokens.slice(at, endOf(tokens, at)).map(rewritten).join("");
}

export const JSON_PATH: readonly ScalarFunction[] = [
  scalar({
    name: "get_json_object",
    parameters: "json, path",
    summary:
      "The value at a path such as `$.tags[0]` in JSON text, as text; null if there is none.",
    bind(call) {
      const steps = lastUsed(stepsOf);
      const row = (json: string, path: string): string | null => extract(json, steps(path));
      return call.lift(call.inputs(StringType), StringType, row, { nullable: true });
    },
  }),
];
