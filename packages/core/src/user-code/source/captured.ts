// Source cannot show what an outer variable holds, or whether `Math` is the global. V8's inspector
// can: used from its own thread, it answers at once and opens no port.
import type * as Inspector from "node:inspector";
import { isProxy } from "node:util/types";
import { runInThisContext } from "node:vm";
import { valueAtPath } from "../values/members";
import type { Callable } from "../values/object-kind";

interface Scope {
  readonly description: string;
  readonly object: Record<string, unknown>;
}

/** The inspector reaches objects only through a global. This one exists for the length of a call. */
const HANDOVER = "foldframe.closure";

/** `null` once it is known that there is none. */
let session: Inspector.Session | null | undefined;

/** Asking takes most of a millisecond, so each function is asked about once a query. */
let known = new WeakMap<Callable, Scope[] | undefined>();

/** From here on, variables are read again. */
export function forgetCaptured(): void {
  known = new WeakMap();
}

/**
 * The values of those of `names` that are variables around `fn`. The others are globals, or
 * do not exist. It is `undefined` without an inspector: under `--permission`, in Bun and in Deno.
 */
export function capturedBy(
  fn: Callable,
  names: readonly string[],
): ReadonlyMap<string, unknown> | undefined {
  const values = new Map<string, unknown>();
  if (names.length === 0) return values;
  if (!known.has(fn)) known.set(fn, scopesAround(fn));
  const scopes = known.get(fn);
  if (scopes === undefined) return undefined;
  for (const name of names) {
    const scope = scopes.find(({ object }) => Object.hasOwn(object, name));
    if (scope === undefined) continue;
    // tslab keeps the variables of all cells behind a proxy, which only watches for writes.
    if (name === "exports" && isProxy(scope.object[name]))
      scope.object[name] = { ...(scope.object[name] as object), __esModule: true };
    values.set(name, scope.object[name]);
  }
  return values;
}

/** What `fn` means by a path such as `table.lookup`, if that can be seen without running its code. */
export function outerValue(
  fn: Callable,
  [name, ...members]: readonly string[],
): { value: unknown } | undefined {
  const captured = capturedBy(fn, [name]);
  if (captured === undefined) return undefined;
  const value = captured.has(name)
    ? captured.get(name)
    : (Reflect.get(globalThis, name) as unknown);
  return valueAtPath(value, members);
}

/** Innermost first, without the global one. */
function scopesAround(fn: Callable): Scope[] | undefined {
  if (session === null) return undefined;
  let global: Record<string, unknown> = {};
  try {
    // Under Jest, `globalThis` is not the global that the inspector sees.
    global = runInThisContext("globalThis") as Record<string, unknown>;
    const slot = `globalThis[${JSON.stringify(HANDOVER)}]`;
    global[HANDOVER] = fn;
    const { result } = ask<Inspector.Runtime.EvaluateReturnType>("evaluate", {
      expression: slot,
      objectGroup: HANDOVER,
    });
    const { internalProperties } = ask<Inspector.Runtime.GetPropertiesReturnType>("getProperties", {
      objectId: result.objectId,
      ownProperties: true,
    });
    const objectId = internalProperties?.find(({ name }) => name === "[[Scopes]]")?.value?.objectId;
    if (objectId)
      ask("callFunctionOn", { objectId, functionDeclaration: `function () { ${slot} = this; }` });
    ask("releaseObjectGroup", { objectGroup: HANDOVER });
    const scopes = global[HANDOVER];
    if (!Array.isArray(scopes)) return undefined;
    return Array.from(scopes as Scope[]).filter(({ description }) => description !== "Global");
  } catch {
    session = null;
    return undefined;
  } finally {
    delete global[HANDOVER];
  }
}

/** Throws unless the answer comes at once. */
function ask<Reply>(method: string, parameters: object): Reply {
  if (!session) {
    // Deno would ask the user for leave, and then answer too late.
    if ("Deno" in globalThis) throw new Error("No inspector");
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    session = new (require("node:inspector") as typeof Inspector).Session();
    session.connect();
    // A process waits at its end for sessions that are still connected.
    process.once("exit", session.disconnect.bind(session));
  }
  let answer: unknown;
  session.post(`Runtime.${method}`, parameters, (_, reply) => (answer = reply));
  if (answer === undefined) throw new Error("No answer");
  return answer as Reply;
}
