import {
  compilerHelper,
  keyName,
  outerValue,
  syntaxChildren,
  valueAtPath,
  type SyntaxNode,
} from "@foldframe/core/user-code";
import { Calls } from "./calls";
import { ANY_NAME, Cell, ELEMENTS } from "./cell";
import {
  INDEX,
  INPUT,
  isCounter,
  type Flowing,
  type Frame,
  type FunctionNode,
  type Node,
} from "./frame";

/** Follows values through the syntax of a user's functions. Syntax that is not named here exposes all in it. */
export class ValueFlow extends Calls {
  protected evaluate(node: SyntaxNode, frame: Frame): Flowing {
    const of = (child: SyntaxNode): Flowing => this.evaluate(child, frame);
    const either = (...nodes: SyntaxNode[]): Cell =>
      nodes.reduce((cell, child) => cell.join(this.cellOf(of(child))), new Cell());
    switch (node.type) {
      case "Identifier":
        return this.variable(node, frame);
      case "ThisExpression":
        return frame.isLate ? this.cellOf(frame.self).expose() : frame.self;
      case "Super":
        return this.callUnknown([frame.self]);
      case "Literal":
        return /^\d+$/.test(node.raw!) ? INDEX : new Cell();
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return { kind: "inner", node, frame };
      case "FunctionDeclaration":
      case "BreakStatement":
      case "ContinueStatement":
        return new Cell();
      case "ClassExpression":
      case "ClassDeclaration":
        return this.giveUp();
      case "ObjectExpression":
        return this.record(node, frame);
      case "ArrayExpression": {
        const array = new Cell("array");
        for (const item of node.elements) if (item) array.field(ELEMENTS).join(either(item));
        return array;
      }
      case "SpreadElement":
        return this.member(of(node.argument), ELEMENTS);
      case "MemberExpression":
        return this.member(of(node.object), this.keyOf(node.property, node.computed, frame, false));
      case "ChainExpression":
        return of(node.expression);
      case "SequenceExpression":
        return node.expressions.map(of).at(-1)!;
      case "ConditionalExpression":
        return (of(node.test), either(node.consequent, node.alternate));
      case "LogicalExpression":
        return either(node.left, node.right);
      case "AssignmentExpression": {
        const keeps = /^(\?\?|\|\||&&)=$/.test(node.operator);
        if (node.operator !== "=" && !keeps)
          [node.left, node.right].forEach((side) => either(side).expose());
        const value =
          node.operator === "="
            ? of(node.right)
            : keeps
              ? either(node.left, node.right)
              : new Cell();
        return (this.assign(node.left, value, frame), value);
      }
      case "UpdateExpression":
        either(node.argument).expose();
        return (this.assign(node.argument, new Cell(), frame), new Cell());
      case "VariableDeclarator":
        if (node.init) this.assign(node.id, of(node.init), frame);
        return new Cell();
      case "ForOfStatement": {
        const target =
          node.left.type === "VariableDeclaration" ? node.left.declarations[0].id : node.left;
        this.assign(target, this.member(of(node.right), ELEMENTS), frame);
        return of(node.body);
      }
      case "CatchClause":
        if (node.param) this.assign(node.param, new Cell().expose(), frame);
        return of(node.body);
      case "ReturnStatement":
        return frame.result.join(node.argument ? either(node.argument) : new Cell());
      case "CallExpression":
      case "NewExpression":
        return this.invoke(node, frame);
      default: {
        const values = syntaxChildren(node).map(of);
        if (onlyTests(node)) return new Cell();
        for (const value of values) this.cellOf(value).expose();
        return /^(Binary|Unary)Expression$|^Template/.test(node.type)
          ? new Cell()
          : this.callUnknown([]);
      }
    }
  }

  protected assign(target: SyntaxNode, value: Flowing, frame: Frame): void {
    switch (target.type) {
      case "Identifier": {
        const variable = frame.tree.variables.get(target);
        if (variable === undefined) return void this.callUnknown([value]);
        const [{ variables }] = frame.homeOf(variable);
        const writes = variable.references.filter((reference) => reference.isWrite());
        const isSetOnce = writes.every(
          ({ identifier }) => identifier === target && variable.identifiers[0] === target,
        );
        if (isSetOnce && !variables.has(variable)) variables.set(variable, value);
        else this.cellOf(this.variable(target, frame)).join(this.cellOf(value));
        return;
      }
      case "MemberExpression": {
        const owner = this.cellOf(this.evaluate(target.object, frame));
        const name = this.keyOf(target.property, target.computed, frame, true);
        if (this.classMember(owner, name)) this.callUnknown([owner, value]);
        this.acts ||= owner.isExposed;
        return void owner.field(name).join(this.cellOf(value));
      }
      case "AssignmentPattern": {
        const cell = new Cell()
          .join(this.cellOf(value))
          .join(this.cellOf(this.evaluate(target.right, frame)));
        return this.assign(target.left, cell, frame);
      }
      case "ArrayPattern":
        for (const item of target.elements)
          if (item) this.assign(item, this.member(value, ELEMENTS), frame);
        return;
      case "ObjectPattern":
        for (const part of target.properties) {
          if (part.type === "RestElement") this.assign(part, value, frame);
          else
            this.assign(
              part.value,
              this.member(value, this.keyOf(part.key, part.computed, frame, false)),
              frame,
            );
        }
        return;
      case "RestElement":
        return this.assign(target.argument, this.callUnknown([value]), frame);
      default:
        this.giveUp();
    }
  }

