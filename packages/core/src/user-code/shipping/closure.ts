// Source cannot show whether `Math` is the global or a variable that hides it. V8's inspector can:
// used from its own thread, it answers at once and opens no port.
import type * as Inspector from "node:inspector";
import { runInThisContext } from "node:vm";
import type { Callable } from "./object-kind";

interface Scope {
  readonly description: string;
  readonly object: Record<string, unknown>;
}

/** The inspector reaches objects only through a global. This one exists for the length of a call. */
const HANDOVER = "foldframe.closure";

const known = new WeakMap<Callable, ReadonlyMap<string, unknown>>();

/**
 * Those of `names` that are variables around `fn`, with their values when first asked for. It is
 * empty where Node has no inspector; the trial on the first rows is then the only guard.
 */
export function closedOver(fn: Callable, names: readonly string[]): ReadonlyMap<string, unknown> {
  let variables = known.get(fn);
  if (variables === undefined) {
    const scopes = scopesOf(fn).filter(({ description }) => description !== "Global");
    const entries = names.flatMap((name) => {
      const scope = scopes.find(({ object }) => name in object);
      return scope ? [[name, scope.object[name]] as const] : [];
    });
    known.set(fn, (variables = new Map(entries)));
  }
  return variables;
}

/** Innermost first. */
function scopesOf(fn: Callable): Scope[] {
  // Under Jest, `globalThis` is not the global that the inspector sees.
  const global = runInThisContext("globalThis") as Record<string, unknown>;
  const slot = `globalThis[${JSON.stringify(HANDOVER)}]`;
  let session: Inspector.Session | undefined;
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    session = new (require("node:inspector") as typeof Inspector).Session();
    session.connect();
    global[HANDOVER] = fn;
    let objectId: string | undefined;
    session.post("Runtime.evaluate", { expression: slot }, (_, reply) => {
      objectId = reply.result.objectId;
    });
    session.post(
      "Runtime.getProperties",
      { objectId: objectId!, ownProperties: true },
      (_, reply) => {
        objectId = reply.internalProperties?.find(({ name }) => name === "[[Scopes]]")?.value
          ?.objectId;
      },
    );
    session.post("Runtime.callFunctionOn", {
      objectId,
      functionDeclaration: `function () { ${slot} = this; }`,
    });
    const scopes = global[HANDOVER];
    return Array.isArray(scopes) ? Array.from(scopes as Scope[]) : [];
  } catch {
    return [];
  } finally {
    delete global[HANDOVER];
    session?.disconnect();
  }
}
