import { FoldframeError } from "../../base";
import type { DataType, Encoder } from "../../data";
import { userFunctionIn } from "../../functions";
import { udf, type UserDefinedFunction } from "../frame/functions/udf";
import { requireString } from "../frame/invalid-argument";
import type { Widened } from "../frame/typing/stored";
import type { SessionContext } from "./session-context";

/** Gives functions a name in one session's SQL. */
export class UDFRegistration {
  private readonly context: SessionContext;

  /** @internal */
  constructor(context: SessionContext) {
    this.context = context;
  }

  /**
   * Registers what `udaf` or `udf` gave, or an aggregate of either kind, in place of any temporary
   * function of that name. It returns the function, under its new name where it can take one.
   */
  register<F extends object>(name: string, definition: F): F;
  /** Registers `udf(code, returnType)`, and returns it. */
  register<Args extends unknown[], Result>(
    name: string,
    code: (...args: Args) => Result,
    returnType: DataType | Encoder<unknown>,
  ): UserDefinedFunction<Args, Widened<Result>>;
  register(name: string, definition: object, returnType?: DataType | Encoder<unknown>): object {
    requireString(name, "The name of a function");
    if (returnType) return this.register(name, udf(definition as () => unknown, returnType));
    const known = userFunctionIn(definition);
    const isFunction = typeof definition === "function";
    if (isFunction && !known && !/^class\b/.test(Function.prototype.toString.call(definition))) {
      const detail = `${name} needs a return type, as in register(name, code, DoubleType).`;
      throw new FoldframeError("INVALID_UDF", detail);
    }
    this.context.catalog.registerFunction(name, known ?? this.context.reviveAggregate(definition));
    const fluent = definition as { withName?(name: string): object };
    return (isFunction && fluent.withName?.(name)) || definition;
  }
}
