// What compilers and coverage tools add to a function. Anything else that they add is an outer
// variable like any other, and keeps the function on the calling thread.
import type { ScopedTree } from "./scoped-tree";
import type { SyntaxNode } from "./syntax-tree";

function defineField(target: object, key: PropertyKey, value: unknown): object {
  const field = { value, enumerable: true, writable: true, configurable: true };
  return Object.defineProperty(target, key, field);
}

function spreadInto(target: object, ...sources: object[]): object {
  for (const source of sources) {
    Object.defineProperties(target, Object.getOwnPropertyDescriptors({ ...source }));
  }
  return target;
}

const HELPERS = new Map<string, unknown>(
  Object.entries({
    // esbuild, and so tsx
    __name: (fn: object, value: string) =>
      Object.defineProperty(fn, "name", { value, configurable: true }),
    __publicField: defineField,
    __spreadValues: spreadInto,
    __spreadProps: spreadInto,
    __pow: Math.pow,
    // swc and Babel
    _define_property: defineField,
    _defineProperty: defineField,
    _object_spread: spreadInto,
    _object_spread_props: spreadInto,
    _objectSpread: spreadInto,
    // TypeScript
    __assign: Object.assign,
  }),
);

/** Our version of the helper called `name`. A bundler numbers its copies, as in `__name2`. */
export function compilerHelper(name: string): unknown {
  return HELPERS.get(name.replace(/\d+$/, ""));
}

/** Whether `statement` is esbuild's `__name(this, "...")`, which names a class, or counts that. */
export function isBookkeeping({ text }: ScopedTree, { start, end }: SyntaxNode): boolean {
  return /^(__name\d*\(this, ?"[^"]*"\)|cov_[a-z\d]+\(\)\.s\[\d+\]\+\+);?$/.test(
    text.slice(start, end),
  );
}

/** Whether an outer variable is one that a compiler or a coverage tool has added. */
export function isCompilerNoise(
  tree: ScopedTree,
  identifier: SyntaxNode & { type: "Identifier" },
): boolean {
  return (
    compilerHelper(identifier.name) !== undefined ||
    coverageCounterAt(tree, identifier) !== undefined
  );
}

export function isHelper(callee: SyntaxNode, names: RegExp): boolean {
  return callee.type === "Identifier" && names.test(callee.name);
}

/** The whole of istanbul's `cov_x().s[3]++`, if `identifier` is its `cov_x`. */
export function coverageCounterAt(
  { parents }: ScopedTree,
  identifier: SyntaxNode,
): SyntaxNode | undefined {
  if (!isHelper(identifier, /^cov_[a-z\d]+$/)) return undefined;
  let node = parents.get(identifier)!;
  if (node.type !== "CallExpression" || node.arguments.length > 0) return undefined;
  const start = node.start;
  do node = parents.get(node)!;
  while (node.type === "MemberExpression" && node.start === start);
  if (node.type !== "UpdateExpression" || node.start !== start) return undefined;
  const parent = parents.get(node)!;
  const isDiscarded =
    parent.type === "ExpressionStatement" ||
    (parent.type === "SequenceExpression" && parent.expressions.at(-1) !== node);
  return isDiscarded ? node : undefined;
}
