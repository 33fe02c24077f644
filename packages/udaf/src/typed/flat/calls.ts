import { isRecord } from "@foldframe/core/data";
import {
  classesOf,
  declaresArrowField,
  findMember,
  isNative,
  isObject,
  isPlainData,
  keyName,
  scopedTree,
  sourceOf,
  type Callable,
  type Member,
  type ScopedTree,
  type SyntaxNode,
} from "@foldframe/core/user-code";
import { ANY_NAME, Cell, ELEMENTS } from "./cell";
import { Frame, INDEX, INPUT, type Flowing, type FunctionNode, type Node } from "./frame";

/** Longer functions and deeper calls are not followed: V8 would not inline them either. */
const MOST_SOURCE = 4000;
const MOST_DEPTH = 8;
const MOST_CALLS = 400;

/** Follows values into and out of calls. What goes into a call that it cannot follow is exposed. */
export abstract class Calls {
  /** Whether the code may do more than compute its result. */
  acts = false;
  /** The cells on which a method was looked up by their origin, which must stay their only one. */
  private readonly dispatched: Cell[] = [];
  private depth = 0;
  private calls = 0;
  private gaveUp = false;

  protected abstract evaluate(node: SyntaxNode, frame: Frame): Flowing;
  protected abstract assign(target: SyntaxNode, value: Flowing, frame: Frame): void;

  /** False if some code was not understood, or a method that was followed may not be the one that runs. */
  get isSure(): boolean {
    return (
      !this.gaveUp &&
      this.dispatched.every(
        (cell) =>
          cell.facts.origins.size === 1 && (!cell.isExposed || cell.facts.origins.has("array")),
      )
    );
  }

  cellOf(value: Flowing): Cell {
    if (value.kind === "cell") return value;
    if (value.kind === "inner") this.cellOf(this.enter(value, [], true)).expose();
    const isPrimitive =
      value.kind === "index" || (value.kind === "known" && !isObject(value.value));
    return isPrimitive ? new Cell() : new Cell().expose();
  }

  call(callee: Flowing, self: Flowing, args: readonly Flowing[]): Flowing {
    if (callee.kind === "inner") return this.enter(callee, args, false);
    const fn =
      callee.kind === "known" && typeof callee.value === "function"
        ? (callee.value as Callable)
        : undefined;
    if (fn && isNative(fn)) return this.callBuiltIn(fn, args);
    const tree = fn && this.followable(fn);
    if (!tree || !("params" in tree.root)) return this.callUnknown([callee, self, ...args]);
    if (tree.root.type === "ArrowFunctionExpression")
      self = this.selfOfArrow(callee as Flowing & { kind: "known" });
    return this.run(new Frame(fn, tree, tree.root, self), args);
  }

  /** The member `name` of the class of `cell`, if it has one. */
  protected classMember(cell: Cell, name: string): Member | undefined {
    const [origin] = cell.facts.origins;
    const member = typeof origin === "object" ? findMember(origin, name) : undefined;
    if (member) this.dispatched.push(cell);
    return member;
  }

  protected construct(callee: Flowing, args: readonly Flowing[], made?: Cell): Flowing {
    const Class =
      callee.kind === "known" && typeof callee.value === "function"
        ? (callee.value as Callable)
        : undefined;
    if (Class && isNative(Class) && !made) return this.callBuiltIn(Class, args);
    const tree = Class && this.followable(Class);
    if (!tree || !isObject(Class.prototype)) return this.callUnknown(made ? [made, ...args] : args);
    const self = made ?? new Cell(Class.prototype);
    const { root } = tree;
    const members = root.type === "ClassExpression" ? root.body.body : [];
    for (const member of members) {
      if (member.type !== "PropertyDefinition" || member.static) continue;
      const value = member.value
        ? this.evaluate(member.value, new Frame(Class, tree, member, self))
        : new Cell();
      self.field(keyName(member.key, member.computed) ?? ANY_NAME).join(this.cellOf(value));
    }
    const own = members.find(
      (member): member is Node<"MethodDefinition"> =>
        "kind" in member && member.kind === "constructor",
    );
    const body = root.type === "ClassExpression" ? own?.value : root;
    if (body) self.join(this.cellOf(this.run(new Frame(Class, tree, body, self), args)));
    else if ((root as Node<"ClassExpression">).superClass) this.constructBase(Class, args, self);
    return self;
  }

  protected constructBase(Class: Callable, args: readonly Flowing[], self: Cell): Flowing {
    return this.construct({ kind: "known", value: Object.getPrototypeOf(Class) }, args, self);
  }

