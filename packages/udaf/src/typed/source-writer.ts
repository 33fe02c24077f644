import { compile, LoopCache, setField, type LoopSource } from "@foldframe/core/data";
import type { FlatLayout, LeafKind, Structure } from "./structure";

const FITS: Record<LeafKind, (value: string) => string> = {
  double: (v) => `typeof ${v} === "number"`,
  // `Number.isSafeInteger`, in the form that V8 compiles best.
  long: (v) => `typeof ${v} === "number" && abs(${v}) < 2 ** 53 && trunc(${v}) === ${v}`,
  integer: (v) => `typeof ${v} === "number" && (${v} | 0) === ${v}`,
  boolean: (v) => `typeof ${v} === "boolean"`,
  null: (v) => `(${v} === null || (typeof ${v} === "number" && ${v} === ${v}))`,
  undefined: (v) => `(${v} === undefined || (typeof ${v} === "number" && ${v} === ${v}))`,
};

/** Adding 0 turns −0, which no integer type has, into 0. */
const STORED: Record<LeafKind, (value: string) => string> = {
  double: (v) => v,
  long: (v) => `${v} + 0`,
  integer: (v) => `${v} | 0`,
  boolean: (v) => `${v} ? 1 : 0`,
  null: (v) => `${v} ?? NaN`,
  undefined: (v) => `${v} ?? NaN`,
};

/** Writes the source of a loop over a user's values. Their field names are bindings, never text. */
export class SourceWriter {
  private readonly bindings: Record<string, unknown> = {
    abs: Math.abs,
    trunc: Math.trunc,

    setField,
    tuple,
  };
  /** Whether the source calls the constructor of a user's class. */
  makesInstances = false;
  private lists = 0;
  private readonly temporaries: string[] = [];
  private names = 0;

  /** `staged` is the array behind the name `state`, if that is a constant. */
  constructor(private readonly staged?: Float64Array) {}

  /** A name by which the source can refer to `value`. */
  bind(value: unknown): string {
    const name = `b${this.names++}`;
    this.bindings[name] = value;
    return name;
  }

  /** An expression that makes the value whose `i`th leaf is the expression `leaf(i)`. A tuple that it `reuses` is written over the next array of `lists`. */
  make(
    structure: Structure,
    leaf: (i: number) => string,
    reuses?: (tuple: Structure) => boolean,
  ): string {
    let leaves = 0;
    const visit = (node: Structure): string => {
      if (node.kind === "leaf") return leaf(leaves++);
      const parts = node.parts.map(visit);
      if (node.kind === "tuple") {
        if (!reuses?.(node)) return `tuple(${parts.join(", ")})`;
        const list = `lists[${this.lists++}]`;
        return `(${parts.map((part, i) => `${list}[${i}] = ${part}`).join(", ")}, ${list})`;
      }
      const keys = node.names.map((name) => this.bind(name));
      const record = `t${this.names++}`;
      const sets = keys.map((key, i) =>
        node.names[i] === "__proto__"
          ? `setField(${record}, ${key}, ${parts[i]})`
          : `${record}[${key}] = ${parts[i]}`,
      );
      this.temporaries.push(record);
      if (node.Class) this.makesInstances = true;
      return `(${record} = new ${this.bind(node.Class ?? blankClass(Object.prototype, node.names))}(), ${sets.join(", ")}, ${record})`;
    };
    return visit(structure);
  }

  /** Through a view for each leaf, all the leaves of a staged state share one bounds check. */
  private cell(array: string, at: string, leaf: number): string {
    const { staged } = this;
    if (staged === undefined || array !== "state") return `${array}[(${at} + ${leaf}) | 0]`;
    this.bindings[`leaf${leaf}`] ??= new Float64Array(staged.buffer, leaf * 8, staged.length);
    return `leaf${leaf}[${at}]`;
  }

