import { Kernels, type ColumnKernels } from "@foldframe/io";

/** The functions of `../../assembly`, which says what they do. Shapes and members are addresses. */
export interface JsonKernels extends ColumnKernels {
  setLayout(multiLine: number): void;
  addMember(object: number, member: number): void;
  split(
    at: number,
    limit: number,
    most: number,
    root: number,
    width: number,
    cells: number,
    needsComma: number,
  ): number;
  splitObject(at: number, shape: number, depth: number, cells: number, width: number): number;
  splitArray(at: number, shape: number, depth: number, cells: number, room: number): number;
}

export const KERNELS = new Kernels<JsonKernels>(() =>
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  Buffer.from(require("../../build/kernels.cjs") as string, "base64"),
);
