import { allocate, listVector, structVector, takeVector, type Vector } from "@foldframe/core/data";
import { check } from "../../damage";
import type { Column } from "../../decode/decoder";
import { withKeys } from "../../decode/nested";
import type { Entries } from "./leaf-cursor";
import { inside, type Leaf, type Levels, type Node } from "./schema-tree";

const FAULT = "the levels of a nested column are not valid";

/** Makes `length` values of a nested column from the entries of its leaves. */
export function assemble(
  root: Node,
  entriesOf: (leaf: Leaf) => Entries,
  rows: number,
  column: Column,
): Vector {
  /** `scope` has the levels of the elements of the nearest list around `node`, of which there are `length`. */
  function build(node: Node, scope: Levels, length: number): Vector {
    let leaf = node;
    while (leaf.kind !== "leaf") leaf = leaf.children[0];
    const { values, definitions, repetitions } = entriesOf(leaf);
    const isList = node.kind === "list" || node.kind === "map";
    const starts = new Int32Array(length);
    const present = allocate(Uint8Array, length);
    const offsets = allocate(Int32Array, isList ? length + 1 : 0);
    let [count, elements] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      const definition = definitions === undefined ? 0 : definitions[i];
      const repetition = repetitions === undefined ? 0 : repetitions[i];
      if (definition < scope.definition || repetition > scope.repetition + 1) continue;
      if (repetition <= scope.repetition) {
        check(count < length, FAULT);
        present[count] = definition >= node.definition ? 1 : 0;
        starts[count++] = i;
      }
      if (!isList) continue;
      // DuckDB gives a null array of a fixed size that many entries, which are no elements.
      if (definition > node.definition) {
        check(present[count - 1] === 1, FAULT);
        elements++;
      }
      offsets[count] = elements;
    }
    check(count === length, FAULT);
    if (node.kind === "leaf") return length === values.length ? values : takeVector(values, starts);
    const validity = present.includes(0) ? present : null;
    if (node.kind === "struct") {
      return structVector(
        length,
        node.children.map((child) => build(child, scope, length)),
        validity,
      );
    }
    const lists = listVector(offsets, build(node.children[0], inside(node), elements), validity);
    return node.kind === "map" ? withKeys(lists, column) : lists;
  }
  return build(root, { definition: 0, repetition: 0 }, rows);
}
