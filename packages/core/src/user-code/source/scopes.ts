import type { SyntaxNode } from "./syntax-tree";

// The part of eslint-scope's model that we read.

export interface Reference {
  readonly identifier: SyntaxNode & { type: "Identifier" };
  readonly resolved: Variable | null;
  isRead(): boolean;
  isWrite(): boolean;
}

export interface Variable {
  readonly name: string;
  readonly identifiers: readonly SyntaxNode[];
  readonly references: readonly Reference[];
}

export interface Scope {
  readonly variables: readonly Variable[];
  readonly references: readonly Reference[];
}

interface EslintScope {
  analyze(program: SyntaxNode, options: object): { scopes: Scope[] };
}

/** Every scope of a program from `parseJavaScript`. Loads eslint-scope. */
export function scopesOf(program: SyntaxNode): Scope[] {
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const eslintScope = require("eslint-scope") as EslintScope;
  return eslintScope.analyze(program, { ecmaVersion: 2024, sourceType: "module" }).scopes;
}
