import { parseJavaScript, walkSyntax } from "../source/syntax-tree";
import { classOfPrototype, isNative, sourceOf } from "./object-kind";

/** What compilers turn the declaration of a `#private` field into. */
const LOWERED =
  /(?:__privateAdd|_class_?private_?\w+_?init\w*)\(this, ?(\w+)|\b(_\w+)\.(?:set\(this,|add\(this\))/gi;

/** A `#private` member, under the name that the source of its class uses. */
export interface PrivateField {
  readonly name: string;
  /** Nothing is written to it after construction, and it starts as a method or a literal. */
  readonly isFixed: boolean;
}

const known = new WeakMap<object, readonly PrivateField[]>();

/** The `#private` members of the instances that have this prototype. */
export function privateFieldsOf(prototype: object | null): readonly PrivateField[] {
  if (prototype === null) return [];
  if (!known.has(prototype)) {
    const Class = classOfPrototype(prototype);
    const own = Class && !isNative(Class) ? declaredIn(sourceOf(Class)) : [];
    known.set(prototype, [
      ...own,
      ...privateFieldsOf(Object.getPrototypeOf(prototype) as object | null),
    ]);
  }
  return known.get(prototype)!;
}

function declaredIn(source: string): PrivateField[] {
  const fields = [...source.matchAll(LOWERED)].map(([, a, b]) => ({
    name: a ?? b,
    isFixed: false,
  }));
  if (!source.startsWith("class") || !source.includes("#")) return fields;
  const written = new Set<string>();
  walkSyntax(parseJavaScript(`(${source})`), (node, parent) => {
    const isMember = node.type === "PropertyDefinition" || node.type === "MethodDefinition";
    if (isMember && !node.static && node.key.type === "PrivateIdentifier") {
      fields.push({
        name: `#${node.key.name}`,
        isFixed: node.type === "MethodDefinition" || node.value?.type === "Literal",
      });
    } else if (node.type === "MemberExpression" && node.property.type === "PrivateIdentifier") {
      const isRead =
        parent!.type === "AssignmentExpression"
          ? parent.right === node
          : /^(Binary|Call|Member|Return|Conditional)/.test(parent!.type);
      if (!isRead) written.add(`#${node.property.name}`);
    }
    return true;
  });
  return fields.map(({ name, isFixed }) => ({ name, isFixed: isFixed && !written.has(name) }));
}
