import { isDeepStrictEqual } from "node:util";
import { describeThrown, describeValue, FoldframeError } from "@foldframe/core/base";
import { isDataType, isEncoder, requireDataType, requireEncoder } from "@foldframe/core/data";
import { isPlainData, type ModuleExport } from "@foldframe/core/user-code";
import type { LegacyCode } from "./legacy/loops";
import type { TypedCode } from "./typed/code";

/** A user's aggregate, once it is known to have all that its API asks for. */
export type Definition =
  | { readonly api: "typed"; readonly code: TypedCode }
  | { readonly api: "legacy"; readonly code: LegacyCode };

type Members = Record<string, unknown>;

const METHODS = {
  typed: ["zero", "reduce", "merge", "finish"],
  legacy: ["initialize", "update", "merge", "evaluate"],
};

/** Tells the two APIs apart by their methods, and refuses what is neither. */
export function checkDefinition(value: unknown, module?: ModuleExport): Definition {
  const subject = module ? `The export ${JSON.stringify(module.exportName)}` : "The aggregate";
  const members = (typeof value === "object" && value !== null ? value : {}) as Members;
  const missing = (api: Definition["api"]): string[] =>
    METHODS[api].filter((method) => typeof members[method] !== "function");
  const api = missing("legacy").length < missing("typed").length ? "legacy" : "typed";
  if (missing(api).length === METHODS[api].length) {
    throw invalid(
      `${subject} must be an Aggregator, a result of aggregator() or a ` +
        `UserDefinedAggregateFunction, not ${describeValue(value)}.` +
        (typeof value === "function" ? " Pass an instance, made with new." : ""),
    );
  }
  if (missing(api).length > 0) {
    const all = METHODS[api].join(", ");
    throw invalid(`${subject} has no method ${missing(api).join(" or ")}. It needs ${all}.`);
  }
  if (api === "typed") {
    for (const name of ["bufferEncoder", "outputEncoder"]) {
      if (members[name] !== undefined) requireEncoder(members[name], name);
    }
    return { api, code: value as TypedCode };
  }
  for (const name of ["inputSchema", "bufferSchema"]) {
    const schema = members[name];
    if (!isDataType(schema) || schema.kind !== "struct") {
      throw invalid(`${name} must be a StructType, not ${describeValue(schema)}.`);
    }
  }
  requireDataType(members.dataType, "dataType");
  return { api, code: value as LegacyCode };
}

/** Its `name`, or else that of its class. */
export function defaultName(code: object): string {
  const { name, constructor } = code as { name?: unknown; constructor?: { name?: string } };
  if (typeof name === "string") return name;
  return constructor?.name === undefined || constructor.name === "Object"
    ? "Aggregator"
    : constructor.name;
}

/** The fields in which two instances of one class can be seen to differ. */
export function dataFieldsOf(code: object): Members {
  const isData = (value: unknown): boolean => !isEncoder(value) && isPlainData(value);
  return Object.fromEntries(Object.entries(code).filter(([, value]) => isData(value)));
}

/** An instance of an exported class. It must be like the one that the user made, if there is one. */
export function instantiate(Class: new () => object, module: ModuleExport, like?: Members): object {
  const subject = `The export ${JSON.stringify(module.exportName)}`;
  const remedy = "Export an instance instead.";
  let instance: object;
  try {
    instance = new Class();
  } catch (cause) {
    const detail = `${subject} cannot be made with new and no arguments: ${describeThrown(cause)}.`;
    throw new FoldframeError("INVALID_AGGREGATE", `${detail} ${remedy}`, { cause });
  }
  const fields = structuredClone(dataFieldsOf(instance));
  const differs = Object.keys(like ?? {}).find((k) => !isDeepStrictEqual(like![k], fields[k]));
  if (differs === undefined) return instance;
  throw invalid(`${subject} is a class, and a new instance has another "${differs}". ${remedy}`);
}

function invalid(detail: string): FoldframeError {
  return new FoldframeError("INVALID_AGGREGATE", detail);
}
