import { describeValue, FoldframeError } from "../../base";
import { isObject, lineageOf, type ObjectKind } from "./object-kind";
import { privateFieldsOf } from "./private-fields";

type Fields = Record<PropertyKey, unknown>;
type Maker = new (...args: unknown[]) => object;

/** What a copy may not simply duplicate. */
export interface CopyRules {
  /** Objects and functions that belong to the program. The copy refers to the very same ones. */
  isConstant(value: object): boolean;
  /** Why instances with this prototype are more than their fields, if they are. */
  hiddenPart(prototype: object): string | undefined;
}

const VISIBLE: CopyRules = {
  isConstant: () => false,
  hiddenPart: (prototype) =>
    privateFieldsOf(prototype).length > 0 ? "it has #private fields" : undefined,
};

/**
 * A copy that shares no memory with `value`, and keeps its prototypes, cycles and shared parts.
 * Throws for what it cannot copy faithfully, such as a closure or an object with `#private` fields.
 */
export function deepCopy<T>(value: T, rules: Partial<CopyRules> = {}): T {
  return isObject(value) ? (new Copier({ ...VISIBLE, ...rules }).run(value) as T) : value;
}

const FUNCTION = "a function may hold variables of its own";

/** Makes empty copies and fills them from a list, so that depth costs no stack. */
class Copier {
  /** Originals at even positions, each followed by its copy. */
  private readonly pairs: object[] = [];
  /** Takes over from a search of `pairs` when they grow many. */
  private index: Map<object, object> | undefined;

  constructor(private readonly rules: CopyRules) {}

  run(root: object): unknown {
    const { pairs } = this;
    const copy = this.copyOf(root);
    for (let i = 0; i < pairs.length; i += 2) this.fill(pairs[i], pairs[i + 1]);
    return copy;
  }

  private copyOf(value: unknown): unknown {
    if (!isObject(value) || this.rules.isConstant(value)) return value;
    if (typeof value === "function") throw cannotCopy(value, FUNCTION);
    const known = this.find(value);
    if (known) return known;
    const { kind, builtIn } = lineageOf(value);
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (kind === "opaque") throw cannotCopy(value, "its content is out of reach");
    const hidden = builtIn ? undefined : this.rules.hiddenPart(prototype!);
    if (hidden) throw cannotCopy(value, hidden);
    const copy = this.emptyLike(value, kind, prototype);
    if (Object.getPrototypeOf(copy) !== prototype) Object.setPrototypeOf(copy, prototype);
    this.pairs.push(value, copy);
    this.index?.set(value, copy);
    return copy;
  }

  private find(original: object): object | undefined {
    const { pairs } = this;
    if (this.index) return this.index.get(original);
    for (let i = 0; i < pairs.length; i += 2) if (pairs[i] === original) return pairs[i + 1];
    if (pairs.length < 32) return undefined;
    this.index = new Map();
    for (let i = 0; i < pairs.length; i += 2) this.index.set(pairs[i], pairs[i + 1]);
    return undefined;
  }

  private emptyLike(value: object, kind: ObjectKind, prototype: object | null): object {
    switch (kind) {
      case "array":
        return [];
      case "map":
        return new Map();
      case "set":
        return new Set();
      case "date":
        return new Date(Date.prototype.getTime.call(value));
      case "regexp":
        return Object.assign(new RegExp(value as RegExp), {
          lastIndex: (value as RegExp).lastIndex,
        });
      case "buffer":
        return (value as ArrayBuffer).slice(0);
      case "typed":
        return this.copyView(value as Uint8Array);
      default:
        return prototype === Object.prototype ? {} : (Object.create(prototype) as object);
    }
  }

  /** Views of one buffer stay views of one buffer, unless it is Node's pool or shared memory. */
  private copyView(view: Uint8Array): object {
    const Class = (globalThis as unknown as Record<string, Maker>)[view[Symbol.toStringTag]];
    if (Buffer.isBuffer(view) || lineageOf(view.buffer).kind !== "buffer") return new Class(view);
    return new Class(this.copyOf(view.buffer), view.byteOffset, view.length);
  }

  private fill(original: object, copy: object): void {
    const { kind } = lineageOf(original);
    if (kind === "typed" || kind === "buffer" || kind === "regexp") return;
    if (kind === "array" && this.fillDense(original as unknown[], copy as unknown[])) return;
    if (kind === "map") {
      Map.prototype.forEach.call(original, (item, key) => {
        Map.prototype.set.call(copy, this.copyOf(key), this.copyOf(item));
      });
    } else if (kind === "set") {
      Set.prototype.forEach.call(original, (x) => Set.prototype.add.call(copy, this.copyOf(x)));
    }
    for (const key of Object.getOwnPropertyNames(original)) this.copyField(original, copy, key);
    for (const key of Object.getOwnPropertySymbols(original)) this.copyField(original, copy, key);
  }

  /** Fills an array that has neither holes nor named fields. */
  private fillDense(original: unknown[], copy: unknown[]): boolean {
    const { length } = original;
    if (Object.values(original).length !== length) return false;
    for (let i = 0; i < length; i++) {
      if (original[i] === undefined && !(i in original)) return false;
      copy[i] = this.copyOf(original[i]);
    }
    return true;
  }

  /** A copy of a frozen object is not frozen: it is made to be changed. */
  private copyField(original: object, copy: object, key: string | symbol): void {
    const field = Object.getOwnPropertyDescriptor(original, key)!;
    if (!("value" in field)) throw cannotCopy(original, `its ${String(key)} is a getter`);
    const value = this.copyOf(field.value);
    if (key === "length" && Array.isArray(copy)) copy.length = value as number;
    else if (field.enumerable && !(key in copy)) (copy as Fields)[key] = value;
    else {
      const { enumerable } = field;
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
    }
  }
}

function cannotCopy(value: unknown, why: string): FoldframeError {
  return new FoldframeError(
    "CANNOT_COPY_STATE",
    `${describeValue(value)} cannot be copied, because ${why}. Keep the state in ordinary ` +
      "fields, or give it an encoder such as Encoders.custom.",
  );
}

export function isCopyRefusal(thrown: unknown): boolean {
  return thrown instanceof FoldframeError && thrown.code === "CANNOT_COPY_STATE";
}
