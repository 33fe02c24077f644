import type { ScalarFunction } from "../definition";
import { CONSTRUCTORS } from "./collections/create";
import { LOOKUPS } from "./collections/lookup";
import { STRUCTS } from "./collections/structs";
import { SHIFTS } from "./datetime/shift";
import { ARITHMETIC } from "./operators/arithmetic";
import { BITWISE } from "./operators/bitwise";
import { COMPARISONS } from "./operators/comparison";
import { LOGIC } from "./operators/logic";
import { MEMBERSHIP } from "./operators/membership";
import { LIKE } from "./regex/like";
import { REGEX_FUNCTIONS } from "./regex/matching";

/** The scalar functions under the headings that the reference gives them. */
export const SCALAR_TOPICS: Readonly<Record<string, readonly ScalarFunction[]>> = {
  Operators: [...ARITHMETIC, ...BITWISE, ...COMPARISONS, ...LOGIC, ...MEMBERSHIP],
  Patterns: [...LIKE, ...REGEX_FUNCTIONS],
  "Dates and timestamps": [...SHIFTS],
  "Arrays, maps and structs": [...CONSTRUCTORS, ...LOOKUPS, ...STRUCTS],
};

export const SCALAR_FUNCTIONS: readonly ScalarFunction[] = Object.values(SCALAR_TOPICS).flat();
