import type { Callable, ScopedTree, SyntaxNode, Variable } from "@foldframe/core/user-code";
import { Cell } from "./cell";

export type Node<Type> = Extract<SyntaxNode, { type: Type }>;
export type FunctionNode = Node<
  "FunctionExpression" | "ArrowFunctionExpression" | "FunctionDeclaration"
>;

/** What an expression may give. */
export type Flowing =
  | Cell
  /** Something that exists before the query, such as a helper. `owner` has it as a member. */
  | { readonly kind: "known"; readonly value: unknown; readonly owner?: object }
  /** A function that is written inside another. */
  | { readonly kind: "inner"; readonly node: FunctionNode; readonly frame: Frame }
  /** A row or a part of one, or a whole number that is not negative. */
  | { readonly kind: "input" | "index" };

export const INPUT: Flowing = { kind: "input" };
export const INDEX: Flowing = { kind: "index" };

/** One call of a function. */
export class Frame {
  readonly variables = new Map<Variable, Flowing>();
  readonly result = new Cell();

  constructor(
    readonly fn: Callable,
    readonly tree: ScopedTree,
    readonly node: SyntaxNode,
    readonly self: Flowing,
    readonly outer?: Frame,
    /** Unknown code makes the call, perhaps after the aggregate's method has returned. */
    readonly isLate = false,
  ) {}

  /** The call to which `variable` belongs, and whether that may be over by now. */
  homeOf(variable: Variable): [home: Frame, isOver: boolean] {
    const [declared] = variable.identifiers;
    const isOwn = this.node.start <= declared.start && declared.end <= this.node.end;
    if (isOwn || !this.outer) return [this, false];
    const [home, isOver] = this.outer.homeOf(variable);
    return [home, isOver || this.isLate];
  }
}

/** Whether `variable` is declared as a whole number that is not negative, and only ever goes up by one. */
export function isCounter({ parents }: ScopedTree, { references, identifiers }: Variable): boolean {
  return (
    parents.get(identifiers[0])!.type === "VariableDeclarator" &&
    references.every(({ identifier }, i) => {
      const parent = parents.get(identifier)!;
      if (!references[i].isWrite()) return true;
      if (parent.type === "UpdateExpression") return parent.operator === "++";
      return (
        parent.type === "VariableDeclarator" &&
        parent.init?.type === "Literal" &&
        /^\d+$/.test(parent.init.raw!)
      );
    })
  );
}
