/** What made an object: a literal, or the class that has this prototype. */
export type Origin = "record" | "array" | object;

/** The field that stands for all the elements of an array. */
export const ELEMENTS = "[]";

/** The field that stands for any name that is known only at run time. */
export const ANY_NAME = "?";

/**
 * All the values that may be in one place at some time. Two places between which a value may pass
 * become one cell, as in Steensgaard's points-to analysis, so the order of statements does not matter.
 */
export class Cell {
  readonly kind = "cell";
  private parent: Cell | undefined;
  private exposed = false;
  private readonly own = {
    fields: new Map<string, Cell>(),
    origins: new Set<Origin>(),
    /** The names in each literal that makes it, in their order. */
    literals: [] as (readonly string[])[],
  };

  constructor(origin?: Origin) {
    if (origin) this.own.origins.add(origin);
  }

  /** The one cell that stands for all that this has been joined with. */
  get root(): Cell {
    return this.parent ? (this.parent = this.parent.root) : this;
  }

  get facts(): Cell["own"] {
    return this.root.own;
  }

  /** Whether code that was not followed may hold it, may have made it, or may tell it from a copy. */
  get isExposed(): boolean {
    return this.root.exposed;
  }

  field(name: string): Cell {
    const { fields } = this.facts;
    if (!fields.has(name)) fields.set(name, this.isExposed ? new Cell().expose() : new Cell());
    return fields.get(name)!;
  }

  expose(): this {
    if (this.isExposed) return this;
    this.root.exposed = true;
    for (const field of this.facts.fields.values()) field.expose();
    return this;
  }

  join(other: Cell): this {
    const [kept, gone] = [this.root, other.root];
    if (kept === gone) return this;
    if (kept.exposed || gone.exposed) [kept, gone].forEach((cell) => cell.expose());
    gone.parent = kept;
    gone.own.origins.forEach((origin) => kept.own.origins.add(origin));
    kept.own.literals.push(...gone.own.literals);
    for (const [name, field] of gone.own.fields) {
      const { fields } = kept.facts;
      if (fields.has(name)) fields.get(name)!.join(field);
      else fields.set(name, kept.isExposed ? field.expose() : field);
    }
    return this;
  }
}
