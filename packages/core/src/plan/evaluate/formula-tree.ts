import type { Settings } from "../../base";
import { numberClassOf, type DataType } from "../../data";
import { castFormula, type Formula } from "../../functions";
import { attributeFor } from "../build";
import { canFail } from "../can-fail";
import type { Attribute, Call, Cast, Expression } from "../expression";
import { isDeterministic } from "../properties";
import { childrenOf, mapChildren } from "../traverse";
import { bindScalar } from "./evaluator";

/** A node of an expression that one loop can compute. All its values are stored as numbers. */
export type FormulaNode = { readonly type: DataType } & (
  | { readonly kind: "leaf"; readonly index: number }
  | { readonly kind: "constant"; readonly value: number | null }
  // An argument that the formula does not read is left out.
  | {
      readonly kind: "formula";
      readonly formula: Formula;
      readonly args: readonly (FormulaNode | undefined)[];
    }
  // The arguments of a `case` are each condition and its result, and then the last result.
  | { readonly kind: "and" | "or" | "case" | "coalesce"; readonly args: readonly FormulaNode[] }
);

/** The top of an expression as formulas, over the columns and other expressions below them. */
export interface FormulaTree {
  readonly root: FormulaNode;
  readonly leaves: readonly Expression[];
  /** One for each leaf. */
  readonly columns: readonly Attribute[];
  /** The expression with `columns` in place of its leaves. */
  readonly skeleton: Expression;
}

/** A longer loop takes V8 long to optimise, so the nodes past this many go to loops of their own. */
const MOST_NODES = 64;

type Fused = readonly [node: FormulaNode, skeleton: Expression];

/** `undefined` if the root of `expression` has no formula. */
export function formulaTree(expression: Expression, settings: Settings): FormulaTree | undefined {
  const leaves: Expression[] = [];
  const columns: Attribute[] = [];
  let nodes = 0;

  /** `guarded`: some rows do not reach `node`, and a leaf is computed for all of them. */
  function fuse(node: Expression, guarded: boolean): Fused | undefined {
    if (node.kind === "literal" && typeof node.value !== "bigint") {
      const value = node.value === null ? null : Number(node.value);
      return [{ kind: "constant", type: node.type, value }, node];
    }
    const before = leaves.length;
    const inner = nodes++ < MOST_NODES ? fuseInner(node, guarded) : undefined;
    if (inner !== undefined) return inner;
    leaves.length = columns.length = before;
    if (guarded && (canFail(node) || !isDeterministic(node))) return undefined;
    let index = leaves.findIndex(
      (e) => e.kind === "attribute" && node.kind === "attribute" && e.id === node.id,
    );
    if (index < 0) {
      index = leaves.push(node) - 1;
      columns.push(attributeFor("", node));
    }
    return [{ kind: "leaf", type: node.type, index }, columns[index]];
  }

  function fuseInner(node: Expression, guarded: boolean): Fused | undefined {
    const { kind, type } = node;
    const strict = kind === "call" || kind === "cast";
    const lazy = kind === "and" || kind === "or" || kind === "case" || kind === "coalesce";
    if (!isNumber(node) || (!strict && !lazy)) return undefined;
    const children = childrenOf(node);
    const formula = strict ? formulaOf(node, settings) : undefined;
    if (strict && formula === undefined) return undefined;
    const fused: (Fused | undefined)[] = [];
    for (const [i, child] of children.entries()) {
      if (formula && !readsArgument(formula, i)) {
        if (child.kind !== "literal" || child.value === null) return undefined;
        fused.push(undefined);
      } else {
        const part = isNumber(child) ? fuse(child, guarded || (!strict && i > 0)) : undefined;
        if (part === undefined) return undefined;
        fused.push(part);
      }
    }
    let next = 0;
    const skeleton = mapChildren(node, (child) => fused[next++]?.[1] ?? child);
    const args = fused.map((part) => part?.[0]);
    if (kind === "call" || kind === "cast")
      return [{ kind: "formula", type, formula: formula!, args }, skeleton];
    return [{ kind, type, args: args as FormulaNode[] }, skeleton];
  }

  const [root, skeleton] = fuseInner(expression, false) ?? [];
  return root && { root, leaves, columns, skeleton: skeleton! };
}

function isNumber({ type }: Expression): boolean {
  return numberClassOf(type) !== undefined;
}

function formulaOf(node: Call | Cast, settings: Settings): Formula | undefined {
  if (node.kind === "cast") return castFormula(node.input.type, node.type, settings);
  return typeof node.callee === "string" ? bindScalar(node, settings).formula : undefined;
}

const ARGUMENTS = [/\b(x|hasX)\b/, /\b(y|hasY)\b/, /\b(z|hasZ)\b/];

function readsArgument({ local = "", value, guard = "" }: Formula, index: number): boolean {
  return ARGUMENTS[index]?.test(`${local} ${value} ${guard}`) ?? false;
}
