import { sourceOf, type Callable } from "../values/object-kind";
import { isHelper } from "./compiler-helpers";
import { scopedTree, thisBinder, type ScopedTree } from "./scoped-tree";
import { keyName, type SyntaxNode } from "./syntax-tree";

const known = new WeakMap<Callable, readonly (readonly [name: string, source: string])[]>();

/** Whether `Class` gives its instances this arrow as the field `name`, so that its `this` is them. */
export function declaresArrowField(Class: Callable, name: string, arrow: Callable): boolean {
  if (!known.has(Class)) known.set(Class, arrowFields(Class));
  const source = sourceOf(arrow);
  return known.get(Class)!.some((field) => field[0] === name && field[1] === source);
}

function arrowFields(Class: Callable): [string, string][] {
  const tree = scopedTree(Class);
  if (!tree) return [];
  return [...tree.parents.keys()].flatMap((node): [string, string][] => {
    if (node.type !== "ArrowFunctionExpression" || !isInConstruction(tree, node)) return [];
    const name = fieldGiven(tree, node);
    return name === undefined ? [] : [[name, tree.text.slice(node.start, node.end)]];
  });
}

function isInConstruction(tree: ScopedTree, node: SyntaxNode): boolean {
  const binder = thisBinder(tree, node);
  if (!binder || binder === tree.root) return binder !== undefined;
  const member = binder.type === "PropertyDefinition" ? binder : tree.parents.get(binder)!;
  const constructs =
    member.type === "PropertyDefinition"
      ? !member.static
      : member.type === "MethodDefinition" && member.kind === "constructor";
  return constructs && tree.parents.get(tree.parents.get(member)!) === tree.root;
}

/** The field of `this` that is given `value`, in any of the ways that compilers write that. */
function fieldGiven(tree: ScopedTree, value: SyntaxNode): string | undefined {
  const parent = tree.parents.get(value)!;
  switch (parent.type) {
    case "PropertyDefinition":
      return keyName(parent.key, parent.computed);
    case "SequenceExpression":
      return parent.expressions.at(-1) === value ? fieldGiven(tree, parent) : undefined;
    case "AssignmentExpression": {
      const { left } = parent;
      const onThis = left.type === "MemberExpression" && left.object.type === "ThisExpression";
      return onThis ? keyName(left.property, left.computed) : undefined;
    }
    case "Property": {
      // TypeScript: Object.defineProperty(this, "name", { value })
      const isValue = keyName(parent.key, parent.computed) === "value";
      return isValue
        ? definedBy(tree, tree.parents.get(parent)!, /^Object\.defineProperty$/)
        : undefined;
    }
    case "CallExpression":
      if (isHelper(parent.callee, /^__name\d*$/)) return fieldGiven(tree, parent);
      return definedBy(tree, value, /^(__publicField|_define_property|_defineProperty)\d*$/);
    default:
      return undefined;
  }
}

/** The `name` in `definer(this, "name", last)`. */
function definedBy(tree: ScopedTree, last: SyntaxNode, definer: RegExp): string | undefined {
  const call = tree.parents.get(last)!;
  if (call.type !== "CallExpression" || call.arguments[2] !== last) return undefined;
  const [target, key] = call.arguments;
  const callee = tree.text.slice(call.callee.start, call.callee.end);
  return target.type === "ThisExpression" && definer.test(callee) ? keyName(key, true) : undefined;
}
