import { dirname, resolve, sep } from "node:path";

/** The folders of `packages/core/src`, lowest first. */
const LAYERS = [
  "base",
  "data",
  "user-code",
  "functions",
  "plan",
  "planner",
  "files",
  "engine",
  "api",
];

/** The package of a path, its layer if that is `core`, and what lies below the layer's folder. */
function placeOf(path) {
  const parts = path.split(sep);
  const [name, , layer, ...rest] = parts.slice(parts.lastIndexOf("packages") + 1);
  return { name, layer: name === "core" ? layer : undefined, rest };
}

function faultOf(file, specifier) {
  const from = placeOf(file);
  if (!specifier.startsWith(".")) {
    return from.name === "core" && /^@?foldframe\b/.test(specifier) && "core imports no package.";
  }
  const to = placeOf(resolve(dirname(file), specifier));
  if (to.name !== from.name) return "Import another package by its name.";
  if (to.layer === from.layer) return false;
  if (!LAYERS.slice(0, Math.max(0, LAYERS.indexOf(from.layer))).includes(to.layer)) {
    return `${from.layer} may import only the layers before it in: ${LAYERS.join(", ")}.`;
  }
  return to.rest.length > 0 && `Import ${to.layer} through its index.ts.`;
}

/** An ESLint rule: imports, those of types too, go down the layers and through entry points. */
export const layers = {
  create(context) {
    const check = ({ source }) => {
      const message = typeof source?.value === "string" && faultOf(context.filename, source.value);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