  /** An expression that makes the state stored in `array` from position `at`. */
  load(
    { structure, leaves }: FlatLayout,
    array: string,
    at: string,
    reuses?: (tuple: Structure) => boolean,
  ): string {
    const cell = (i: number): string => this.cell(array, at, i);
    return this.make(
      structure,
      (i) => {
        if (leaves[i] === "boolean") return `${cell(i)} !== 0`;
        const mayBeBlank = leaves[i] === "null" || leaves[i] === "undefined";
        return mayBeBlank ? `${cell(i)} === ${cell(i)} ? ${cell(i)} : ${leaves[i]}` : cell(i);
      },
      reuses,
    );
  }

  /**
   * Statements that read the state in the variable `value`, and run `otherwise` if it lacks its
   * structure. Then the variables that hold its leaves.
   */
  read(
    structure: Structure,
    value: string,
    otherwise: string,
  ): [statements: string, leaves: string[]] {
    const [reads, found]: string[][] = [[], []];
    const visit = (node: Structure, name: string): void => {
      if (node.kind === "leaf") return void found.push(name);
      const wrongLength =
        node.kind === "tuple" ? ` || ${name}.length !== ${node.parts.length}` : "";
      reads.push(`if (${name} === undefined || ${name} === null${wrongLength}) ${otherwise}`);
      node.parts.forEach((part, i) => {
        const inner = `v${this.names++}`;
        const key = node.kind === "tuple" ? i : this.bind(node.names[i]);
        reads.push(`const ${inner} = ${name}[${key}];`);
        visit(part, inner);
      });
    };
    visit(structure, value);
    return [reads.join("\n"), found];
  }

  /** The same, which call `reject(value)` if the state does not fit `layout`. */
  check({ structure, leaves }: FlatLayout, value: string): [statements: string, leaves: string[]] {
    const [reads, found] = this.read(structure, value, `reject(${value});`);
    const fits = found.map((name, i) => FITS[leaves[i]](name)).join(" && ");
    return [`${reads} if (!(${fits})) reject(${value});`, found];
  }

  /** Statements that check the state in the variable `value`, and store it in `state` from `at`. */
  store(layout: FlatLayout, value: string): string {
    const [checks, found] = this.check(layout, value);
    const write = (name: string, i: number): string =>
      `${this.cell("state", "at", i)} = ${STORED[layout.leaves[i]](name)};`;
    return [checks, ...found.map(write)].join("\n");
  }

  /** A function of `parameters` whose statements are `statements`. */
  callable<Callable>(parameters: string, statements: string): Callable {
    const { body, bindings } = this.finish(statements);
    return compile(`return (${parameters}) => { ${body} };`, bindings);
  }

  /** `body`, with all that it refers to. Objects that outlived a row would have to be allocated. */
  finish(body: string): LoopSource<unknown> {
    const declarations = this.temporaries.map((name) => `let ${name};`).join(" ");
    return { body: `${declarations} ${body}`, bindings: this.bindings };
  }
}

/** V8 can do without the array that this makes, but not without a literal that holds doubles. */
function tuple(...parts: unknown[]): unknown[] {
  return parts;
}

const blankClasses = new LoopCache<object>();

/**
 * Makes objects with this prototype and no field yet, but room inside them for `names`. A literal with computed keys would
 * do, but is a hundred times slower until V8 has optimised the loop.
 */
export function blankClass(prototype: object, names: readonly string[]): new () => object {
  return blankClasses.get(prototype, JSON.stringify(names), () =>
    Object.assign(compile<new () => object>("return function Object() {};", {}), { prototype }),
  );
}

const classIds = new WeakMap<object, number>();
let classes = 0;

/** Text that is equal for structures that compile to the same loop. It is a key, never source. */
export function structureKey(structure: Structure): string {
  if (structure.kind === "leaf") return "_";
  const parts = `(${structure.parts.map(structureKey).join()})`;
  if (structure.kind === "tuple") return parts;
  const { Class, names } = structure;
  if (Class && !classIds.has(Class)) classIds.set(Class, ++classes);
  return `${Class ? classIds.get(Class) : ""}${JSON.stringify(names)}${parts}`;
}
