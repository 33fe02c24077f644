/** A `Map` refuses to grow past 2^24 entries. */
const MAP_CAPACITY = 2 ** 23;

/** A map of any size, to which each key is added once. */
export class LargeMap<Key, Item> {
  private newest = new Map<Key, Item>();
  private readonly full: Map<Key, Item>[] = [];

  get(key: Key): Item | undefined {
    let item = this.newest.get(key);
    for (let i = 0; item === undefined && i < this.full.length; i++) item = this.full[i].get(key);
    return item;
  }

  set(key: Key, item: Item): void {
    if (this.newest.set(key, item).size < MAP_CAPACITY) return;
    this.full.push(this.newest);
    this.newest = new Map();
  }
}
