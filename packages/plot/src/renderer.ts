import { describeThrown, FoldframeError } from "@foldframe/core/base";

interface VegaLite {
  compile(specification: object, options: object): { spec: object };
}

interface Vega {
  readonly Error: number;
  logger(level: number): object;
  parse(specification: object): object;
  View: new (runtime: object, options: object) => { toSVG(): Promise<string>; finalize(): void };
}

/** Loads the two optional peers, and gives the function that draws a Vega-Lite specification. */
export async function loadRenderer(): Promise<(specification: object) => Promise<string>> {
  const vega = await loadPeer<Vega>("vega");
  const vegaLite = await loadPeer<VegaLite>("vega-lite");
  return async (specification) => {
    const logger = vega.logger(vega.Error);
    const runtime = vega.parse(vegaLite.compile(specification, { logger }).spec);
    const view = new vega.View(runtime, { renderer: "none", logger });
    try {
      return await view.toSVG();
    } finally {
      view.finalize();
    }
  };
}

/** Both are ES modules. With the name in a variable, a bundler does not insist on finding them. */
async function loadPeer<Module>(name: string): Promise<Module> {
  try {
    return (await import(name)) as Module;
  } catch (cause) {
    const isAbsent = /MODULE_NOT_FOUND$/.test(String((cause as { code?: unknown }).code));
    const problem = isAbsent ? "is not installed" : `failed to load (${describeThrown(cause)})`;
    throw new FoldframeError(
      "MISSING_DEPENDENCY",
      `plot() draws with ${name}, which ${problem}. Run: npm install vega@6 vega-lite@6`,
      { cause },
    );
  }
}
