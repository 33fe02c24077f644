import type { Random } from "./random";
import { GENERAL_FORMS, TEMPLATES, type Kind } from "./templates";

const KINDS = Object.keys(TEMPLATES) as Kind[];

const FAMILIES = new Map<string, readonly string[]>([
  ["any", KINDS],
  ["number", ["int", "long", "float", "decimal"]],
  ["compare", ["=", "<>", "<", "<=", ">", ">=", "<=>"]],
]);

/** Fills a template's holes with well-typed SQL, at most `depth` calls deep. */
export function fill(random: Random, template: string, depth: number): string {
  return template.replace(/\{([^}]*)\}/g, (_, hole: string) => {
    const choice = random.pick(FAMILIES.get(hole) ?? hole.split("|"));
    const kind = hole.includes("|") ? undefined : KINDS.find((name) => name === choice);
    return kind === undefined ? choice : expression(random, kind, depth);
  });
}

function expression(random: Random, kind: Kind, depth: number): string {
  const { columns, constants, forms } = TEMPLATES[kind];
  if (depth === 0 || random.chance(0.15)) {
    return random.pick(random.chance(0.85) ? columns : constants);
  }
  const form = random.pick(random.chance(0.15) ? GENERAL_FORMS : forms);
  return fill(random, form.replaceAll("{same}", `{${kind}}`), random.below(depth));
}