  /** The methods of an array that call back at once, or make another array. */
  protected callOnList(list: Flowing, name: string, args: readonly Flowing[]): Flowing | undefined {
    const isData = list.kind === "input" || (list.kind === "known" && Array.isArray(list.value));
    if (!isData && !(list.kind === "cell" && list.facts.origins.has("array"))) return undefined;
    if (list.kind === "cell") this.dispatched.push(list);
    const element =
      list.kind === "cell"
        ? list.field(ELEMENTS)
        : list.kind === "input"
          ? INPUT
          : new Cell().expose();
    const arrayOf = (item: Flowing): Cell => {
      const array = new Cell("array");
      array.field(ELEMENTS).join(this.cellOf(item));
      return array;
    };
    const back = (...given: Flowing[]): Flowing =>
      this.call(args[0], new Cell().expose(), [...given, element, INDEX, list]);
    if (name === "slice") return arrayOf(element);
    if (args.length === 0) return undefined;
    if (name === "fill" && list.kind === "cell") return list.join(arrayOf(args[0]));
    if (name === "reduce") {
      const total = new Cell().join(this.cellOf(args[1] ?? element));
      return total.join(this.cellOf(back(total)));
    }
    if (args.length > 1) return undefined;
    if (name === "map") return arrayOf(back());
    return /^(forEach|some|every|findIndex)$/.test(name) ? (back(), new Cell()) : undefined;
  }

  protected giveUp(): Cell {
    this.gaveUp = true;
    return this.callUnknown([]);
  }

  protected callUnknown(given: readonly Flowing[]): Cell {
    this.acts = true;
    for (const value of given) this.cellOf(value).expose();
    return new Cell().expose();
  }

  /** Gives `target` the fields of `source`. */
  protected spread(target: Cell, source: Flowing): Cell {
    if (source.kind !== "known" || !isRecord(source.value) || !isPlainData(source.value))
      return target.join(this.cellOf(source));
    for (const [name, value] of Object.entries(source.value))
      target.field(name).join(this.cellOf({ kind: "known", value }));
    target.facts.literals.push(Object.keys(source.value));
    return target;
  }

  protected assignAll([target = new Cell(), ...sources]: readonly Flowing[]): Cell {
    return sources.reduce<Cell>((cell, source) => this.spread(cell, source), this.cellOf(target));
  }

  private callBuiltIn(fn: Callable, args: readonly Flowing[]): Flowing {
    if (fn === Object.assign) return this.assignAll(args);
    if (fn === Array.from && args.length === 2) {
      this.cellOf(args[0]).expose();
      const array = new Cell("array");
      array
        .field(ELEMENTS)
        .join(this.cellOf(this.call(args[1], new Cell().expose(), [INPUT, INDEX])));
      return array;
    }
    const owners: object[] = [Math, Number];
    const computes =
      fn !== Math.random && owners.some((owner) => Reflect.get(owner, fn.name) === fn);
    if (!computes && fn !== (Array as unknown)) return this.callUnknown(args);
    const made = new Cell(computes ? undefined : "array");
    for (const arg of args) made.field(ELEMENTS).join(this.cellOf(arg).expose());
    return computes ? new Cell() : made;
  }

  /** An arrow's `this` is sure only where it is a field of a class. */
  private selfOfArrow({ value, owner }: Flowing & { kind: "known" }): Flowing {
    const isField =
      owner &&
      Object.keys(owner).some(
        (name) =>
          findMember(owner, name)!.value === value &&
          classesOf(owner).some((Class) => declaresArrowField(Class, name, value as Callable)),
      );
    return isField ? { kind: "known", value: owner } : new Cell().expose();
  }

  private followable(fn: Callable): ScopedTree | undefined {
    const source = sourceOf(fn);
    return source.length > MOST_SOURCE || /\b(arguments|eval)\b/.test(source)
      ? undefined
      : scopedTree(fn);
  }

  private enter(
    { node, frame }: Flowing & { kind: "inner" },
    args: readonly Flowing[],
    isLate: boolean,
  ): Flowing {
    const isArrow = node.type === "ArrowFunctionExpression";
    const self = !isArrow ? new Cell().expose() : frame.self;
    const given = isLate ? node.params.map(() => new Cell().expose()) : args;
    return this.run(new Frame(frame.fn, frame.tree, node, self, frame, isLate), given);
  }

  private run(frame: Frame, args: readonly Flowing[]): Flowing {
    const { params, body, async, generator } = frame.node as FunctionNode;
    if (async || generator || this.depth === MOST_DEPTH || ++this.calls > MOST_CALLS) {
      // An inner function that is not followed could do anything to the variables around it.
      if (frame.outer) this.giveUp();
      return this.callUnknown([frame.self, ...args]);
    }
    this.depth++;
    params.forEach((param, i) => {
      const value = param.type === "RestElement" ? this.callUnknown(args.slice(i)) : args[i];
      this.assign(param, value ?? new Cell(), frame);
    });
    const last = this.evaluate(body, frame);
    this.depth--;
    return body.type === "BlockStatement" ? frame.result : last;
  }
}
