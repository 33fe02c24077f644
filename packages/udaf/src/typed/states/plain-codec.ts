// States with no schema, as bytes. Saved states use this form: see docs/saved-states.md.

import { setField } from "@foldframe/core/data";
import { Malformed, type ByteReader, type ByteWriter } from "@foldframe/core/functions";
import { getterOf, isObject, lineageOf, type Callable } from "@foldframe/core/user-code";

/** Each value starts with the position of its form here, so new ones go at the end. */
const FORMS = [
  ...(["undefined", "null", "false", "true", "integer", "double", "string", "bigint"] as const),
  ...([
    "repeat",
    "constant",
    "array",
    "sparse",
    "record",
    "bare",
    "instance",
    "map",
    "set",
  ] as const),
  ...(["date", "regexp", "buffer", "typed", "node buffer"] as const),
];

type Form = (typeof FORMS)[number];

const TAGS = Object.fromEntries(FORMS.map((form, tag) => [form, tag])) as Record<Form, number>;

const MOST_DEPTH = 1000;

/** What the writer and the reader both have, so that bytes can refer to it. */
export interface Surroundings {
  /** By their position. */
  readonly constants: readonly object[];
  /** By the name of their class. */
  readonly prototypes: ReadonlyMap<string, object>;
}

/** Thrown for a state that bytes cannot stand for. The message ends a sentence about the state. */
export class NotPlain extends Error {}

/** Gives the objects that it has copied. */
export function writePlain(
  out: ByteWriter,
  state: unknown,
  { constants, prototypes }: Surroundings,
): Iterable<object> {
  const seen = new Map<object, number>();
  let names: Map<string, number> | undefined;
  const tag = (form: Form): void => out.byte(TAGS[form]);

  function write(value: unknown, depth: number): void {
    if (typeof value === "number") {
      if (Object.is(value | 0, value)) return (tag("integer"), out.integer(value));
      return (tag("double"), out.double(value));
    }
    if (typeof value === "string") return (tag("string"), out.text(value));
    if (typeof value === "bigint") return (tag("bigint"), out.integer(value));
    if (typeof value === "symbol") throw new NotPlain("holds a symbol");
    if (!isObject(value)) return tag(String(value) as Form);
    if (constants.includes(value)) return (tag("constant"), out.size(constants.indexOf(value)));
    if (seen.has(value)) return (tag("repeat"), out.size(seen.get(value)!));
    if (typeof value === "function") throw new NotPlain("holds a function");
    if (depth > MOST_DEPTH) throw new NotPlain(`is over ${MOST_DEPTH} levels deep`);
    seen.set(value, seen.size);
    writeObject(value, depth + 1);
  }

  function writeObject(object: object, depth: number): void {
    const { kind, builtIn } = lineageOf(object);
    const name = builtIn ? "" : String((object.constructor as Callable | undefined)?.name);
    if (Buffer.isBuffer(object)) return (tag("node buffer"), out.binary(object));
    if (kind === "instance" && prototypes.get(name) === Object.getPrototypeOf(object)) {
      return (tag("instance"), out.text(name), writeFields(object, 0, depth));
    }
    if (!builtIn) throw new NotPlain(`holds an instance of ${name}`);
    switch (kind) {
      case "record":
        tag(Object.getPrototypeOf(object) === null ? "bare" : "record");
        return writeFields(object, 0, depth);
      case "array": {
        const items = object as unknown[];
        const isDense = Object.values(items).length === items.length && !items.includes(undefined);
        tag(isDense ? "array" : "sparse");
        out.size(items.length);
        if (!isDense) return writeFields(items, 1, depth);
        for (const item of items) write(item, depth);
        return;
      }
      case "typed": {
        const view = object as Uint8Array;
        tag("typed");
        out.text(view[Symbol.toStringTag]);
        out.size(view.byteOffset);
        out.size(view.length);
        return write(view.buffer, depth);
      }
      case "buffer":
        return (tag("buffer"), out.binary(new Uint8Array(object as ArrayBuffer)));
      default:
        return writeBuiltIn(object, kind as Form, depth);
    }
  }

  function writeBuiltIn(object: object, kind: Form, depth: number): void {
    if (Object.keys(object).length > 0)
      throw new NotPlain(`holds a ${kind} with fields of its own`);
    tag(kind);
    if (kind === "date") return out.double((object as Date).getTime());
    if (kind === "regexp") {
      const { source, flags, lastIndex } = object as RegExp;
      return (out.text(source), out.text(flags), out.size(lastIndex));
    }
    out.size((object as Set<unknown>).size);
    (object as Map<unknown, unknown>).forEach((item, key) => {
      if (kind === "map") write(key, depth);
      write(item, depth);
    });
  }

  function writeFields(object: object, implied: number, depth: number): void {
    const keys = Object.keys(object);
    if (Reflect.ownKeys(object).length > keys.length + implied)
      throw new NotPlain("has a hidden field");
    out.size(keys.length);
    for (const key of keys) {
      if (getterOf(object, key)) throw new NotPlain(`has the getter ${key}`);
      const known = (names ??= new Map<string, number>()).get(key);
      out.size(known ?? 0);
      if (known === undefined) out.text(key);
      if (known === undefined) names.set(key, names.size + 1);
      write((object as Record<string, unknown>)[key], depth);
    }
  }

  write(state, 0);
  return seen.keys();
}

