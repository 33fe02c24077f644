import { FoldframeError } from "../../base";
import { StringType } from "../../data";
import { literal, newAttribute, project, renewed, type Attribute, type Plan } from "../../plan";

/** What `input_file_name()` resolves to. A plan gets it only when a step reads it. */
export const FILE_NAME = newAttribute("input_file_name()", StringType, true);

/** `plan` with that column after its own. As in Spark, it is empty for a row that comes from no file. */
export function withFileName(plan: Plan, name: Attribute = FILE_NAME): Plan {
  const { output } = plan;
  const traced = trace(plan);
  return project(
    traced ?? plan,
    [...output, traced?.output.at(-1) ?? literal("", StringType)],
    [...output, name],
  );
}

/** `plan` with one more column, if its rows can be followed back to files. */
function trace(plan: Plan): Plan | undefined {
  switch (plan.kind) {
    case "file": {
      const columns = [...plan.columns, plan.source.schema.length];
      return { ...plan, columns, output: [...plan.output, renewed(FILE_NAME)] };
    }
    case "union": {
      const inputs = plan.inputs.map((input) => withFileName(input, renewed(FILE_NAME)));
      return { ...plan, inputs, output: [...plan.output, renewed(FILE_NAME)] };
    }
    case "join": {
      const filters = plan.type === "semi" || plan.type === "anti";
      const [left, right] = [trace(plan.left), filters ? undefined : trace(plan.right)];
      if (left && right) {
        throw new FoldframeError(
          "MULTI_SOURCES_UNSUPPORTED_FOR_EXPRESSION",
          "input_file_name() has no one answer after a join of files. Select it before the join.",
        );
      }
      const name = (left ?? right)?.output.at(-1);
      return (
        name && {
          ...plan,
          left: left ?? plan.left,
          right: right ?? plan.right,
          output: [...plan.output, name],
        }
      );
    }
    case "table":
    case "range":
    case "aggregate":
      return undefined;
    case "shared":
      return trace(project(plan.plan, plan.output, plan.output));
    default: {
      const input = trace(plan.input);
      if (input === undefined) return undefined;
      const name = input.output.at(-1)!;
      const output = [...plan.output, name];
      if (plan.kind === "project") return project(input, [...plan.expressions, name], output);
      if (plan.kind !== "window" && plan.kind !== "explode") return { ...plan, input, output };
      // These two give their own columns last.
      const passed = plan.kind === "window" ? plan.input.output : plan.kept;
      const kept = [...passed, name];
      const all = [...kept, ...plan.output.slice(passed.length)];
      return project(
        { ...plan, input, output: all, ...(plan.kind === "explode" && { kept }) },
        output,
        output,
      );
    }
  }
}
