// A flat state is made anew for each call and taken apart after it. That is allowed only where the
// source shows that no function could tell: the state keeps its fields and its class, and no other
// code gets hold of it. The types of its fields are checked on every row instead.

import { canCompile } from "@foldframe/core/data";
import { treeOf, userPartsOf } from "../../combinators/tree";
import { checkDefinition } from "../../definition";
import { stateEncoder, type TypedCode } from "../code";
import type { FlatLayout, Structure } from "../structure";
import { ANY_NAME, ELEMENTS, type Cell, type Origin } from "./cell";
import { INPUT, type Flowing } from "./frame";
import { layoutOfState } from "./layout-of-state";
import { ValueFlow } from "./value-flow";

/** Why the state of `code` cannot be flat, as the end of a sentence, if it cannot. */
export function whyNotFlat(code: TypedCode, takesText: boolean): string | undefined {
  if (!canCompile()) return "code generation is forbidden";
  const parts = partsOf(code);
  const reason = parts.map(whyNotClosed).find((found) => found !== undefined);
  if (reason !== undefined) return reason;
  const layout = layoutOfState(code.zero(), code.bufferEncoder);
  if (layout === undefined) return NOT_NUMBERS;
  const mayHoldText =
    takesText && layout.leaves.some((leaf) => leaf === "null" || leaf === "undefined");
  return mayHoldText ? "a field that starts empty may come to hold text" : undefined;
}

const NOT_NUMBERS = "it is not a fixed set of at most 32 numbers and booleans";

/** The user's typed aggregates in `code`. The library's own steps around them keep a state's shape. */
function partsOf(code: TypedCode): TypedCode[] {
  const definitions = userPartsOf(treeOf(code)).map((part) => checkDefinition(part));
  return definitions.flatMap((part) => (part.api === "typed" ? [part.code] : []));
}

function whyNotClosed(code: TypedCode): string | undefined {
  const flow = new ValueFlow();
  const call = (phase: "zero" | "reduce" | "merge" | "finish", ...args: Flowing[]): Cell =>
    flow.cellOf(
      flow.call(
        { kind: "known", value: code[phase], owner: code },
        { kind: "known", value: code },
        args,
      ),
    );
  const state = call("zero");
  const isFresh = !flow.acts && (!state.isExposed || state.facts.origins.size === 0);
  const layout = isFresh ? zeroLayout(code) : undefined;
  if (layout === undefined)
    return isFresh ? NOT_NUMBERS : "zero does more than write out numbers and booleans";
  const { structure } = layout;
  // A number has no identity and no hidden fields.
  if (structure.kind === "leaf" && !/null|undefined/.test(layout.leaves[0])) return undefined;
  for (const phase of ["zero", "reduce", "merge"] as const) {
    if (phase !== "zero") state.join(call(phase, state, phase === "merge" ? state : INPUT));
    const fault = faultIn(state, structure, new Set());
    if (fault) return `${phase} ${fault}`;
    if (!flow.isSure) return `${phase} has code that could not be followed`;
  }
  if (keepsOrder(state, structure)) return undefined;
  call("finish", state).expose();
  return faultIn(state, structure, new Set()) || !flow.isSure
    ? "its fields are not always written in one order"
    : undefined;
}

/** If a group ever needs a zero that throws or does not fit its encoder, the run reports the fault. */
function zeroLayout(code: TypedCode): FlatLayout | undefined {
  try {
    const zero = code.zero();
    if (code.bufferEncoder) stateEncoder(code.bufferEncoder)(zero);
    return layoutOfState(zero, code.bufferEncoder);
  } catch {
    return undefined;
  }
}

function faultIn(cell: Cell, structure: Structure, seen: Set<Cell>): string | undefined {
  const { fields, origins } = cell.facts;
  if (structure.kind === "leaf") return origins.size > 0 ? "may put an object in it" : undefined;
  if (cell.isExposed) return "may share it with code that could not be followed";
  if (seen.has(cell.root)) return "may put one object in two of its places";
  seen.add(cell.root);
  const isTuple = structure.kind === "tuple";
  const origin: Origin = isTuple
    ? "array"
    : ((structure.Class?.prototype as object | undefined) ?? "record");
  if ([...origins].some((other) => other !== origin)) return "may give it another class";
  const names = isTuple ? structure.parts.map(() => ELEMENTS) : structure.names;
  const extra = [...fields.keys()].find((name) => !names.includes(name));
  if (extra === ANY_NAME || extra === ELEMENTS)
    return "uses it with a key that is known only at run time";
  if (extra !== undefined)
    return `uses a field ${JSON.stringify(extra)} that zero does not give it`;
  return structure.parts.map((part, i) => faultIn(cell.field(names[i]), part, seen)).find(Boolean);
}

function keepsOrder(cell: Cell, structure: Structure): boolean {
  if (structure.kind === "leaf") return true;
  if (structure.kind === "tuple") return keepsOrder(cell.field(ELEMENTS), structure.parts[0]);
  const { names, parts } = structure;
  return (
    cell.facts.literals.every((listed) => JSON.stringify(listed) === JSON.stringify(names)) &&
    parts.every((part, i) => keepsOrder(cell.field(names[i]), part))
  );
}
