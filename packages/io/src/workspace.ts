import { FoldframeError } from "@foldframe/core/base";

/** The part of the global that we use. Node's typings leave it out. */
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: unknown };
  Memory: new (limits: { initial: number }) => { buffer: ArrayBuffer };
};

const PAGE_BYTES = 2 ** 16;

/** A module of WebAssembly, which is compiled at its first use. */
export class Kernels<Exports> {
  private module: object | undefined;

  constructor(private readonly binary: () => Uint8Array) {}

  start(imports: object): Exports {
    this.module ??= new WebAssembly.Module(this.binary());
    return new WebAssembly.Instance(this.module, imports).exports as Exports;
  }
}

/**
 * Memory that kernels work in. A page costs nothing until it is touched. It never grows, since that
 * would detach its buffer, after which V8 slows every loop over a typed array in the thread.
 */
export class Workspace {
  readonly bytes: Buffer;
  readonly view: DataView;
  private readonly memory: { buffer: ArrayBuffer };
  private readonly started = new Map<Kernels<unknown>, unknown>();

  constructor(size: number) {
    try {
      this.memory = new WebAssembly.Memory({ initial: Math.ceil(size / PAGE_BYTES) });
    } catch (cause) {
      const detail =
        "Parquet and compressed Arrow need WebAssembly and its memory. Start Node without --jitless, and with no limit on its address space.";
      throw new FoldframeError("UNSUPPORTED_FEATURE", detail, { cause });
    }
    this.bytes = Buffer.from(this.memory.buffer);
    this.view = new DataView(this.memory.buffer);
  }

  /** The functions of `kernels` over this memory. `host` has those that they call, each time the same. */
  run<Exports>(kernels: Kernels<Exports>, host = {}): Exports {
    if (!this.started.has(kernels)) {
      this.started.set(kernels, kernels.start({ env: { memory: this.memory }, host }));
    }
    return this.started.get(kernels) as Exports;
  }
}
