import { DoubleType, StructType, UserDefinedAggregateFunction } from "foldframe";

type Members = Pick<UserDefinedAggregateFunction, "initialize" | "update" | "merge" | "evaluate">;

/** A legacy aggregate, by default of one double and to a double. */
export function legacyOf(
  members: Members & Partial<UserDefinedAggregateFunction> & { bufferSchema: StructType },
): UserDefinedAggregateFunction {
  const inputSchema = new StructType().add("value", DoubleType);
  const defaults = { inputSchema, dataType: DoubleType, deterministic: true };
  const instance = Object.create(
    UserDefinedAggregateFunction.prototype,
  ) as UserDefinedAggregateFunction;
  return Object.assign(instance, defaults, members);
}
