import { isNative, sourceOf, type Callable } from "../values/object-kind";
import { scopesOf, type Reference, type Variable } from "./scopes";
import { keyName, parseJavaScript, walkSyntax, type SyntaxNode } from "./syntax-tree";

/** The syntax of one function or class, with its variables resolved. */
export interface ScopedTree {
  /** An expression. For a method or a getter, it is an object with the one method `method`. */
  readonly text: string;
  /** The function or the class. */
  readonly root: SyntaxNode;
  readonly isMethod: boolean;
  /** Every node, each with its parent. */
  readonly parents: ReadonlyMap<SyntaxNode, SyntaxNode>;
  readonly references: readonly Reference[];
  /** The local variable that an identifier declares or refers to. */
  readonly variables: ReadonlyMap<SyntaxNode, Variable>;
}

const trees = new WeakMap<Callable, ScopedTree | undefined>();

/** Parses `fn` the first time only. It has no tree if it is native, or not valid in strict mode. */
export function scopedTree(fn: Callable): ScopedTree | undefined {
  if (!trees.has(fn)) trees.set(fn, isNative(fn) ? undefined : parseSource(sourceOf(fn)));
  return trees.get(fn);
}

function parseSource(source: string): ScopedTree | undefined {
  const asExpression = parseExpression(`(${source})`);
  if (asExpression && /(Function|Class)Expression$/.test(asExpression.expression.type)) {
    return resolve(asExpression, asExpression.expression, false);
  }
  const method = methodIn(parseExpression(`({${source}})`));
  if (!method) return undefined;
  // The key goes, since a computed one is code, and a getter becomes a method like any other.
  const prefix = `${method.async ? "async " : ""}${method.generator ? "*" : ""}`;
  const renamed = parseExpression(`({${prefix}method${source.slice(method.start - 2)}})`)!;
  return resolve(renamed, methodIn(renamed)!, true);
}

interface Parsed {
  readonly text: string;
  readonly program: SyntaxNode;
  readonly expression: SyntaxNode;
}

function parseExpression(text: string): Parsed | undefined {
  try {
    const program = parseJavaScript(text);
    const [statement] = program.body;
    if (statement.type !== "ExpressionStatement") return undefined;
    return { text, program, expression: statement.expression };
  } catch {
    return undefined;
  }
}

function methodIn(parsed: Parsed | undefined) {
  if (parsed?.expression.type !== "ObjectExpression") return undefined;
  const [property] = parsed.expression.properties;
  const value = property?.type === "Property" ? property.value : undefined;
  return value?.type === "FunctionExpression" ? value : undefined;
}

function resolve({ text, program }: Parsed, root: SyntaxNode, isMethod: boolean): ScopedTree {
  const scopes = scopesOf(program);
  const parents = new Map<SyntaxNode, SyntaxNode>();
  walkSyntax(program, (node, parent) => {
    if (parent) parents.set(node, parent);
    return true;
  });
  const variables = new Map<SyntaxNode, Variable>();
  for (const variable of scopes.flatMap((scope) => scope.variables)) {
    for (const identifier of variable.identifiers) variables.set(identifier, variable);
    for (const { identifier } of variable.references) variables.set(identifier, variable);
  }
  const references = scopes.flatMap((scope) => scope.references);
  return { text, root, isMethod, parents, references, variables };
}

/** The function, field or static block that gives `this` its meaning at `node`. */
export function thisBinder(tree: ScopedTree, node: SyntaxNode): SyntaxNode | undefined {
  for (let child = node, parent; (parent = tree.parents.get(child)); child = parent) {
    if (/^(Function(Expression|Declaration)|StaticBlock)$/.test(parent.type)) return parent;
    if (parent.type === "PropertyDefinition" && parent.value === child) return parent;
  }
  return undefined;
}

/** `node` as a path such as `table.rows`, if it is one that starts at an outer variable, its own name or `this`. */
export function outerPath(tree: ScopedTree, node: SyntaxNode): string[] | undefined {
  if (node.type === "Identifier") {
    const declared = tree.variables.get(node)?.identifiers[0];
    return !tree.variables.has(node) || (declared && "id" in tree.root && declared === tree.root.id)
      ? [node.name]
      : undefined;
  }
  if (node.type === "ThisExpression") return ["this"];
  // Compilers call an imported function as `(0, module.name)(...)`.
  if (node.type === "SequenceExpression") return outerPath(tree, node.expressions.at(-1)!);
  if (node.type !== "MemberExpression") return undefined;
  const [path, name] = [outerPath(tree, node.object), keyName(node.property, node.computed)];
  return path && name !== undefined ? [...path, name] : undefined;
}
