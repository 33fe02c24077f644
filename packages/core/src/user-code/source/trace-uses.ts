import { outerPath, type ScopedTree } from "./scoped-tree";
import type { Variable } from "./scopes";
import { keyName, type SyntaxNode } from "./syntax-tree";
import { COERCE, ESCAPE, type Use, type Uses } from "./use";

type Of<Type> = Extract<SyntaxNode, { type: Type }>;

const KEYS: Uses = [{ kind: "keys", then: [] }];
const EACH_ESCAPES: Uses = [{ kind: "iterate", then: ESCAPE }];
const FIELDS_ESCAPE: Uses = [{ kind: "values", then: EACH_ESCAPES }];

/**
 * Follows a value through the syntax of one function. It ignores the order of statements: a
 * variable that is ever given the value counts as the value wherever it is read.
 */
export class UseTracer {
  private readonly aliases = new Map<Variable, Uses>();

  constructor(private readonly tree: ScopedTree) {}

  /** What is done with the value of the expression `node`. Syntax not named here is an escape. */
  usesOf(node: SyntaxNode): Uses {
    const parent = this.tree.parents.get(node)!;
    switch (parent.type) {
      case "MemberExpression":
        return parent.object === node ? [this.memberUse(parent)] : COERCE;
      case "CallExpression":
      case "NewExpression":
        if (parent.callee !== node) return this.argumentUses(parent, node);
        return [{ kind: parent.type === "CallExpression" ? "call" : "construct" }];
      case "ChainExpression":
      case "LogicalExpression":
        return this.usesOf(parent);
      case "ConditionalExpression":
        return parent.test === node ? [] : this.usesOf(parent);
      case "SequenceExpression":
        return parent.expressions.at(-1) === node ? this.usesOf(parent) : [];
      case "VariableDeclarator":
        return this.patternUses(parent.id);
      case "AssignmentPattern":
        return this.patternUses(parent.left);
      case "AssignmentExpression":
        if (!["=", "??=", "||=", "&&="].includes(parent.operator)) return COERCE;
        return [...this.patternUses(parent.left), ...this.usesOf(parent)];
      case "ForOfStatement":
        return parent.await ? ESCAPE : [{ kind: "iterate", then: this.patternUses(parent.left) }];
      case "ForInStatement":
        return KEYS;
      case "SpreadElement":
        return this.spreadUses(this.tree.parents.get(parent)!);
      case "BinaryExpression":
        return operandUses(parent, node);
      case "UnaryExpression":
        return ["typeof", "!", "void"].includes(parent.operator) ? [] : COERCE;
      case "UpdateExpression":
        return COERCE;
      case "TemplateLiteral":
        return this.parentType(parent) === "TaggedTemplateExpression" ? ESCAPE : COERCE;
      case "ReturnStatement":
      case "ArrowFunctionExpression":
      case "Property":
      case "ArrayExpression":
        return this.isResult(node) ? [{ kind: "escape", isResult: true }] : ESCAPE;
      case "ExpressionStatement":
      case "IfStatement":
      case "WhileStatement":
      case "DoWhileStatement":
      case "ForStatement":
      case "SwitchStatement":
      case "SwitchCase":
        return [];
      default:
        return ESCAPE;
    }
  }

  private spreadUses(into: SyntaxNode): Uses {
    if (into.type === "ObjectExpression") return FIELDS_ESCAPE;
    return into.type === "ArrayExpression" ? this.copiedTo(into) : EACH_ESCAPES;
  }

  private copiedTo(array: SyntaxNode): Uses {
    return [{ kind: "iterate", then: ESCAPE, copy: this.usesOf(array) }];
  }

  /** Whether the function itself returns `node`, perhaps inside a literal. */
  private isResult(node: SyntaxNode): boolean {
    const { parents, root } = this.tree;
    let parent = parents.get(node)!;
    while (/^(Property|(Object|Array|Conditional)Expression)$/.test(parent.type))
      parent = parents.get(parent)!;
    if (parent.type !== "ReturnStatement") return parent === root;
    while (!parent.type.includes("Function")) parent = parents.get(parent)!;
    return parent === root;
  }

  private parentType(node: SyntaxNode): string {
    return this.tree.parents.get(node)!.type;
  }

