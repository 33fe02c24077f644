import {
  columnFunction,
  type Constant,
  type FirstArgument,
  type NullIfArgumentIs,
} from "../column/column-function";
import type { ElementOf, ListOf } from "../typing/column-types";

type BooleanOrNull = boolean | NullIfArgumentIs;
type NumberOrNull = number | NullIfArgumentIs;
type TextOrNull = string | NullIfArgumentIs;

/** An array of the arguments, cast to their common type. */
export const array = columnFunction<unknown[], ListOf<FirstArgument>>("array");
/** A map from keys, each followed by its value. A null or repeated key is an error. */
export const map = columnFunction<unknown[], Map<unknown, unknown> | NullIfArgumentIs>("map");
/** A struct of the arguments, named after their columns or aliases, or `col1`, `col2`. */
export const struct = columnFunction<unknown[], unknown>("struct");
/** A struct from constant names, each followed by its value. */
export const namedStruct = columnFunction<unknown[], unknown>("named_struct");
/** `(element, count)`: an array that holds `element` `count` times. */
export const arrayRepeat = columnFunction<[unknown, number], ListOf<FirstArgument>>("array_repeat");
/**
 * `(start, stop[, step])`: the integers or times from `start` to `stop` inclusive, by default
 * 1 or a day apart. The step of times is an interval.
 */
export const sequence = columnFunction<[unknown, unknown, unknown?], ListOf<FirstArgument>>(
  "sequence",
);
/** The number of elements in an array, or of entries in a map. */
export const size = columnFunction<[unknown], NumberOrNull>("size");
/** `(array, index)`: the element at an index counted from 0, or null if there is none. */
export const get = columnFunction<[unknown, number], ElementOf<FirstArgument> | null>("get");
/**
 * `(collection, key)`: a map's value or null; or an array's element, counted from 1, or from the
 * end if negative.
 */
export const elementAt = columnFunction<[unknown, Constant], ElementOf<FirstArgument> | null>(
  "element_at",
  { constants: [1] },
);
/** `(collection, key)`: `elementAt`, with null for an index past the array. */
export const tryElementAt = columnFunction<[unknown, Constant], ElementOf<FirstArgument> | null>(
  "try_element_at",
  { constants: [1] },
);
/** `(array, value)`: whether an element equals `value`; null if none does and one is null. */
export const arrayContains = columnFunction<[unknown, Constant], boolean | null>("array_contains", {
  constants: [1],
});
/** `(array, value)`: where `value` first occurs, counted from 1; 0 if it does not. */
export const arrayPosition = columnFunction<[unknown, Constant], NumberOrNull>("array_position", {
  constants: [1],
});
/** The greatest element that is not null. */
export const arrayMax = columnFunction<[unknown], ElementOf<FirstArgument> | null>("array_max");
/** The least element that is not null. */
export const arrayMin = columnFunction<[unknown], ElementOf<FirstArgument> | null>("array_min");
/**
 * `(array, separator[, forNull])`: joins the elements with a separator. Nulls are skipped unless
 * `forNull` stands in.
 */
export const arrayJoin = columnFunction<[unknown, Constant<string>, Constant<string>?], TextOrNull>(
  "array_join",
  { constants: [1, 2] },
);
/** `(array, value)`: the array without the elements that equal `value`. */
export const arrayRemove = columnFunction<[unknown, Constant], FirstArgument>("array_remove", {
  constants: [1],
});
/** `(array, element)`: the array with one more element at its end. */
export const arrayAppend = columnFunction<[unknown, Constant], FirstArgument>("array_append", {
  constants: [1],
});
/** `(array, element)`: the array with one more element at its start. */
export const arrayPrepend = columnFunction<[unknown, Constant], FirstArgument>("array_prepend", {
  constants: [1],
});
/** The array without repeats, in order of first appearance. */
export const arrayDistinct = columnFunction<[unknown], FirstArgument>("array_distinct");
/** The array without its nulls. */
export const arrayCompact = columnFunction<[unknown], FirstArgument>("array_compact");

