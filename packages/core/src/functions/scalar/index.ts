import type { ScalarFunction } from "../definition";
import { CONSTRUCTORS } from "./collections/create";
import { LOOKUPS } from "./collections/lookup";
import { MAPS } from "./collections/maps";
import { REARRANGE } from "./collections/rearrange";
import { ARRAY_SEARCHES } from "./collections/search";
import { SEQUENCE } from "./collections/sequence";
import { SETS } from "./collections/sets";
import { STRUCTS } from "./collections/structs";
import { UPDATE_FIELDS } from "./collections/update-fields";
import { TIME_BUCKETS } from "./datetime/buckets";
import { EPOCH } from "./datetime/epoch";
import { FIELDS } from "./datetime/fields";
import { INTERVALS } from "./datetime/intervals";
import { MAKE } from "./datetime/make";
import { SHIFTS } from "./datetime/shift";
import { DATETIME_TEXT } from "./datetime/text";
import { TRUNCATION } from "./datetime/truncate";
import { UNIT_ARITHMETIC } from "./datetime/units";
import { ZONES } from "./datetime/zones";
import { CHOICE } from "./general/choice";
import { CONVERSIONS } from "./general/conversion";
import { DIAGNOSTICS } from "./general/diagnostics";
import { HASH } from "./general/hash";
import { ARRAY_LAMBDAS } from "./lambdas/arrays";
import { FOLDS } from "./lambdas/fold";
import { MAP_LAMBDAS } from "./lambdas/maps";
import { ARRAY_SORT } from "./lambdas/sort";
import { BUCKETS } from "./math/buckets";
import { ELEMENTARY } from "./math/elementary";
import { RADIX } from "./math/radix";
import { RANDOM } from "./math/random";
import { ROUNDING } from "./math/rounding";
import { ARITHMETIC } from "./operators/arithmetic";
import { BITWISE } from "./operators/bitwise";
import { COMPARISONS } from "./operators/comparison";
import { AMONG_KEYS } from "./operators/key-set";
import { LOGIC } from "./operators/logic";
import { MEMBERSHIP } from "./operators/membership";
import { LIKE } from "./regex/like";
import { REGEX_FUNCTIONS } from "./regex/matching";
import { CHARSET_FUNCTIONS } from "./strings/charsets";
import { CONCATENATION } from "./strings/concatenation";
import { ENCODING } from "./strings/encoding";
import { FORMATTING } from "./strings/formatting";
import { PARTS } from "./strings/parts";
import { SEARCHES } from "./strings/search";
import { SHAPE } from "./strings/shape";
import { URLS } from "./strings/urls";

/** The scalar functions under the headings that the reference gives them. */
export const SCALAR_TOPICS: Readonly<Record<string, readonly ScalarFunction[]>> = {
  Operators: [...ARITHMETIC, ...BITWISE, ...COMPARISONS, ...LOGIC, ...MEMBERSHIP, AMONG_KEYS],
  Math: [...BUCKETS, ...ELEMENTARY, ...RADIX, ...RANDOM, ...ROUNDING],
  Strings: [
    ...CHARSET_FUNCTIONS,
    ...CONCATENATION,
    ...ENCODING,
    ...FORMATTING,
    ...URLS,
    ...PARTS,
    ...SEARCHES,
    ...SHAPE,
  ],
  Patterns: [...LIKE, ...REGEX_FUNCTIONS],
  "Dates, timestamps and intervals": [
    ...EPOCH,
    ...FIELDS,
    ...INTERVALS,
    ...MAKE,
    ...TIME_BUCKETS,
    ...SHIFTS,
    ...DATETIME_TEXT,
    ...TRUNCATION,
    ...UNIT_ARITHMETIC,
    ...ZONES,
  ],
  "Arrays, maps and structs": [
    ...CONSTRUCTORS,
    ...LOOKUPS,
    ...MAPS,
    ...REARRANGE,
    ...ARRAY_SEARCHES,
    ...SEQUENCE,
    ...SETS,
    ...STRUCTS,
    UPDATE_FIELDS,
  ],
  "Higher-order functions": [...ARRAY_LAMBDAS, ...FOLDS, ARRAY_SORT, ...MAP_LAMBDAS],
  "Other functions": [...CHOICE, ...CONVERSIONS, ...DIAGNOSTICS, ...HASH],
};

export const SCALAR_FUNCTIONS: readonly ScalarFunction[] = Object.values(SCALAR_TOPICS).flat();
