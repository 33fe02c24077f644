import type { Format } from "@foldframe/core/plan";
import type { Container } from "./container";
import { narrowFiles } from "./narrow";
import { openFiles, type Details } from "./open";
import { sampleBounds } from "./sample-bounds";
import { scanFiles } from "./scan";

/** The reading half of a `Format`, for any number of files of one kind. */
export function columnarReader<Index>(
  container: Container<Index>,
): Pick<
  Format<Details<Index>>,
  "name" | "tasks" | "open" | "scan" | "filters" | "narrow" | "bounds"
> {
  return {
    name: container.name,
    tasks: [],
    filters: true,
    open: (request, { settings }) => openFiles(container, request, settings),
    scan: (...args) => scanFiles(container, ...args),
    narrow: (...args) => narrowFiles(container, ...args),
    bounds: (...args) => sampleBounds(container, ...args),
  };
}