  private variable(node: Node<"Identifier">, frame: Frame): Flowing {
    const variable = frame.tree.variables.get(node);
    if (variable === undefined) {
      if (/^(undefined|NaN|Infinity)$/.test(node.name)) return new Cell();
      // With no inspector, a name is taken for the global's. No state is handed to it unseen.
      const found =
        outerValue(frame.fn, [node.name]) ??
        (/^(Math|Number)$/.test(node.name) && {
          value: Reflect.get(globalThis, node.name) as unknown,
        });
      return found ? { kind: "known", ...found } : new Cell().expose();
    }
    if (isCounter(frame.tree, variable)) return INDEX;
    const [declared] = variable.identifiers;
    const declaration = frame.tree.parents.get(declared)!;
    if (declaration === frame.tree.root && "id" in declaration && declaration.id === declared)
      return { kind: "known", value: frame.fn };
    if (declaration.type.startsWith("Function") && (declaration as FunctionNode).id === declared) {
      return variable.references.some((r) => r.isWrite())
        ? this.giveUp()
        : { kind: "inner", node: declaration as FunctionNode, frame };
    }
    const [{ variables }, isOver] = frame.homeOf(variable);
    if (!variables.has(variable)) variables.set(variable, new Cell());
    const value = variables.get(variable)!;
    return isOver && value.kind === "cell" ? value.expose() : value;
  }

  private member(owner: Flowing, name: string): Flowing {
    if (owner.kind === "input" || owner.kind === "index") return INPUT;
    if (owner.kind === "known") {
      const found =
        name === ELEMENTS || name === ANY_NAME ? undefined : valueAtPath(owner.value, [name]);
      return found
        ? { kind: "known", ...found, owner: owner.value as object }
        : new Cell().expose();
    }
    const cell = this.cellOf(owner);
    if (name === "length" && cell.facts.origins.has("array")) return new Cell();
    const member = this.classMember(cell, name);
    if (member === undefined) return cell.field(name);
    return member.get
      ? this.call({ kind: "known", value: member.get }, cell, [])
      : { kind: "known", value: member.value };
  }

  /** Writing by an index that may be negative or a fraction would add a field to an array. */
  private keyOf(key: SyntaxNode, computed: boolean, frame: Frame, isWritten: boolean): string {
    const name = keyName(key, computed);
    if (name !== undefined) return /^\d+$/.test(name) ? ELEMENTS : name;
    if (!computed) return ANY_NAME;
    const value = this.evaluate(key, frame);
    this.cellOf(value).expose();
    return isWritten && value.kind !== "index" ? ANY_NAME : ELEMENTS;
  }

  private record({ properties }: Node<"ObjectExpression">, frame: Frame): Cell {
    const record = new Cell("record");
    const names: string[] = [];
    for (const property of properties) {
      if (property.type === "SpreadElement")
        this.spread(record, this.evaluate(property.argument, frame));
      else {
        const name = this.keyOf(property.key, property.computed, frame, true);
        record.field(name).join(this.cellOf(this.evaluate(property.value, frame)));
        if (property.kind !== "init" || name === "__proto__") record.expose();
        names.push(name);
      }
    }
    if (properties[0]?.type !== "SpreadElement") record.facts.literals.push(names);
    return record;
  }

  private invoke(node: Node<"CallExpression" | "NewExpression">, frame: Frame): Flowing {
    const { callee } = node;
    const args = node.arguments.map((arg) => this.evaluate(arg, frame));
    if (node.arguments.some(({ type }) => type === "SpreadElement")) {
      const isMethod = callee.type === "MemberExpression";
      return this.callUnknown([this.evaluate(isMethod ? callee.object : callee, frame), ...args]);
    }
    if (callee.type === "Super") return this.constructBase(frame.fn, args, this.cellOf(frame.self));
    if (node.type === "NewExpression") return this.construct(this.evaluate(callee, frame), args);
    if (
      callee.type === "Identifier" &&
      !frame.tree.variables.has(callee) &&
      compilerHelper(callee.name)
    ) {
      if (callee.name.startsWith("__name")) return args[0];
      if (/spread|assign/i.test(callee.name)) return this.assignAll(args);
      if (/field|property/i.test(callee.name)) {
        const field = this.cellOf(args[0]).field(keyName(node.arguments[1], true) ?? ANY_NAME);
        return field.join(this.cellOf(args[2] ?? new Cell()));
      }
    }
    if (callee.type !== "MemberExpression") {
      if (callee.type === "ChainExpression") return this.giveUp();
      return this.call(this.evaluate(callee, frame), new Cell().expose(), args);
    }
    const self = this.evaluate(callee.object, frame);
    const name = this.keyOf(callee.property, callee.computed, frame, false);
    return this.callOnList(self, name, args) ?? this.call(this.member(self, name), self, args);
  }
}

/** Whether `node` gives no value of its children, and asks of them at most if they are there. */
function onlyTests(node: SyntaxNode): boolean {
  if (node.type === "UnaryExpression") return /^(!|typeof|void)$/.test(node.operator);
  if (node.type === "BinaryExpression") {
    const isBlank = (side: SyntaxNode): boolean =>
      side.type === "Literal" || (side.type === "Identifier" && side.name === "undefined");
    return /^[!=]==$/.test(node.operator) ? [node.left, node.right].some(isBlank) : false;
  }
  return /^(Block|Expression|If|For|While|DoWhile|Try|Empty)Statement$|^VariableDeclaration$/.test(
    node.type,
  );
}
