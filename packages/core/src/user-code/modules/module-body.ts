import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import type * as Sucrase from "sucrase";
import { describeThrown, FoldframeError } from "../../base";
import { parseJavaScript, walkSyntax, type SyntaxNode } from "../source/syntax-tree";
import { Linker, type ModuleHost } from "./linker";
import { lowerModule } from "./module-syntax";

const PARAMETERS = ["exports", "require", "module", "__filename", "__dirname", "__link"];

/** Runs the text of a module. The result is a promise only if `host.import` is given. */
export function runModule(path: string, text: string, host: ModuleHost): unknown {
  const { module } = host;
  if (path.endsWith(".json")) return void (module.exports = JSON.parse(text));
  const args = [module.exports, host.require, module, path, dirname(path), new Linker(path, host)];
  return compileModule(path, text, host.import !== undefined).apply(module.exports, args);
}

function compileModule(path: string, text: string, canWait: boolean) {
  const compile = (body: string) =>
    compileFunction(body, PARAMETERS, { filename: path }) as (...args: unknown[]) => unknown;
  if (!/\.([cm]?ts|mjs)$/.test(path) && !/\bimport\s*\(/.test(text)) {
    try {
      return compile(text);
    } catch {
      // It is an ES module, or has a syntax error, which the parser below will place.
    }
  }
  try {
    const source = /\.[cm]?ts$/.test(path) ? withoutTypes(text) : text;
    const program = parseJavaScript(source);
    if (!canWait && awaitsAtTop(program)) throw topLevelAwait(path);
    return compile(lowerModule(source, program, canWait));
  } catch (cause) {
    if (cause instanceof FoldframeError) throw cause;
    const detail = `${path} has a syntax error: ${describeThrown(cause)}.`;
    throw new FoldframeError("MODULE_SYNTAX_ERROR", detail, { cause });
  }
}

function withoutTypes(text: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { transform } = require("sucrase") as typeof Sucrase;
  return transform(text, { transforms: ["typescript"], disableESTransforms: true }).code;
}

function awaitsAtTop(program: SyntaxNode): boolean {
  let found = false;
  walkSyntax(program, (node) => {
    found ||= node.type === "AwaitExpression" || (node.type === "ForOfStatement" && node.await);
    return !node.type.includes("Function");
  });
  return found;
}

function topLevelAwait(path: string): FoldframeError {
  return new FoldframeError(
    "INVALID_MODULE",
    `${path} uses top-level await, so it cannot be loaded synchronously. Remove the await, or ` +
      "import the module yourself and pass the function to session.udf.register.",
  );
}
