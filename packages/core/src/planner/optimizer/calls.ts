import type { Settings } from "../../base";
import { BooleanType } from "../../data";
import { literal, type Expression } from "../../plan";
import { callBuiltIn } from "../analysis/terms/bind";

export const TRUE = literal(true, BooleanType);
export const FALSE = literal(false, BooleanType);

export type Caller = (name: string, ...args: Expression[]) => Expression;

/** Makes calls of built-in functions for a rule. */
export function caller(settings: Settings): Caller {
  return (name, ...args) => callBuiltIn(name, args, { settings });
}