  private memberUse(member: Of<"MemberExpression">): Use {
    const name = keyName(member.property, member.computed);
    if (this.isWritten(member)) return { kind: "write", name };
    const parent = this.tree.parents.get(member)!;
    if (parent.type !== "CallExpression" || parent.callee !== member) {
      return { kind: "member", name, then: this.usesOf(member) };
    }
    const callback = this.callbackUses(parent.arguments[0]);
    const isSpread = parent.arguments.some((argument) => argument.type === "SpreadElement");
    const argumentCount = isSpread ? 0 : parent.arguments.length;
    return { kind: "method", name, callback, argumentCount, then: this.usesOf(parent) };
  }

  private isWritten(node: SyntaxNode): boolean {
    const parent = this.tree.parents.get(node)!;
    switch (parent.type) {
      case "AssignmentExpression":
      case "AssignmentPattern":
      case "ForInStatement":
      case "ForOfStatement":
        return parent.left === node;
      case "UpdateExpression":
      case "ArrayPattern":
      case "RestElement":
        return true;
      case "UnaryExpression":
        return parent.operator === "delete";
      case "Property":
        return parent.value === node && this.parentType(parent) === "ObjectPattern";
      case "ChainExpression":
        return this.isWritten(parent);
      default:
        return false;
    }
  }

  private callbackUses(node: SyntaxNode | undefined): Uses[] | undefined {
    if (node === undefined) return [];
    const isInline =
      node.type === "ArrowFunctionExpression" || (node.type === "FunctionExpression" && !node.id);
    if (!isInline || node.params.some((param) => param.type === "RestElement")) return undefined;
    return node.params.map((param) => this.patternUses(param));
  }

  /** A few built-in functions are known only to read their first argument. */
  private argumentUses(call: Of<"CallExpression" | "NewExpression">, node: SyntaxNode): Uses {
    const callee = outerPath(this.tree, call.callee);
    const index = call.arguments.findIndex(
      (given) => given === node || given.type === "SpreadElement",
    );
    if (callee === undefined || call.arguments[index] !== node) return ESCAPE;
    const name = index === 0 ? callee.join(".") : "";
    if (name === "Array.isArray") return [];
    if (name === "Object.hasOwn") return KEYS;
    if (name === "String" || name === "Number" || callee[0] === "Math") return COERCE;
    if (name === "JSON.stringify" && call.arguments.length === 1) return COERCE;
    if (name === "Array.from") {
      if (call.arguments.length === 1) return this.copiedTo(call);
      const callback = this.callbackUses(call.arguments[1]);
      if (callback) return [{ kind: "iterate", then: callback[0] ?? [] }];
    }
    if (/^(Map|Set|Array\.from|(Big)?(Int|Uint|Float)\d+Array(\.from)?)$/.test(name))
      return EACH_ESCAPES;
    const kind = (["keys", "values", "entries"] as const).find((k) => name === `Object.${k}`);
    if (kind) return [{ kind, then: this.usesOf(call) }];
    return call.type === "NewExpression" || callee[0] === "this"
      ? ESCAPE
      : [{ kind: "argument", callee, index }];
  }

  /** What is done with a value that is assigned to `target`. */
  patternUses(target: SyntaxNode): Uses {
    switch (target.type) {
      case "Identifier": {
        const variable = this.tree.variables.get(target);
        return variable ? this.variableUses(variable) : ESCAPE;
      }
      case "VariableDeclaration":
        return this.patternUses(target.declarations[0].id);
      case "AssignmentPattern":
        return this.patternUses(target.left);
      case "ArrayPattern": {
        const then = target.elements.flatMap((item) => (item ? this.patternUses(item) : []));
        return [{ kind: "iterate", then }];
      }
      case "ObjectPattern":
        return target.properties.flatMap((property): Uses => {
          if (property.type === "RestElement") return FIELDS_ESCAPE;
          const name = keyName(property.key, property.computed);
          return [{ kind: "member", name, then: this.patternUses(property.value) }];
        });
      default:
        return ESCAPE;
    }
  }

  variableUses(variable: Variable): Uses {
    let uses = this.aliases.get(variable);
    if (!uses) {
      const then: Use[] = [];
      this.aliases.set(variable, (uses = [{ kind: "alias", then }]));
      for (const reference of variable.references) {
        if (reference.isRead()) then.push(...this.usesOf(reference.identifier));
      }
    }
    return uses;
  }
}

function operandUses({ operator, left, right }: Of<"BinaryExpression">, node: SyntaxNode): Uses {
  if (operator === "===" || operator === "!==") return [];
  if (operator === "in" && node === right) return KEYS;
  if (operator === "instanceof" && node === right) return [{ kind: "construct" }];
  const withNull = [left, right].some((side) => side.type === "Literal" && side.raw === "null");
  return withNull && (operator === "==" || operator === "!=") ? [] : COERCE;
}
