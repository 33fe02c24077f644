// What this process may use of its machine.
import { existsSync, readFileSync } from "node:fs";
import { availableParallelism, totalmem } from "node:os";
import { posix } from "node:path";
import { resourceLimits } from "node:worker_threads";

const MB = 2 ** 20;

/** Of the machine, or of its container. */
export function machineMemory(): number {
  try {
    return Math.min(totalmem(), process.constrainedMemory() || Infinity);
  } catch {
    // Deno may forbid the question.
    return 8 * 2 ** 30;
  }
}

let cores: number | undefined;

/** The cores that can be kept busy. Node 20 counts all the host's, whatever a container's quota is. */
export function usableCores(): number {
  return (cores ??= Math.max(
    1,
    Math.min(availableParallelism(), Math.ceil(cpuQuota(readIfPossible))),
  ));
}

/** In cores: the least quota of this process's control group and those above it, in either version. */
export function cpuQuota(read: (path: string) => string | undefined): number {
  let least = Infinity;
  for (const line of read("/proc/self/cgroup")?.split("\n") ?? []) {
    const [, controllers, group] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (group === undefined || (controllers && !controllers.split(",").includes("cpu"))) continue;
    // In a container the group is often mounted as the root, which the walk up reaches.
    for (let below = posix.normalize(group); ; below = posix.dirname(below)) {
      const file = (name: string): string | undefined =>
        read(posix.join("/sys/fs/cgroup", controllers, below, name));
      const [quota, period] = controllers
        ? [file("cpu.cfs_quota_us"), file("cpu.cfs_period_us")]
        : (file("cpu.max")?.split(" ") ?? []);
      if (Number(quota) > 0) least = Math.min(least, Number(quota) / Number(period) || Infinity);
      if (below === "/") break;
    }
  }
  return least;
}

/**
 * The part of this thread's heap that can keep objects. V8 tells only the whole `heapLimit`, of which
 * its young generation takes up to 48 MB, and from Node 24 on up to 192 MB.
 */
export function oldGenerationBytes(heapLimit: number): number {
  const old = heapFlag("old");
  if (old !== undefined && old < heapLimit) return old;
  const usual = parseInt(process.versions.v8) >= 13 ? 192 : 48;
  const ofWorker = (resourceLimits?.maxYoungGenerationSizeMb ?? 0) * MB;
  return (
    heapLimit -
    Math.max(ofWorker || Math.min(usual * MB, heapLimit / 8), 3 * (heapFlag("semi") ?? 0))
  );
}

/** The command line goes before `NODE_OPTIONS`, and a later flag before an earlier one. */
function heapFlag(space: "old" | "semi"): number | undefined {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(" ")}`.replaceAll("_", "-");
  const size = [...flags.matchAll(new RegExp(`--max-${space}-space-size[= ](\\d+)`, "g"))].at(
    -1,
  )?.[1];
  return Number(size) * MB || undefined;
}

function readIfPossible(path: string): string | undefined {
  try {
    return process.platform === "linux" && existsSync(path)
      ? readFileSync(path, "utf8")
      : undefined;
  } catch {
    return undefined;
  }
}
