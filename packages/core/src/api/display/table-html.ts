import { isNumeric, typeName, type DataType } from "../../data";
import { cut, escaped, type Preview } from "./table-text";

/** A preview that can still tell a null from the text `NULL`, and a number from its digits. */
export interface TypedPreview extends Preview {
  readonly types: readonly DataType[];
  readonly nulls: readonly (readonly boolean[])[];
  /** How many more columns the frame has. */
  readonly hiddenColumns: number;
}

// Every style is inline, so none reaches the page. Text keeps the page's colour, and lines are a
// translucent grey, so no theme needs to be known.
const TABLE =
  "border-collapse:collapse;border:0;margin:0;color:inherit;font:13px/1.4 system-ui,sans-serif;" +
  "font-variant-numeric:tabular-nums";
const CELL = "padding:3px 10px;white-space:pre;border:0;border-bottom:1px solid";
const DIM = "opacity:.6";
/** Jupyter would otherwise typeset the text between two dollar signs. */
const NO_MATH = "tex2jax_ignore mathjax_ignore";

/** A table with no script, style sheet or id. Text is cut at `truncate`, if that is above 0. */
export function tableHtml(preview: TypedPreview, truncate: number): string {
  const { names, types, rows, nulls } = preview;
  const text = (raw: string, length = truncate): string => markupFree(cut(escaped(raw), length));
  const cell = (tag: string, column: number, content: string): string => {
    const side = isNumeric(types[column]) ? "right" : "left";
    const line = tag === "th" ? "#888" : "#8884";
    return `<${tag} style="${CELL} ${line};text-align:${side}">${content}</${tag}>`;
  };
  const head = names.map((name, c) => {
    const type = `<small style="${DIM};font-weight:400">${text(typeName(types[c]))}</small>`;
    return cell("th", c, `${text(name)}<br>${type}`);
  });
  const body = rows.map((row, r) =>
    row.map((value, c) => {
      if (nulls[r][c]) return cell("td", c, `<i style="${DIM}">${value}</i>`);
      return cell("td", c, isNumeric(types[c]) ? value : text(value));
    }),
  );
  return [
    `<div class="${NO_MATH}" style="max-width:100%;overflow-x:auto">`,
    `<table style="${TABLE}">`,
    `<thead><tr>${head.join("")}</tr></thead>`,
    `<tbody>`,
    ...body.map((cells) => `<tr>${cells.join("")}</tr>`),
    `</tbody>`,
    `</table>`,
    `<div style="${DIM};padding:4px 10px;font:12px system-ui,sans-serif">${extentText(preview)}</div>`,
    `</div>`,
  ].join("\n");
}

/** Says what a preview holds and what it leaves out, as in `first 10 rows, 12 of 30 columns`. */
export function extentText({ names, rows, hasMore, hiddenColumns }: TypedPreview): string {
  const counted = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;
  const columns = counted(names.length + hiddenColumns, "column");
  return [
    `${hasMore ? "first " : ""}${counted(rows.length, "row")}`,
    hiddenColumns > 0 ? `${names.length} of ${columns}` : columns,
  ].join(", ");
}

function markupFree(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