/** The elements of an array, or the characters of a text, from last to first. */
export const reverse = columnFunction<[unknown], FirstArgument>("reverse");
/**
 * `(array[, ascending])`: the array in order. Nulls come first when ascending, and last when
 * descending.
 */
export const sortArray = columnFunction<[unknown, boolean?], FirstArgument>("sort_array");
/**
 * `(array, start, length)`: `length` elements from `start`, counted from 1, or from the end if it
 * is negative.
 */
export const slice = columnFunction<[unknown, number, number], FirstArgument | NullIfArgumentIs>(
  "slice",
);
/** `(left, right)`: the distinct elements of either array. */
export const arrayUnion = columnFunction<[unknown, unknown], FirstArgument | NullIfArgumentIs>(
  "array_union",
);
/** `(left, right)`: the distinct elements that are in both arrays. */
export const arrayIntersect = columnFunction<[unknown, unknown], FirstArgument | NullIfArgumentIs>(
  "array_intersect",
);
/** `(left, right)`: the distinct elements of `left` that are not in `right`. */
export const arrayExcept = columnFunction<[unknown, unknown], FirstArgument | NullIfArgumentIs>(
  "array_except",
);
/**
 * `(left, right)`: whether the arrays share an element; null if they do not and one holds a null.
 */
export const arraysOverlap = columnFunction<[unknown, unknown], boolean | null>("arrays_overlap");
/** An array of arrays as one array; null if one of them is null. */
export const flatten = columnFunction<[unknown], ElementOf<FirstArgument> | null>("flatten");
/** Structs of the arrays' first elements, second elements and so on, padded with nulls. */
export const arraysZip = columnFunction<[unknown, ...unknown[]], unknown[] | NullIfArgumentIs>(
  "arrays_zip",
);
/** The keys, as an array. */
export const mapKeys = columnFunction<[unknown], unknown[] | NullIfArgumentIs>("map_keys");
/** The values, as an array. */
export const mapValues = columnFunction<[unknown], unknown[] | NullIfArgumentIs>("map_values");
/** The entries, as an array of structs of `key` and `value`. */
export const mapEntries = columnFunction<[unknown], unknown[] | NullIfArgumentIs>("map_entries");
/** `(map, key)`: whether the map has the key. */
export const mapContainsKey = columnFunction<[unknown, Constant], BooleanOrNull>(
  "map_contains_key",
  { constants: [1] },
);
/** `(keys, values)`: a map from an array of keys and one of values. */
export const mapFromArrays = columnFunction<
  [unknown, unknown],
  Map<unknown, unknown> | NullIfArgumentIs
>("map_from_arrays");
/** A map from an array of structs of a key and a value. */
export const mapFromEntries = columnFunction<[unknown], Map<unknown, unknown> | NullIfArgumentIs>(
  "map_from_entries",
);
/** The entries of all the maps. A key that occurs twice is an error. */
export const mapConcat = columnFunction<[unknown, ...unknown[]], FirstArgument | NullIfArgumentIs>(
  "map_concat",
);
/**
 * `(str[, betweenEntries, afterKey])`: splits text such as `a:1,b:2` into a map. The separators are
 * regular expressions.
 */
export const strToMap = columnFunction<
  [unknown, Constant<string>?, Constant<string>?],
  Map<unknown, unknown> | NullIfArgumentIs
>("str_to_map", { constants: [1, 2] });
/** `(array, index, element)`: the array with one more element, at an index counted from 1. */
export const arrayInsert = columnFunction<
  [unknown, number, Constant],
  FirstArgument | NullIfArgumentIs
>("array_insert", { constants: [2] });
/** The same as `size`. */
export const cardinality = size;
/** The same as `size`. */
export const arraySize = size;
