import { parseJavaScript, walkSyntax, type SyntaxNode } from "../../codegen/syntax-tree";

/** The part of eslint-scope's model that we read. */
export interface Reference {
  readonly identifier: SyntaxNode & { type: "Identifier" };
  readonly resolved: Variable | null;
  isRead(): boolean;
  isWrite(): boolean;
}

export interface Variable {
  readonly name: string;
  readonly identifiers: readonly SyntaxNode[];
  readonly references: readonly Reference[];
}

interface EslintScope {
  analyze(
    program: SyntaxNode,
    options: object,
  ): { scopes: { variables: Variable[]; references: Reference[] }[] };
}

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

/** Parses what `Function.prototype.toString` gave, or fails with `undefined`. */
export function scopedTree(source: string): ScopedTree | undefined {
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
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const eslintScope = require("eslint-scope") as EslintScope;
  const { scopes } = eslintScope.analyze(program, { ecmaVersion: 2024, sourceType: "module" });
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

/** The name of a member or a property, unless it is known only at run time. */
export function keyName(key: SyntaxNode, computed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return !computed && key.type === "Identifier" ? key.name : undefined;
}

/** The function, field or static block that gives `this` its meaning at `node`. */
export function thisBinder(tree: ScopedTree, node: SyntaxNode): SyntaxNode | undefined {
  for (let child = node, parent; (parent = tree.parents.get(child)); child = parent) {
    if (/^(Function(Expression|Declaration)|StaticBlock)$/.test(parent.type)) return parent;
    if (parent.type === "PropertyDefinition" && parent.value === child) return parent;
  }
  return undefined;
}
