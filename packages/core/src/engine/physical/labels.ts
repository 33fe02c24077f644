import { expressionText, type SortKey } from "../../plan";

export function listText(expressions: readonly Parameters<typeof expressionText>[0][]): string {
  return `[${expressions.map((expression) => expressionText(expression)).join(", ")}]`;
}

export function orderText(keys: readonly SortKey[]): string {
  const texts = keys.map(
    (key) => `${expressionText(key.expression)} ${key.ascending ? "ASC" : "DESC"}`,
  );
  return `[${texts.join(", ")}]`;
}
