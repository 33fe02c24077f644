/** Queries can ask for any number of shapes of loop, so the oldest make room. */
const MOST_VARIANTS = 512;

/** Compiled code, kept for as long as the object that it was compiled for. */
export class LoopCache<Owner extends object> {
  private readonly byOwner = new WeakMap<Owner, Map<string, unknown>>();

  /** `variant` must tell apart everything, beside `owner`, that `make` depends on. */
  get<Loop>(owner: Owner, variant: string, make: () => Loop): Loop {
    let variants = this.byOwner.get(owner);
    if (variants === undefined) this.byOwner.set(owner, (variants = new Map<string, unknown>()));
    if (!variants.has(variant)) {
      if (variants.size === MOST_VARIANTS) variants.delete(variants.keys().next().value!);
      variants.set(variant, make());
    }
    return variants.get(variant) as Loop;
  }
}
