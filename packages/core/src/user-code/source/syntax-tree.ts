import type * as Acorn from "acorn";

export type SyntaxNode = Acorn.AnyNode;

/** Puts `text` in place of the source from `start` up to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Parses strict JavaScript, which may be cut out of a class or a function. Loads acorn. */
export function parseJavaScript(source: string): Acorn.Program {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { parse } = require("acorn") as typeof Acorn;
  return parse(source, {
    ecmaVersion: "latest",
    sourceType: "module",
    ranges: true,
    allowReturnOutsideFunction: true,
    allowSuperOutsideMethod: true,
    checkPrivateFields: false,
  });
}

/** Visits `node` and all below it, parents first. `visit` returns false to skip the children. */
export function walkSyntax(
  node: SyntaxNode,
  visit: (node: SyntaxNode, parent: SyntaxNode | undefined) => boolean,
  parent?: SyntaxNode,
): void {
  if (!visit(node, parent)) return;
  for (const child of syntaxChildren(node)) walkSyntax(child, visit, node);
}

export function syntaxChildren(node: SyntaxNode): SyntaxNode[] {
  const parts = Object.values(node).flat() as (SyntaxNode | null)[];
  return parts.filter((child): child is SyntaxNode => typeof child?.type === "string");
}

/** The name of a member or a property, unless it is known only at run time. */
export function keyName(key: SyntaxNode, computed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return !computed && key.type === "Identifier" ? key.name : undefined;
}

/** Applies edits that do not overlap. */
export function applyEdits(source: string, edits: readonly Edit[]): string {
  let [result, position] = ["", 0];
  for (const { start, end, text } of [...edits].sort(
    (a, b) => a.start - b.start || a.end - b.end,
  )) {
    result += source.slice(position, start) + text;
    position = end;
  }
  return result + source.slice(position);
}
