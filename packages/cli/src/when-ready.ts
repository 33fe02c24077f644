const never = new Int32Array(new SharedArrayBuffer(4));

/** Makes a read or a write block, even on a pipe that another process has made non-blocking. */
export function whenReady(transfer: () => number): number {
  for (let millis = 0.1; ; millis = Math.min(2 * millis, 20)) {
    try {
      return transfer();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error.
      if (code === "EOF") return 0;
      if (code !== "EAGAIN") throw error;
      Atomics.wait(never, 0, 0, millis);
    }
  }
}
