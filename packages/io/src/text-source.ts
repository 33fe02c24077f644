import { existsSync } from "node:fs";
import type { Settings } from "@foldframe/core/base";
import type { Field } from "@foldframe/core/data";
import type { BoundsTest, FileSource } from "@foldframe/core/plan";
import { describeFiles } from "./find-files";
import type { InputFile } from "./input-file";
import { matchFields } from "./match-fields";
import { boundsOfValue, folderFields, pathValue, scannedField } from "./path-columns";
import type { TextFile } from "./text-file";

/** What the details of every format of text have. */
export interface TextFiles<File extends TextFile = TextFile> {
  readonly files: readonly File[];
  /** How many columns, from the first on, are read from the text. The rest come from folders. */
  readonly storedColumns: number;
}

/** The part of a declared schema that describes the text. As in Spark, folders give the rest. */
export function storedFields(
  declared: readonly Field[] | undefined,
  files: readonly InputFile[],
): readonly Field[] | undefined {
  const keys = declared && matchFields(declared, folderFields(files));
  return declared?.filter((_, i) => !keys!.includes(i));
}

/** The `stored` columns, and then those of the folders of `files`, in `declared` types. */
export function withFolderFields(
  stored: readonly Field[],
  files: readonly InputFile[],
  declared: readonly Field[] = [],
): Field[] {
  const folders = folderFields(files, stored);
  const typed = matchFields(declared, folders).map((at, i) => declared[at] ?? folders[i]);
  return [...stored, ...typed.map((field) => ({ ...field, nullable: true }))];
}

/** The source of files with the `stored` columns, and those of their folders. */
export function textSource<Details extends Pick<TextFiles, "files">>(
  format: string,
  details: Details,
  columns: { readonly stored: readonly Field[]; readonly declared?: readonly Field[] },
  cost: { readonly bytesPerWork: number; readonly canCutOne: boolean },
): FileSource<Details & Pick<TextFiles, "storedColumns">> {
  const [{ files }, { stored, declared }] = [details, columns];
  return {
    format,
    schema: withFolderFields(stored, files, declared),
    description: describeFiles(files),
    work: Math.ceil(sizeOf(files) / cost.bytesPerWork),
    splittable: files.length > 1 || cost.canCutOne,
    details: { ...details, storedColumns: stored.length },
  };
}

/** Leaves out files by the values of their folders. */
export function narrowText<Details extends TextFiles>(
  source: FileSource<Details>,
  test: BoundsTest,
  settings: Settings,
): FileSource<Details> {
  const { details, schema } = source;
  const files = details.files.filter((file) =>
    test((column) =>
      column < details.storedColumns
        ? {}
        : boundsOfValue(pathValue(file, scannedField(schema, column), settings)),
    ),
  );
  if (files.length === details.files.length) return source;
  return {
    ...source,
    description: `${source.description}, ${files.length} of ${details.files.length} files`,
    work: Math.ceil((source.work * sizeOf(files)) / Math.max(1, sizeOf(details.files))),
    details: { ...details, files },
  };
}

function sizeOf(files: readonly InputFile[]): number {
  return files.reduce((sum, file) => sum + file.size, 0);
}

/** Strings as the lines of a text, unless the first is the path of a file after all. */
export function linesAsContent(strings: readonly string[]): Uint8Array | undefined {
  return strings[0].length < 4096 && existsSync(strings[0])
    ? undefined
    : Buffer.from(strings.join("\n"));
}
