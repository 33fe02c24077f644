import { DEFAULT_TUNING, machineMemory, usableCores, type Settings, type Tuning } from "../../base";
import { requireZone } from "../../data";
import type { Engine } from "../../plan";
import {
  invalidArgument,
  requireInteger,
  requireOptions,
  requireString,
} from "../frame/invalid-argument";

/** What `createSession` takes. */
export interface SessionOptions {
  /** The most threads that one query uses. The default is one for each core, within a container's quota. */
  readonly threads?: number;
  /** A name such as `Europe/Paris`, or an offset such as `+02:00`. The default is the machine's. */
  readonly timeZone?: string;
  /**
   * The most memory that one query may hold, in bytes or as text such as `"2GB"`. The default is
   * half of the machine's or the container's memory.
   */
  readonly memoryLimit?: number | string;
  /** With `false`, SQL text can neither read a file nor load a module. */
  readonly sqlFileAccess?: boolean;
  /** Where queries run. The default is this process. */
  readonly engine?: Engine;
}

const OPTION_NAMES = ["threads", "timeZone", "memoryLimit", "sqlFileAccess", "engine"];

/** Checks `options`, and fills in the defaults. */
export function settingsFor(options: SessionOptions, tuning?: Partial<Tuning>): Settings {
  checkShape(options);
  const { threads = usableCores(), timeZone, memoryLimit } = options;
  if (timeZone !== undefined) requireZone(requireString(timeZone, "The option timeZone"));
  return Object.freeze({
    threads: requireInteger(threads, "The option threads", 1),
    timeZone: timeZone ?? machineZone(),
    memoryLimit: memoryLimit === undefined ? machineMemory() / 2 : bytesIn(memoryLimit),
    tuning: Object.freeze({ ...DEFAULT_TUNING, ...tuning }),
  });
}

function checkShape(options: unknown): void {
  requireOptions(options, "A session", OPTION_NAMES);
  const { sqlFileAccess = true, engine } = options as SessionOptions;
  if (typeof sqlFileAccess !== "boolean") {
    throw invalidArgument("The option sqlFileAccess", "true or false", sqlFileAccess);
  }
  if (engine !== undefined && typeof engine?.start !== "function") {
    throw invalidArgument("The option engine", "an engine", engine);
  }
}

/** As in Spark, a kilobyte is 1024 bytes. */
function bytesIn(size: number | string): number {
  const text = /^(\d+(?:\.\d+)?) *(?:([kmgt])(?:i?b)?|b)?$/i.exec(String(size).trim());
  const unit = 1024 ** " kmgt".indexOf(text?.[2]?.toLowerCase() ?? " ");
  const bytes = typeof size === "number" ? size : Number(text?.[1]) * unit;
  if (bytes >= 1) return Math.floor(bytes);
  throw invalidArgument("The option memoryLimit", 'a number of bytes or text such as "2GB"', size);
}

/** Starting `Intl` takes longer than a small query, so a machine on UTC is told by its offsets. */
function machineZone(): string {
  const samples = [1900, 1970, 2020].flatMap((year) => [new Date(year, 0), new Date(year, 6)]);
  if (samples.every((date) => date.getTimezoneOffset() === 0)) return "UTC";
  return Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC";
}
