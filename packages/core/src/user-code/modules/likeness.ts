import { reachOf } from "../reach";
import { compilerHelper } from "../source/compiler-helpers";
import { outerPath, scopedTree, type ScopedTree } from "../source/scoped-tree";
import { keyName, type SyntaxNode } from "../source/syntax-tree";
import { entriesOf, objectsIn, primitiveText } from "../values/contents";
import { isObject, type Callable } from "../values/object-kind";

/**
 * What two loads of one module have in common, even if different compilers made them: the values that
 * the code can get at, and the constants and the arithmetic that are written in it.
 */
export interface Likeness {
  readonly data: readonly string[];
  readonly code: readonly string[];
  readonly functions: readonly Callable[];
}

/** `undefined` if not all that `root` reaches can be seen. */
export function likenessOf(root: unknown): Likeness | undefined {
  const { data, functions, isComplete } = reachOf(root);
  return isComplete
    ? { data: data.toSorted(), code: functions.flatMap(marksOf).sort(), functions }
    : undefined;
}

/** What `a` and `b` differ in, as the end of a sentence. */
export function differenceOf(a: Likeness, b: Likeness): string | undefined {
  const differ = (x: readonly string[], y: readonly string[]): boolean =>
    x.length !== y.length || x.some((part, i) => part !== y[i]);

  if (differ(a.data, b.data)) return "its fields, its combinators or the variables that it reads";
  return differ(a.code, b.code) ? "its code" : undefined;
}

/** The primitives in the fields of `root`, at any depth. No function is looked into. */
export function fieldDataOf(root: unknown): string {
  const parts = [...objectsIn(root)].flatMap((object) =>
    typeof object === "function" ? [] : entriesOf(object),
  );
  return parts
    .flatMap((part, i) =>
      i % 2 === 0 || isObject(part) || part === undefined ? [] : [primitiveText(part)],
    )
    .sort()
    .join();
}

const known = new WeakMap<Callable, readonly string[]>();

function marksOf(fn: Callable): readonly string[] {
  if (!known.has(fn)) {
    const tree = scopedTree(fn);
    known.set(
      fn,
      tree ? [...tree.parents.keys()].flatMap((node) => markAt(tree, node) ?? []) : [fn.name],
    );
  }
  return known.get(fn)!;
}

/** Compilers add tests of equality, and literals in `void 0`, in directives and for their helpers. */
function markAt(tree: ScopedTree, node: SyntaxNode): string | undefined {
  const parent = tree.parents.get(node)!;
  switch (node.type) {
    case "Literal": {
      const isAdded =
        (parent.type === "UnaryExpression" && parent.operator !== "-") ||
        parent.type === "ExpressionStatement" ||
        (parent.type === "SequenceExpression" && node.value === 0) ||
        (parent.type === "CallExpression" &&
          parent.callee.type === "Identifier" &&
          compilerHelper(parent.callee.name) &&
          parent.arguments[1] === node);
      return isAdded || node.value === null || isCounted(tree, node)
        ? undefined
        : String(node.value);
    }
    case "BinaryExpression":
      return /^[!=]==?$/.test(node.operator) && [node.left, node.right].some(isBlank)
        ? undefined
        : node.operator;
    case "AssignmentExpression":
      return /^[-+*/%]=$/.test(node.operator) ? node.operator[0] : undefined;
    case "UpdateExpression":
      return isCounted(tree, node) ? undefined : node.operator;
    case "MemberExpression":
      return outerPath(tree, node)?.[0] === "Math"
        ? keyName(node.property, node.computed)
        : undefined;
    default:
      return undefined;
  }
}

function isBlank(node: SyntaxNode): boolean {
  return node.type === "Literal"
    ? node.value === null
    : node.type === "UnaryExpression" || (node.type === "Identifier" && node.name === "undefined");
}

/** Whether `node` is part of a counter of a coverage tool. */
function isCounted({ parents, text }: ScopedTree, node: SyntaxNode): boolean {
  return text.startsWith("cov_", (node.type === "Literal" ? parents.get(node)! : node).start);
}
