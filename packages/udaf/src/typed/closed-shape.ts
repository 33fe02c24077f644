import { keyName, parseJavaScript, walkSyntax, type SyntaxNode } from "@foldframe/core/user-code";
import type { Structure } from "./structure";

// A flat state is made anew for each call and taken apart after it. A function cannot tell, if its
// source shows that it only uses the state's known fields, and returns it or a literal like it.

type Fields = Exclude<Structure, { kind: "leaf" }>;
type FunctionNode = SyntaxNode & { type: "FunctionExpression" | "ArrowFunctionExpression" };

/** Whether `zero` only ever writes out a fresh literal, with nothing in it that could vary or act. */
export function isLiteralZero(zero: object, structure: Structure): boolean {
  const fn = parsed(zero);
  let acts = false;
  if (fn === undefined) return false;
  walkSyntax(
    fn.body,
    ({ type }) => !(acts ||= /^(Call|New|Update|Assignment|TaggedTemplate)Expression$/.test(type)),
  );
  return (
    !acts &&
    (structure.kind === "leaf" || resultsOf(fn).every((result) => isLiteral(result, structure, [])))
  );
}

/** Whether the first `states` parameters of `code` never leave it, and its results have their shape. */
export function keepsShape(code: object, states: number, structure: Structure): boolean {
  // A number has no identity and no hidden fields, and its type is checked on every row.
  if (structure.kind === "leaf") return true;
  const fn = parsed(code);
  if (fn === undefined) return false;
  const given = fn.params.slice(0, states);
  if (!given.every((param) => param.type === "Identifier" || picksFields(param, structure)))
    return false;
  const names = given.flatMap((param) => (param.type === "Identifier" ? [param.name] : []));
  const results = resultsOf(fn);
  const isState = (node: SyntaxNode): boolean =>
    node.type === "Identifier" && names.includes(node.name);
  if (!results.every((result) => isState(result) || isLiteral(result, structure, names)))
    return false;

  const harmless = new Set<SyntaxNode>([
    ...given,
    ...results.flatMap((result) => [result, ...spreadsIn(result)]),
  ]);
  let escapes = false;
  const visit = (node: SyntaxNode, parent: SyntaxNode | undefined, nested: boolean): boolean => {
    if (node !== fn && isFunction(node) && !nested) {
      walkSyntax(node, (inner, outer) => visit(inner, outer, true));
      return false;
    }
    if (node.type === "MemberExpression") {
      const known = namesOf(structure).includes(keyName(node.property, node.computed)!);
      if (known && !nested && !isCalledOrDeleted(node, parent)) harmless.add(node.object);
      if (!node.computed) harmless.add(node.property);
    } else if (node.type === "Property" && !node.computed && !node.shorthand)
      harmless.add(node.key);
    else if (
      node.type === "VariableDeclarator" &&
      node.init &&
      !nested &&
      picksFields(node.id, structure)
    )
      harmless.add(node.init);
    else if (node.type === "Identifier" && !harmless.has(node))
      escapes ||= [...names, "arguments", "eval"].includes(node.name);
    return true;
  };
  walkSyntax(fn, (node, parent) => visit(node, parent, false));
  return !escapes;
}

function parsed(code: object): FunctionNode | undefined {
  const source = Function.prototype.toString.call(code);
  for (const text of [`(${source})`, `({${source}})`]) {
    try {
      let found: FunctionNode | undefined;
      walkSyntax(
        parseJavaScript(text),
        (node) => !(found ??= isFunction(node) ? (node as FunctionNode) : undefined),
      );
      return found && !found.async && !found.generator ? found : undefined;
    } catch {
      // A method parses only inside an object, and a native or bound function not at all.
    }
  }
  return undefined;
}

function isFunction({ type }: SyntaxNode): boolean {
  return /^(Arrow)?Function(Expression|Declaration)$|^Class/.test(type);
}

/** The expressions that `fn` may return. */
function resultsOf(fn: FunctionNode): SyntaxNode[] {
  const branches = (node: SyntaxNode): SyntaxNode[] => {
    if (node.type === "ConditionalExpression")
      return [node.consequent, node.alternate].flatMap(branches);
    return node.type === "SequenceExpression"
      ? branches(node.expressions[node.expressions.length - 1])
      : [node];
  };
  if (fn.body.type !== "BlockStatement") return branches(fn.body);
  const results: SyntaxNode[] = [];
  walkSyntax(fn.body, (node) => {
    if (node.type === "ReturnStatement") results.push(...branches(node.argument ?? node));
    return !isFunction(node);
  });
  return results;
}

function namesOf(structure: Fields): readonly string[] {
  return structure.kind === "tuple" ? structure.parts.map((_, i) => String(i)) : structure.names;
}

/** Whether `node` makes the fields of `structure` in their order, perhaps by spreading a state first. */
function isLiteral(node: SyntaxNode, structure: Fields, states: readonly string[]): boolean {
  const names = namesOf(structure);
  if (structure.kind === "tuple") {
    return (
      node.type === "ArrayExpression" &&
      node.elements.length === names.length &&
      node.elements.every((item) => item && item.type !== "SpreadElement")
    );
  }
  if (node.type !== "ObjectExpression") return false;
  const [spread] = spreadsIn(node);
  const copies = spread?.type === "Identifier" && states.includes(spread.name);
  const keys = node.properties
    .slice(Number(copies))
    .map((p) =>
      p.type === "Property" && p.kind === "init" ? keyName(p.key, p.computed) : undefined,
    );
  return copies
    ? keys.every((key) => names.includes(key!))
    : keys.length === names.length && keys.every((key, i) => key === names[i]);
}

/** What an object literal spreads before its first field. */
function spreadsIn(node: SyntaxNode): SyntaxNode[] {
  const first = node.type === "ObjectExpression" ? node.properties[0] : undefined;
  return first?.type === "SpreadElement" ? [first.argument] : [];
}

function picksFields(pattern: SyntaxNode, structure: Fields): boolean {
  if (pattern.type === "ArrayPattern")
    return (
      structure.kind === "tuple" && pattern.elements.every((item) => item?.type !== "RestElement")
    );
  return (
    pattern.type === "ObjectPattern" &&
    pattern.properties.every(
      (p) => p.type === "Property" && namesOf(structure).includes(keyName(p.key, p.computed)!),
    )
  );
}

function isCalledOrDeleted(member: SyntaxNode, parent: SyntaxNode | undefined): boolean {
  if (parent?.type === "CallExpression") return parent.callee === member;
  return (
    parent?.type === "TaggedTemplateExpression" ||
    parent?.type === "ChainExpression" ||
    (parent?.type === "UnaryExpression" && parent.operator === "delete")
  );
}
