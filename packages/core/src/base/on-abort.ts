const listeners = new WeakMap<AbortSignal, Set<() => void>>();

/**
 * Calls `listener` soon after an abort, and gives the function that withdraws it. A signal gets one
 * listener of ours, since Node warns of a leak past ten, and many queries may share it.
 */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const own = listeners.get(signal) ?? new Set();
  if (!listeners.has(signal)) listen(signal, own);
  own.add(listener);
  return () => own.delete(listener);
}

function listen(signal: AbortSignal, own: Set<() => void>): void {
  listeners.set(signal, own);
  // Not at once: the abort may come from a user's function, inside the work that is to be ended.
  const tell = (): void => own.forEach((listener) => void Promise.resolve().then(listener));
  signal.addEventListener("abort", tell, { once: true });
}
