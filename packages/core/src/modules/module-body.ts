import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type * as Sucrase from "sucrase";
import { applyEdits, parseJavaScript, walkSyntax, type Edit } from "../codegen/syntax-tree";
import { describeThrown } from "../errors/describe";
import { FoldframeError } from "../errors/foldframe-error";

/** What a running module gets from the loader. */
export interface ModuleHost {
  readonly module: { exports: unknown };
  readonly require: (specifier: string) => unknown;
  /** Given when the caller can wait. The exports are boxed, as one of them may be named `then`. */
  readonly import?: (specifier: string) => Promise<{ value: unknown }>;
}

const PARAMETERS = ["exports", "require", "module", "__filename", "__dirname", "__host", "__meta"];

/** Runs the text of a module. The result is a promise only if `host.import` is given. */
export function runModule(path: string, text: string, host: ModuleHost): unknown {
  const { module } = host;
  const meta = { url: pathToFileURL(path).href, filename: path, dirname: dirname(path) };
  const args = [module.exports, host.require, module, path, meta.dirname, host, meta];
  return compileModule(path, text, host.import !== undefined).apply(module.exports, args);
}

function compileModule(path: string, text: string, canWait: boolean) {
  const compile = (body: string) =>
    compileFunction(body, PARAMETERS, { filename: path }) as (...args: unknown[]) => unknown;
  if (path.endsWith(".json")) {
    return compile(`module.exports = JSON.parse(${JSON.stringify(text)})`);
  }
  if (!/\.([cm]?ts|mjs)$/.test(path) && !/\bimport\s*\(/.test(text)) {
    try {
      return compile(text);
    } catch {
      // It is an ES module, or has a syntax error, which the parser below will place.
    }
  }
  try {
    return compile(toCommonJs(path, text, canWait));
  } catch (cause) {
    if (cause instanceof FoldframeError) throw cause;
    const why = describeThrown(cause).replace(/^Error transforming .*?: /, "");
    throw new FoldframeError("MODULE_SYNTAX_ERROR", `${path} has a syntax error: ${why}.`, {
      cause,
    });
  }
}

/** Every line keeps its number, so stack traces point into the user's file. */
function toCommonJs(path: string, text: string, canWait: boolean): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { transform } = require("sucrase") as typeof Sucrase;
  const { code } = transform(text, {
    transforms: /\.[cm]?ts$/.test(path) ? ["typescript", "imports"] : ["imports"],
    disableESTransforms: true,
    filePath: path,
  });
  const program = parseJavaScript(code);
  const edits: Edit[] = [];
  walkSyntax(program, (node) => {
    if (node.type !== "MetaProperty" || node.meta.name !== "import") return true;
    edits.push({ start: node.start, end: node.end, text: "__meta" });
    return false;
  });
  walkSyntax(program, (node) => {
    const waits = node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
    if (waits && !canWait) throw topLevelAwait(path);
    if (node.type === "CallExpression" && node.arguments[0]?.type === "Literal") {
      // Imports go to the host by another name, since an ES module may declare its own `require`.
      if (node.callee.type === "Identifier" && node.callee.name === "require") {
        const args = code.slice(node.callee.end, node.end);
        const call = canWait ? `__unbox(await __host.import${args})` : `__host.require${args}`;
        edits.push({ start: node.start, end: node.end, text: call });
        return false;
      }
    }
    return !/Function|^ClassBody$/.test(node.type);
  });
  const body = applyEdits(code, edits);
  const start = `"use strict"; const __unbox = (box) => box.value; return (${canWait ? "async " : ""}`;
  return `${start}() => {${body}\n})();`;
}

function topLevelAwait(path: string): FoldframeError {
  return new FoldframeError(
    "INVALID_MODULE",
    `${path} uses top-level await, so it cannot be loaded synchronously. Remove the await, or ` +
      "import the module yourself and pass the function to session.udf.register.",
  );
}
