import { check, tooLarge } from "../../damage";
import { MAX_DEPTH, MAX_FIELDS } from "../../layout";
import { Converted, Element, File, Logical, Repetition } from "../format";
import { numberOf, structOf, structsOf, textOf, type Struct } from "../thrift";

/**
 * A value is not null where the definition level of its leaves reaches `definition`, and
 * `repetition` counts the lists around it.
 */
export interface Levels {
  readonly definition: number;
  readonly repetition: number;
}

/** What has a chunk in each row group. `index` says which. */
export interface Leaf extends Levels {
  readonly kind: "leaf";
  readonly name: string;
  readonly index: number;
  readonly element: Struct;
}

/** A list or a map has one child, which is there from the next level of each kind. */
export interface Branch extends Levels {
  readonly kind: "struct" | "list" | "map";
  readonly name: string;
  readonly children: readonly Node[];
}

export type Node = Leaf | Branch;

/** The schema as it is written. */
interface Stored {
  readonly element: Struct;
  readonly children: readonly Stored[];
  /** Of a leaf. */
  readonly index?: number;
}

/** A node for each column. Groups that hold no leaf have no data, and are left out. */
export function columnsOf(footer: Struct): Node[] {
  const schema = structsOf(footer[File.schema]);
  if (schema.length > MAX_FIELDS) throw tooLarge("fields", MAX_FIELDS);
  let [at, leaves] = [0, 0];
  const visit = (depth: number): Stored => {
    if (depth > MAX_DEPTH + 1) throw tooLarge("levels of nesting", MAX_DEPTH);
    check(at < schema.length, "its schema is cut short");
    const element = schema[at++];
    const count = numberOf(element[Element.children], 0);
    if (count === 0 && depth > 0 && element[Element.type])
      return { element, children: [], index: leaves++ };
    const children: Stored[] = [];
    for (let i = 0; i < count; i++) children.push(visit(depth + 1));
    return {
      element,
      children: children.filter((c) => c.index !== undefined || c.children.length > 0),
    };
  };
  const root = visit(0);
  check(at === schema.length, "its schema has parts left over");
  return root.children.map((child) => fieldOf(child, { definition: 0, repetition: 0 }));
}

export function leavesOf(node: Node): Leaf[] {
  return node.kind === "leaf" ? [node] : node.children.flatMap(leavesOf);
}

/** The levels of the elements of a list or a map. */
export function inside({ definition, repetition }: Levels): Levels {
  return { definition: definition + 1, repetition: repetition + 1 };
}

const nameOf = ({ element }: Stored): string => textOf(element[Element.name]);
const repetitionOf = ({ element }: Stored): number =>
  numberOf(element[Element.repetition], Repetition.required);

function fieldOf(stored: Stored, { definition, repetition }: Levels): Node {
  const kind = repetitionOf(stored);
  if (kind === Repetition.optional)
    return valueOf(stored, { definition: definition + 1, repetition });
  const levels = { definition, repetition };
  if (kind === Repetition.required) return valueOf(stored, levels);
  check(kind === Repetition.repeated, "its schema is not valid");
  return {
    kind: "list",
    name: nameOf(stored),
    ...levels,
    children: [valueOf(stored, inside(levels))],
  };
}

/** One value of `stored`, by the rules that the format gives for the lists and maps of old writers. */
function valueOf(stored: Stored, levels: Levels): Node {
  const { element, children, index } = stored;
  const common = { name: nameOf(stored), ...levels };
  if (index !== undefined) return { kind: "leaf", ...common, index, element };
  const [entry] = children;
  const kind =
    children.length === 1 && repetitionOf(entry) === Repetition.repeated && annotationOf(stored);
  if (!kind) return structNode(stored, levels);
  const [within, count] = [inside(levels), entry.children.length];
  if (kind === "map" && count === 2)
    return { kind, ...common, children: [structNode(entry, within)] };
  const isElement = kind === "list" && ["array", `${common.name}_tuple`].includes(nameOf(entry));
  const wraps =
    count === 1 && (!isElement || repetitionOf(entry.children[0]) === Repetition.repeated);
  const child = wraps ? fieldOf(entry.children[0], within) : valueOf(entry, within);
  return { kind: "list", ...common, children: [child] };
}

function structNode(stored: Stored, levels: Levels): Node {
  const children = stored.children.map((child) => fieldOf(child, levels));
  return { kind: "struct", name: nameOf(stored), ...levels, children };
}

function annotationOf({ element }: Stored): "list" | "map" | undefined {
  const logical = element[Element.logical] ? structOf(element[Element.logical]) : {};
  const converted = numberOf(element[Element.converted], -1);
  if (logical[Logical.list] || converted === Converted.list) return "list";
  const isMap =
    logical[Logical.map] || converted === Converted.map || converted === Converted.mapEntry;
  return isMap ? "map" : undefined;
}
