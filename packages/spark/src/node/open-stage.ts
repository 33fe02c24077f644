import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { deserialize } from "node:v8";
import { selectAll, splitBatch, type Batch } from "@foldframe/core/data";
import { CountingContext, unpackAll } from "@foldframe/core/engine";
import type { ReplaceFunction } from "@foldframe/core/functions";
import { compileExpression, type Runtime } from "@foldframe/core/plan";
import type { ModuleExport } from "@foldframe/core/user-code";
import { decodeRows, encodeRows } from "../arrow-rows";
import { aggregateOperator } from "./aggregate";
import { mapWorkFunctions, type Operator, type PackedStage, type Stage, type Work } from "./stage";
import { windowOperator } from "./window";

/** An operator that takes and gives Arrow. */
export interface OpenStage {
  push(rows: Uint8Array): Iterable<Uint8Array>;
  end(): Iterable<Uint8Array>;
}

const ROWS_IN_REPLY = 32_768;

/** Makes a packed stage ready for one partition. Its modules are written under `folder`. */
export async function openStage(
  bytes: Uint8Array,
  runtime: Runtime,
  folder: string,
): Promise<OpenStage> {
  const stage = deserialize(bytes) as PackedStage;
  const map = (replace: ReplaceFunction): Work => mapWorkFunctions(stage.work, replace);
  const work = await unpackAll(map, runtime, (module) => localModule(module, stage, folder));
  const operator = operatorFor({ ...stage, work }, runtime);
  const types = stage.reads.map(({ type }) => type);
  function* encoded(batches: readonly Batch[]): Iterable<Uint8Array> {
    for (const batch of batches) {
      for (const piece of splitBatch(batch, ROWS_IN_REPLY)) yield encodeRows(stage.gives, [piece]);
    }
  }
  return {
    *push(rows) {
      for (const batch of decodeRows(types, rows)) {
        for (const piece of splitBatch(batch, stage.settings.tuning.batchRows)) {
          yield* encoded(operator.push(piece));
        }
      }
    },
    end: () => encoded(operator.end()),
  };
}

function operatorFor({ work, reads, settings }: Stage, runtime: Runtime): Operator {
  switch (work.kind) {
    case "evaluate": {
      const evaluators = work.expressions.map((e) => compileExpression(e, reads, { settings }));
      return {
        push: (batch) => [
          { length: batch.length, columns: evaluators.map((run) => run(selectAll(batch))) },
        ],
        end: () => [],
      };
    }
    case "window": {
      const types = reads.map(({ type }) => type);
      return windowOperator(work, types, () => new CountingContext(settings, runtime));
    }
    default:
      return aggregateOperator(work.kind, work.spec, settings);
  }
}

/** Where each set of modules has been written, so that it is loaded once. */
const roots = new Map<string, string>();

/** `module` in a copy of the stage's files, which lie to each other as the originals do. */
function localModule(module: ModuleExport, { files }: PackedStage, folder: string): ModuleExport {
  const key = JSON.stringify(files);
  const root = roots.get(key) ?? mkdtempSync(join(folder, "modules-"));
  if (!roots.has(key)) {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    roots.set(key, root);
  }
  const url = pathToFileURL(join(root, fileURLToPath(module.url))).href;
  return { url, exportName: module.exportName };
}
