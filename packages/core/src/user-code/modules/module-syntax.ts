// Sucrase can do this too, but it loses all but the first name of `export const a = 1, b = 2`,
// does not hoist imports, and turns each use of an exported constant into a property look-up.
import type * as Acorn from "acorn";
import { scopesOf } from "../source/scopes";
import { applyEdits, keyName, walkSyntax, type Edit, type SyntaxNode } from "../source/syntax-tree";

/**
 * Rewrites an ES module as the body of a function that has a `Linker` called `__link`. The body is
 * asynchronous if `canWait`. Bindings stay live, and every line keeps its number.
 */
export function lowerModule(source: string, program: Acorn.Program, canWait: boolean): string {
  const edits: Edit[] = [];
  const imports: string[] = [];
  /** What each export and each imported variable reads as. */
  const exported = new Map<string, string>();
  const imported = new Map<string, string>();
  const variables = scopesOf(program).flatMap((scope) => scope.variables);
  const shorthands = new Set<number>();

  function replace(start: number, end: number, text: string): void {
    edits.push({ start, end, text: text + source.slice(start, end).replace(/[^\n]/g, "") });
  }

  function addImport(from: Acorn.Literal, names: string[] = []): string {
    const args = [from.value, names].map((argument) => JSON.stringify(argument)).join(", ");
    const module = `__import${imports.length}`;
    const call = canWait ? `(await __link.importLater(${args})).value` : `__link.import(${args})`;
    imports.push(`const ${module} = ${call};`);
    return module;
  }

  function lowerImport(node: Acorn.ImportDeclaration): void {
    const names = node.specifiers.map((specifier) => {
      if (specifier.type === "ImportSpecifier") return nameOf(specifier.imported);
      return specifier.type === "ImportDefaultSpecifier" ? "default" : undefined;
    });
    const module = addImport(
      node.source,
      names.filter((name) => name !== undefined),
    );
    node.specifiers.forEach(({ local }, i) => {
      const text = names[i] === undefined ? module : member(module, names[i]);
      imported.set(local.name, text);
      const { references } = variables.find((variable) => variable.identifiers.includes(local))!;
      for (const { identifier } of references) {
        const { start, end, name } = identifier;
        if (lists.some((list) => list.start <= start && start < list.end)) continue;
        replace(start, end, shorthands.has(start) ? `${name}: ${text}` : text);
      }
    });
  }

  function lowerList(node: Acorn.ExportNamedDeclaration | Acorn.ExportAllDeclaration): void {
    const module = node.source && addImport(node.source);
    if (node.type === "ExportNamedDeclaration") {
      for (const specifier of node.specifiers) {
        const local = nameOf(specifier.local);
        exported.set(nameOf(specifier.exported), module ? member(module, local) : local);
      }
    } else if (node.exported) exported.set(nameOf(node.exported), module!);
    else imports.push(`__link.exportAll(${module});`);
  }

  function lowerDeclaration(node: SyntaxNode, declaration: SyntaxNode): void {
    const isDefault = node.type === "ExportDefaultDeclaration";
    const id = declaration.type.endsWith("Declaration") && "id" in declaration && declaration.id;
    if (isDefault && !id) {
      const keywords = /^export(\s|\/\*.*?\*\/)+default/s.exec(source.slice(node.start))![0];
      replace(node.start, node.start + keywords.length, "const __default =");
      replace(node.end, node.end, ";");
      exported.set("default", "__default");
      return;
    }
    replace(node.start, declaration.start, "");
    const names = id ? [nameOf(id)] : declaredNames(declaration);
    for (const name of names) exported.set(isDefault ? "default" : name, name);
  }

  walkSyntax(program, (node) => {
    if (node.type === "Property" && node.shorthand) shorthands.add(node.start);
    if (node.type === "ImportExpression") replace(node.start, node.start + 6, "__link.dynamic");
    if (node.type === "MetaProperty" && node.meta.name === "import") {
      replace(node.start, node.end, "__link.meta");
    }
    return true;
  });
  const lists = program.body.filter((n) => n.type === "ExportNamedDeclaration" && !n.declaration);
  for (const node of program.body) {
    if ("declaration" in node && node.declaration) {
      lowerDeclaration(node, node.declaration);
      continue;
    }
    if (node.type === "ImportDeclaration") lowerImport(node);
    else if (node.type === "ExportNamedDeclaration" || node.type === "ExportAllDeclaration")
      lowerList(node);
    else continue;
    replace(node.start, node.end, ";");
  }

  const getters = [...exported].map(
    ([name, text]) => `[${JSON.stringify(name)}, () => ${imported.get(text) ?? text}]`,
  );
  const exports = getters.length > 0 || imports.some((line) => line.startsWith("__link"));
  const prologue = `${exports ? `__link.export([${getters.join(", ")}]);` : ""}${imports.join("")}`;
  const body = `"use strict"; ${prologue}${applyEdits(source, edits)}`;
  return `return (${canWait ? "async " : ""}() => { ${body}\n})();`;
}

function nameOf(node: SyntaxNode): string {
  return keyName(node, false)!;
}

function member(object: string, name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? `${object}.${name}` : `${object}[${JSON.stringify(name)}]`;
}

function declaredNames(node: SyntaxNode | null): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id }) => declaredNames(id));
    case "ObjectPattern":
      return node.properties.flatMap((p) => declaredNames(p.type === "Property" ? p.value : p));
    case "ArrayPattern":
      return node.elements.flatMap(declaredNames);
    case "AssignmentPattern":
      return declaredNames(node.left);
    case "RestElement":
      return declaredNames(node.argument);
    default:
      return [];
  }
}