/** Throws `Malformed`. */
export function readPlain(from: ByteReader, { constants, prototypes }: Surroundings): unknown {
  const seen: unknown[] = [];
  const names: string[] = [];
  const kept = <Made>(made: Made): Made => (seen.push(made), made);
  const found = <Item>(item: Item | undefined): Item => {
    if (item === undefined) throw new Malformed();
    return item;
  };
  const times = <Made>(made: Made, step: (made: Made) => unknown): Made => {
    for (let left = from.size(); left > 0; left--) step(made);
    return made;
  };
  const withFields = (object: object): object =>
    times(kept(object), () => {
      const position = from.size();
      if (position === 0) names.push(from.text());
      setField(object, found(names.at(position - 1)), read());
    });

  function read(): unknown {
    const form = found(FORMS.at(from.byte()));
    switch (form) {
      case "undefined":
        return undefined;
      case "null":
        return null;
      case "false":
      case "true":
        return form === "true";
      case "integer":
        return from.integer();
      case "double":
        return from.double();
      case "string":
        return from.text();
      case "bigint":
        return BigInt(from.integer());
      case "repeat":
        return found(seen[from.size()]);
      case "constant":
        return found(constants[from.size()]);
      case "array":
        return times(kept<unknown[]>([]), (array) => array.push(read()));
      case "sparse":
        return withFields(new Array(from.size()));
      case "record":
        return withFields({});
      case "bare":
        return withFields(Object.create(null) as object);
      case "instance":
        return withFields(Object.create(found(prototypes.get(from.text()))) as object);
      case "map":
        return times(kept(new Map()), (map) => map.set(read(), read()));
      case "set":
        return times(kept(new Set()), (set) => set.add(read()));
      case "date":
        return kept(new Date(from.double()));
      case "regexp":
        return kept(
          Object.assign(new RegExp(from.text(), from.text()), { lastIndex: from.size() }),
        );
      case "buffer":
        return kept(new Uint8Array(from.binary()).buffer);
      case "node buffer":
        return kept(Buffer.from(from.binary()));
      case "typed": {
        const [at, name, offset, length] = [
          seen.push(undefined) - 1,
          from.text(),
          from.size(),
          from.size(),
        ];
        const Class = found(
          /^\w+\d(Clamped)?Array$/.test(name)
            ? (Reflect.get(globalThis, name) as Uint8ArrayConstructor)
            : undefined,
        );
        return (seen[at] = new Class(read() as ArrayBuffer, offset, length));
      }
    }
  }

  return read();
}
