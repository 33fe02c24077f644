import { isNative, type Callable } from "../values/object-kind";
import { coverageCounterAt, isBookkeeping } from "./compiler-helpers";
import { scopedTree, thisBinder, type ScopedTree } from "./scoped-tree";
import { applyEdits, type Edit, type SyntaxNode } from "./syntax-tree";
import { UseTracer } from "./trace-uses";
import { directUses, type Use, type Uses } from "./use";

/** What the source of a class calls its base class, once it has been made ready to travel. */
export const BASE_CLASS = "__foldframeBase";

/** All that the source of a function or a class tells, whatever values it is run with. */
export interface FunctionFacts {
  readonly form: "arrow" | "function" | "method" | "class";
  /** An expression that makes it again: see `ScopedTree.text`. */
  readonly text: string;
  /** The name by which it can refer to itself. */
  readonly ownName: string | undefined;
  readonly ownNameUses: Uses;
  /** What it does with each variable that it does not declare. */
  readonly outer: ReadonlyMap<string, Uses>;
  /** `undefined` if it has no `this` or `super`, like any class. */
  readonly thisUses: Uses | undefined;
  readonly superUses: Uses | undefined;
}

/** Why a source never travels: the end of a sentence about it, and what to do. */
export interface Obstacle {
  readonly problem: string;
  readonly remedy?: string;
}

const known = new WeakMap<Callable, FunctionFacts | Obstacle>();

/** Parses `fn` the first time only. */
export function factsOf(fn: Callable): FunctionFacts | Obstacle {
  let facts = known.get(fn);
  if (!facts) known.set(fn, (facts = examine(fn)));
  return facts;
}

function examine(fn: Callable): FunctionFacts | Obstacle {
  if (isNative(fn)) {
    return {
      problem: "is a bound or built-in function, which has no source",
      remedy: "write it as a method or an arrow function",
    };
  }
  const tree = scopedTree(fn);
  if (!tree) return { problem: "is not valid in strict mode", remedy: "rewrite it" };
  for (const node of tree.parents.keys()) {
    const obstacle = isInStatic(tree, node) ? privateIn(node) : obstacleAt(tree, node);
    if (obstacle) return obstacle;
  }
  return gather(tree);
}

function gather(tree: ScopedTree): FunctionFacts | Obstacle {
  const { root } = tree;
  const tracer = new UseTracer(tree);
  const base = root.type === "ClassExpression" ? root.superClass : undefined;
  const edits: Edit[] = base ? [{ start: base.start, end: base.end, text: BASE_CLASS }] : [];
  for (const { start, end } of staticsOf(tree)) edits.push({ start, end, text: ";" });
  const outer = new Map<string, Use[]>();
  for (const reference of tree.references) {
    const { identifier, resolved } = reference;
    const { name, start } = identifier;
    if (name === "arguments") return { problem: "uses `arguments`", remedy: "name its parameters" };
    if (
      resolved ||
      isInStatic(tree, identifier) ||
      (base && start >= base.start && start < base.end)
    )
      continue;
    if (reference.isWrite()) {
      return {
        problem: `assigns to the outer variable \`${name}\``,
        remedy: "keep what changes in the state",
      };
    }
    const counter = coverageCounterAt(tree, identifier);
    if (counter) edits.push({ start: counter.start, end: counter.end, text: "0" });
    else outer.set(name, [...(outer.get(name) ?? []), ...tracer.usesOf(identifier)]);
  }
  const usesOfOwn = (type: "ThisExpression" | "Super") => {
    const nodes = [...tree.parents.keys()].filter(
      (node) =>
        node.type === type && !isInStatic(tree, node) && (thisBinder(tree, node) ?? root) === root,
    );
    return nodes.length > 0 ? nodes.flatMap((node) => tracer.usesOf(node)) : undefined;
  };
  const id = "id" in root && root.id?.type === "Identifier" ? root.id : undefined;
  return {
    form: formOf(tree),
    text: applyEdits(tree.text, edits),
    ownName: id?.name,
    ownNameUses: id ? directUses(tracer.variableUses(tree.variables.get(id)!)) : [],
    outer: new Map([...outer].map(([name, uses]) => [name, directUses(uses)])),
    thisUses: usesOfOwn("ThisExpression"),
    superUses: usesOfOwn("Super"),
  };
}

/** The static fields and blocks of a class. They have run already, and what they left travels as data. */
function staticsOf({ root }: ScopedTree): SyntaxNode[] {
  const members = root.type === "ClassExpression" ? root.body.body : [];
  return members.filter(
    (member) =>
      member.type === "StaticBlock" || (member.type === "PropertyDefinition" && member.static),
  );
}

function isInStatic(tree: ScopedTree, node: SyntaxNode): boolean {
  return staticsOf(tree).some(({ start, end }) => start <= node.start && node.end <= end);
}

function privateIn(node: SyntaxNode): Obstacle | undefined {
  return node.type === "PrivateIdentifier" ? STATIC_STATE : undefined;
}

function formOf({ root, isMethod }: ScopedTree): FunctionFacts["form"] {
  if (root.type === "ClassExpression") return "class";
  if (root.type === "ArrowFunctionExpression") return "arrow";
  return isMethod ? "method" : "function";
}

function obstacleAt(tree: ScopedTree, node: SyntaxNode): Obstacle | undefined {
  const isClass = tree.root.type === "ClassExpression";
  switch (node.type) {
    case "ImportExpression":
      return { problem: "uses `import()`" };
    case "MetaProperty":
      return { problem: `uses \`${node.meta.name}.${node.property.name}\`` };
    case "PrivateIdentifier":
      if (isClass) return undefined;
      return { problem: `uses the private \`#${node.name}\``, remedy: "drop the `#`" };
    case "StaticBlock":
      return node.body.every((statement) => isBookkeeping(tree, statement))
        ? undefined
        : STATIC_STATE;
    case "PropertyDefinition":
      return node.static ? STATIC_STATE : undefined;
    case "ThisExpression":
      return strayThis(tree, node);
    default:
      return undefined;
  }
}

export const STATIC_STATE: Obstacle = {
  problem: "has a static field that may change, which threads would not share",
  remedy: "move it out of the class",
};

/** A `this` that may be the global object in sloppy mode, or a class, which all calls share. */
function strayThis(tree: ScopedTree, node: SyntaxNode): Obstacle | undefined {
  const binder = thisBinder(tree, node);
  if (!binder || binder === tree.root || !binder.type.startsWith("Function")) return undefined;
  const holder = tree.parents.get(binder)!;
  const isMethod = holder.type === "MethodDefinition" ? !holder.static : holder.type === "Property";
  if (isMethod) return undefined;
  return { problem: "uses `this` in an inner or static function", remedy: "pass it what it needs" };
}
