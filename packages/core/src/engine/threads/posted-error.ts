import { isNativeError } from "node:util/types";
import { describeValue, detailOf, FoldframeError } from "../../base";

/** A thrown value on its way between threads. Cloning alone drops an error's name and fields. */
export type PostedError =
  | { readonly kind: "own"; code: string; detail: string; cause?: PostedError }
  | { readonly kind: "error"; error: unknown; fields: Record<string, unknown> }
  | { readonly kind: "value"; value: unknown };

export function postError(thrown: unknown): PostedError {
  if (thrown instanceof FoldframeError) {
    const cause = "cause" in thrown ? { cause: postError(thrown.cause) } : {};
    return { kind: "own", code: thrown.code, detail: detailOf(thrown), ...cause };
  }
  if (!isNativeError(thrown)) return { kind: "value", value: cloneOr(thrown, describeValue) };
  const entries = Object.entries({ ...thrown, name: thrown.name });
  return {
    kind: "error",
    error: cloneOr(thrown, () => new Error(thrown.message)),
    fields: Object.fromEntries(entries.map(([k, value]) => [k, cloneOr(value, describeValue)])),
  };
}

export function receiveError(posted: PostedError): unknown {
  if (posted.kind === "value") return posted.value;
  if (posted.kind === "own") {
    const options = posted.cause && { cause: receiveError(posted.cause) };
    return new FoldframeError(posted.code, posted.detail, options);
  }
  const { name, ...fields } = posted.fields;
  const error = Object.assign(posted.error as Error, fields);
  return Object.defineProperty(error, "name", { value: name, writable: true, configurable: true });
}

function cloneOr(value: unknown, fallback: (value: unknown) => unknown): unknown {
  try {
    return structuredClone(value);
  } catch {
    return fallback(value);
  }
}
