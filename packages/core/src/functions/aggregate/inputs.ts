import { DoubleType, type DataType } from "../../data";
import { implicitInput } from "../arguments";
import type { Signature } from "../definition";

/** Whether every value of `type` already sits in a typed array as the double that it equals. */
export function readsAsDouble({ kind }: DataType): boolean {
  return ["byte", "short", "integer", "float", "double"].includes(kind);
}

/** The input type for an argument that is read as a double. It spares a cast where it can. */
export function doubleInput(name: string, signature: Signature, index: number): DataType {
  const { type } = signature.args[index];
  return readsAsDouble(type) ? type : implicitInput(name, signature, index, DoubleType);
}
