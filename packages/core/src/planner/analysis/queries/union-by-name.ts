import { didYouMean, FoldframeError } from "../../../base";
import { typeName, type DataType } from "../../../data";
import { attributeFor, literal, project, type Expression, type Plan } from "../../../plan";
import type { Context } from "../context";
import { callBuiltIn } from "../terms/bind";
import { choose, NULL } from "../terms/conditionals";
import { fieldAt } from "../terms/extract";
import { listColumns } from "../terms/find-column";
import { sameName } from "../terms/scope";

type Mode = "strict" | "fillMissing";

/** A column or a field. */
interface Member {
  readonly name: string;
  readonly value: Expression;
}

/** Both plans with their columns, and the fields of their structs, in one order. */
export function alignByName(left: Plan, right: Plan, mode: Mode, context: Context): Plan[] {
  const members = (plan: Plan): Member[] =>
    plan.output.map((value) => ({ name: value.name, value }));
  const sides = align(members(left), members(right), mode, context);
  return [left, right].map((plan, side) => {
    const aligned = sides[side];
    if (
      aligned.length === plan.output.length &&
      aligned.every((m, i) => m.value === plan.output[i])
    )
      return plan;
    const output = aligned.map(({ name, value }) =>
      value.kind === "attribute" ? value : attributeFor(name, value),
    );
    return project(
      plan,
      aligned.map((member) => member.value),
      output,
    );
  });
}

function align(
  left: Member[],
  right: Member[],
  mode: Mode,
  context: Context,
): [Member[], Member[]] {
  const [leftByName, rightByName] = [left, right].map(byName);
  const all = [...left, ...right.filter(({ name }) => !leftByName.has(name.toLowerCase()))];
  const pairs = all.map(({ name, value }) => {
    const [a, b] = [leftByName, rightByName].map((side) => {
      const found = side.get(name.toLowerCase());
      if (found) return found.value;
      if (mode === "fillMissing") return literal(null, value.type);
      const names = [...side.values()].map((member) => member.name);
      throw new FoldframeError(
        "UNRESOLVED_COLUMN_AMONG_FIELD_NAMES",
        `One side of unionByName has no ${JSON.stringify(name)}.${didYouMean(name, names)} ` +
          `${listColumns(names)} Allow missing columns to fill it with null.`,
      );
    });
    return alignFields(name, a, b, mode, context).map((aligned) => ({ name, value: aligned }));
  });
  return [pairs.map(([a]) => a), pairs.map(([, b]) => b)];
}

function alignFields(
  name: string,
  a: Expression,
  b: Expression,
  mode: Mode,
  context: Context,
): Expression[] {
  if (sameFieldNames(a.type, b.type)) return [a, b];
  if (a.type.kind !== "struct") {
    throw new FoldframeError(
      "UNSUPPORTED_FEATURE.UNION_BY_NAME_IN_ARRAY",
      `unionByName does not match the fields of structs inside an array, and "${name}" is ` +
        `${typeName(a.type)} on one side and ${typeName(b.type)} on the other.`,
    );
  }
  return align(fieldsOf(a), fieldsOf(b), mode, context).map((members, side) => {
    const fields = members.map((member) => ({ expression: member.value, label: member.name }));
    const [original, rebuilt] = [[a, b][side], callBuiltIn("struct", fields, context)];
    if (!original.nullable) return rebuilt;
    return choose(name, [[callBuiltIn("isnull", [original], context), NULL]], rebuilt);
  });
}

function fieldsOf(struct: Expression): Member[] {
  const fields = struct.type.kind === "struct" ? struct.type.fields : [];
  return fields.map(({ name }, i) => ({ name, value: fieldAt(struct, i) }));
}

function sameFieldNames(a: DataType, b: DataType): boolean {
  if (a.kind === "array" && b.kind === "array") return sameFieldNames(a.elementType, b.elementType);
  if (a.kind !== "struct" || b.kind !== "struct") return true;
  return (
    a.fields.length === b.fields.length &&
    a.fields.every(
      (f, i) =>
        sameName(f.name, b.fields[i].name) && sameFieldNames(f.dataType, b.fields[i].dataType),
    )
  );
}

function byName(members: readonly Member[]): Map<string, Member> {
  const named = new Map<string, Member>();
  for (const member of members) {
    if (named.has(member.name.toLowerCase())) {
      const detail = `unionByName cannot match ${JSON.stringify(member.name)}, which one side has twice.`;
      throw new FoldframeError("COLUMN_ALREADY_EXISTS", detail);
    }
    named.set(member.name.toLowerCase(), member);
  }
  return named;
}
