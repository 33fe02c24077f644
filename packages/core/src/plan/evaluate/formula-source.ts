import { numberClassOf, type DataType } from "../../data";
import type { Formula } from "../../functions";
import type { FormulaNode } from "./formula-tree";

/** How a loop gets at one leaf. */
export interface LeafAccess {
  /** It is a column of the batch, read at the selected row. Other leaves have a value a turn. */
  readonly inBatch: boolean;
  readonly hasNulls: boolean;
}

/** The names or numbers for a node's stored value, and for 1 or 0 as it is present or null. */
export interface Cell {
  readonly value: string;
  readonly present: string;
}

const ALWAYS = "1";

/**
 * Writes the statements for one row of a tree. They read leaf `k` from `values{k}` and `valid{k}`,
 * at `row` or at `i`, and return −1 where a guard fails. No constant enters the text, so queries
 * that differ only in those share a loop. The value of a null cell is any number.
 */
export class FormulaSource {
  /** The values of `k0`, `k1` and so on. */
  readonly constants: unknown[] = [];
  /** Declares those from the array `constants`. */
  prologue = "";
  body = "";
  /** What else must differ for two loops not to be one. */
  owners = "";
  private cells = 0;

  constructor(private readonly leaves: readonly LeafAccess[]) {}

  write(node: FormulaNode): Cell {
    switch (node.kind) {
      case "leaf": {
        const { inBatch, hasNulls } = this.leaves[node.index];
        const at = `${node.index}[${inBatch ? "row" : "i"}]`;
        return {
          value: this.name(`values${at}`),
          present: hasNulls ? this.name(`valid${at}`) : ALWAYS,
        };
      }
      case "constant": {
        if (node.value === null) return { value: "0", present: "0" };
        const whole = numberClassOf(node.type) !== Float64Array;
        return { value: this.constant(node.value, whole ? " | 0" : " * 1"), present: ALWAYS };
      }
      case "formula":
        return this.formula(
          node.formula,
          node.args.map((arg) => arg && this.write(arg)),
          node.type,
        );
      case "and":
      case "or":
        return this.logical(node.kind, node.args[0], node.args[1]);
      case "case":
      case "coalesce":
        return this.choice(node.kind, node.args);
    }
  }

  /** 1 if a boolean is true, and 0 if it is false or null. */
  isTrue({ value, present }: Cell): string {
    return present === ALWAYS ? value : `(${value} & ${present})`;
  }

  private formula(formula: Formula, args: readonly (Cell | undefined)[], type: DataType): Cell {
    const { local, value, guard, seesNulls, owner = "" } = formula;
    this.owners += `${owner},`;
    const flags = seesNulls
      ? []
      : args.flatMap((arg) => (arg && arg.present !== ALWAYS ? [arg.present] : []));
    const present = flags.length > 1 ? this.name(flags.join(" & ")) : (flags[0] ?? ALWAYS);
    const names = args.flatMap((arg, i) => {
      if (arg === undefined) return [];
      if (!seesNulls) return [`${"xyz"[i]} = ${arg.value}`];
      const stored = arg.present === ALWAYS ? arg.value : `${arg.present} === 1 ? ${arg.value} : 0`;
      return [`${"xyz"[i]} = ${stored}`, `has${"XYZ"[i]} = ${arg.present}`];
    });
    for (const key of ["p", "q", "limit"] as const) {
      const given = formula[key];
      if (given !== undefined)
        names.push(`${key} = ${this.constant(given, typeof given === "number" ? " * 1" : "")}`);
    }
    if (local !== undefined) names.push(`w = ${local}`);
    const result = this.variable();
    // A call is kept from null rows. Plain arithmetic on them is harmless, and cheaper than a branch.
    const skips = present !== ALWAYS && isCall(formula);
    const excused = present === ALWAYS || skips ? "" : ` && ${present} === 1`;
    this.body += `${skips ? `if (${present} === 1)` : ""} {
      const ${[...names, `r = ${value}`].join(", ")};
      ${guard === undefined ? "" : `if (!(${guard})${excused}) return -1;`}
      ${result} = ${numberClassOf(type) === Float64Array ? "r" : "r | 0"};
    }`;
    return { value: result, present };
  }

  private logical(kind: "and" | "or", left: FormulaNode, right: FormulaNode): Cell {
    const decides = ({ value, present }: Cell): string =>
      this.isTrue({ value: kind === "or" ? value : `(${value} ^ 1)`, present });
    const first = this.write(left);
    const [decided, known] = [this.variable(decides(first)), this.variable(first.present)];
    this.body += isHarmless(right) ? "{" : `if (${decided} === 0) {`;
    const second = this.write(right);
    this.body += `${decided} |= ${decides(second)}; ${known} &= ${second.present}; }`;
    const certain = first.present === ALWAYS && second.present === ALWAYS;
    return {
      value: kind === "or" ? decided : this.name(`${decided} ^ 1`),
      present: certain ? ALWAYS : this.name(`${decided} | ${known}`),
    };
  }

  private choice(kind: "case" | "coalesce", args: readonly FormulaNode[]): Cell {
    const [value, present] = [this.variable(), this.variable()];
    let certain = true;
    let opened = 0;
    const give = (cell: Cell): void => {
      this.body += `${value} = ${cell.value}; ${present} = ${cell.present};`;
      certain &&= cell.present === ALWAYS;
    };
    for (let i = 0; i < args.length - 1; i++, opened++) {
      const test = this.write(args[i]);
      this.body += `if (${kind === "case" ? this.isTrue(test) : test.present} === 1) {`;
      give(kind === "case" ? this.write(args[++i]) : { ...test, present: ALWAYS });
      this.body += "} else {";
    }
    give(this.write(args[args.length - 1]));
    this.body += "}".repeat(opened);
    return { value, present: certain ? ALWAYS : present };
  }

  private constant(value: unknown, coercion: string): string {
    const index = this.constants.push(value) - 1;
    this.prologue += `const k${index} = constants[${index}]${coercion};`;
    return `k${index}`;
  }

  private name(source: string): string {
    this.body += `const v${++this.cells} = ${source};`;
    return `v${this.cells}`;
  }

  private variable(initial = "0"): string {
    this.body += `let v${++this.cells} = ${initial};`;
    return `v${this.cells}`;
  }
}

function isCall({ p, q }: Formula): boolean {
  return typeof p === "function" || typeof q === "function";
}

/** Whether computing `node` for a row that does not reach it costs less than a branch. */
function isHarmless(node: FormulaNode | undefined): boolean {
  if (node === undefined || node.kind === "leaf" || node.kind === "constant") return true;
  if (node.kind === "formula" && (node.formula.guard !== undefined || isCall(node.formula)))
    return false;
  return node.args.every(isHarmless);
}
