import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { serialize } from "node:v8";
import { FoldframeError } from "@foldframe/core/base";
import { packAll, type Placement } from "@foldframe/core/engine";
import { moduleFiles } from "@foldframe/core/user-code";
import { mapWorkFunctions, type PackedStage, type Stage } from "../node/stage";

/** A stage with the users' code that it calls, as bytes. Code that cannot travel is refused. */
export function packStage(stage: Stage, placement: Placement): Uint8Array {
  const files = new Map<string, string>();
  const work = packAll(
    (replace) => mapWorkFunctions(stage.work, replace),
    (fn) => {
      const packed = placement.of(fn);
      if ("reason" in packed) {
        const detail = `${fn.definition.name} cannot travel to Spark's executors: ${packed.reason}`;
        throw new FoldframeError("FUNCTION_CANNOT_TRAVEL", detail);
      }
      if (packed.module === undefined) return packed;
      const paths = moduleFiles(packed.module);
      for (const path of paths) files.set(path, readFileSync(path, "utf8"));
      return { ...packed, module: { ...packed.module, url: pathToFileURL(paths[0]).href } };
    },
  );
  return serialize({ ...stage, work, files: [...files] } satisfies PackedStage);
}
