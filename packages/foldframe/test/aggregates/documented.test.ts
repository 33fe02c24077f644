import { readFileSync } from "node:fs";
import { join } from "node:path";
import { format } from "node:util";
import { compileFunction } from "node:vm";
import { transform } from "sucrase";

const programs = ["laws.md", "recipes.md", "saved-states.md"].flatMap((page) => {
  const text = readFileSync(join(__dirname, "../../../../docs", page), "utf8");
  const blocks = [...text.matchAll(/```ts\n(.*?)```\n\n```text\n(.*?)```/gs)];
  return blocks.map(([, source, output], i) => ({ page, number: i + 1, source, output }));
});

test.each(programs)("program $number of $page prints what the page shows", ({ source, output }) => {
  const lines: string[] = [];
  const log = jest
    .spyOn(console, "log")
    .mockImplementation((...args) => lines.push(format(...(args as unknown[]))));
  try {
    const { code } = transform(source, { transforms: ["typescript", "imports"] });
    (compileFunction(code, ["require", "console"]) as (...args: unknown[]) => void)(
      require,
      console,
    );
  } finally {
    log.mockRestore();
  }
  expect(lines.join("\n").trimEnd()).toBe(output.trimEnd());
});
