import { followArgument } from "../source/parameter-uses";
import type { Use, Uses } from "../source/use";
import { isFixed, objectsIn } from "../values/contents";
import { findMember, isLibraryType, layersOf, memberNames, type Member } from "../values/members";
import { isObject, lineageOf, type Callable } from "../values/object-kind";
import { isPlainData } from "../values/plain-data";
import { flowsFrom, freshArray, pairsOf, type Flow } from "./collection-reads";
import { sizeOf } from "./fingerprint";
import type { Manifest } from "./manifest";
import { Refusal } from "./refusal";

/** Which function has reached a value, and how it writes the way there, such as `this.table`. */
export interface Site {
  readonly who: string;
  readonly fn: Callable;
  readonly path: string;
  /** How many new arrays, such as those of `Object.entries`, lie on the way. */
  readonly freshArrays?: number;
}

/** The object whose member a function was found as. */
export interface Holder {
  readonly receiver: object;
  readonly member: Member;
  /** Whether the function is called on `receiver`, and not taken off it first. */
  readonly isCalledOn: boolean;
}

/** A loop such as `a = Object.entries(a)` makes new arrays without end. */
const MAX_FRESH_ARRAYS = 4;

const KEEP_IN_STATE = "keep what changes in the state";

/**
 * Holds the uses found in source against the values that fields have now, and refuses any use
 * that may change an object or let it out of sight. So what a cleared function returns is always
 * a primitive or its own. Notes in the manifest each member that is read.
 */
export class ReadCheck {
  private readonly pending: [value: object, uses: Uses, site: Site, holder?: Holder][] = [];
  private readonly counted = new Set<object>();
  private readonly aliased = new Map<Use, Set<object>>();

  constructor(
    private readonly manifest: Manifest,
    /** How many more entries of collections may be sent. */
    private budget: number,
    private readonly onFunction: (fn: Callable, who: string, holder?: Holder) => void,
    private readonly onClass: (Class: Callable) => void,
  ) {}

  add(value: unknown, uses: Uses, site: Site, holder?: Holder): void {
    if (isObject(value)) this.pending.push([value, uses, site, holder]);
  }

  /** Checks all that was added, and all that it leads to. */
  run(): void {
    for (let next; (next = this.pending.pop());) {
      const [value, uses, site, holder] = next;
      for (const use of uses) this.check(value, use, site, holder);
    }
  }

  /** Checks a read or a call of the member `name`, which is looked for from `start` upwards. */
  addMember(receiver: object, start: object | undefined, name: string, use: Use, site: Site): void {
    const path = `${site.path}.${name}`;
    const member = findMember(start, name);
    if (name === "constructor" ? member?.owner !== receiver : !member && name in receiver) {
      throw new Refusal(
        `${site.who} uses \`${path}\`, which is not the object's own code`,
        "move what it needs into a method",
      );
    }
    if (!member) return;
    const settled = start === receiver ? this.manifest.settled.get(receiver) : undefined;
    const value = settled?.has(name) ? settled.get(name) : member.value;
    if (!settled?.has(name)) this.manifest.need(member);
    const holder = { receiver, member, isCalledOn: true };
    if (member.get && !settled?.has(name)) return this.onFunction(member.get, name, holder);
    if (use.kind === "method" && typeof value === "function") {
      return this.onFunction(value as Callable, name, holder);
    }
    const then = use.kind === "member" ? use.then : [];
    this.add(value, then, { ...site, path }, { ...holder, isCalledOn: false });
  }

  private check(value: object, use: Use, site: Site, holder?: Holder): void {
    if (use.kind === "alias") {
      const seen = this.aliased.get(use) ?? new Set();
      if (!seen.has(value)) this.add(value, use.then, site, holder);
      this.aliased.set(use, seen.add(value));
    } else if (use.kind === "argument") {
      const [fn, uses] = followArgument(site.fn, use);
      this.add(value, uses, { ...site, fn, who: site.who }, holder);
    } else if (use.kind === "write") {
      const target = use.name === undefined ? `${site.path}[...]` : `${site.path}.${use.name}`;
      throw new Refusal(`${site.who} writes to \`${target}\``, KEEP_IN_STATE);
    } else if (typeof value === "function") {
      if (use.kind === "construct") return this.onClass(value as Callable);
      if (use.kind !== "call" && use.kind !== "escape") throw unsafe(use, site);
      this.onFunction(value as Callable, holder?.member.name ?? `\`${site.path}\``, holder);
    } else {
      this.count(value, site);
      if (!isImmutable(value, use)) this.checkObject(value, use, site);
    }
  }

  private count(object: object, { who, path }: Site): void {
    if (this.counted.has(object)) return;
    this.counted.add(object);
    if (lineageOf(object).kind !== "typed") this.budget -= sizeOf(object);
    if (this.budget >= 0) return;
    throw new Refusal(
      `${who} reads \`${path}\`, which would take longer to copy than threads save`,
      "join to it",
    );
  }

  private checkObject(object: object, use: Use, site: Site): void {
    const { kind, builtIn } = lineageOf(object);
    const hasFields = kind === "record" || kind === "instance";
    if (!hasFields && !builtIn) {
      throw new Refusal(
        `${site.who} uses \`${site.path}\`, which cannot be copied to another thread`,
        "make it plain data",
      );
    }
    if (use.kind === "coerce" && isPlainData(object)) return;
    const flows = hasFields ? this.fieldFlows(object, use, site) : flowsFrom(object, kind, use);
    if (!flows) throw unsafe(use, site);
    const inside = site.path.endsWith("[...]") ? site : { ...site, path: `${site.path}[...]` };
    for (const [values, uses, isFresh] of flows) {
      const freshArrays = (site.freshArrays ?? 0) + (isFresh ? 1 : 0);
      if (freshArrays > MAX_FRESH_ARRAYS) throw unsafe({ kind: "escape" }, site);
      const next = { ...inside, freshArrays };
      for (const value of values) this.add(value, uses, value === object ? site : next);
    }
  }

  private fieldFlows(object: object, use: Use, site: Site): Flow[] | undefined {
    const isMember = use.kind === "member" || use.kind === "method";
    const asksKeys = isMember && use.name === "hasOwnProperty" && !findMember(object, use.name);
    if (isMember && use.name !== undefined && !asksKeys) {
      this.addMember(object, object, use.name, use, site);
      return [];
    }
    // From here on any member may be read, and those with symbols for names do not travel.
    if (layersOf(object).some((layer) => Object.getOwnPropertySymbols(layer).length > 0)) {
      return undefined;
    }
    if (isMember && !asksKeys) {
      if (use.kind === "member" && isPlainData(object)) return [[Object.values(object), use.then]];
      for (const name of memberNames(object)) this.addMember(object, object, name, use, site);
      return [];
    }
    if (!asksKeys && use.kind !== "keys" && use.kind !== "values" && use.kind !== "entries") {
      return undefined;
    }
    for (const name in object) this.addMember(object, object, name, use, site);
    const members = Object.keys(object).map((name) => findMember(object, name)!);
    const pairs = members.map(({ name, value }) => [name, value]);
    if (use.kind === "entries") return [freshArray(pairsOf(pairs), use.then)];
    const values = members.map(({ value }) => value);
    return use.kind === "values" ? [freshArray(values, use.then)] : [];
  }
}

/** A type, plain data that is frozen throughout, or a regular expression that keeps no position. */
function isImmutable(value: object, use: Use): boolean {
  const { kind, builtIn } = lineageOf(value);
  if (kind === "opaque") return false;
  if (isFixed(value) && [...objectsIn(value)].every(isFixed) && isPlainData(value)) return true;
  if (kind !== "regexp") return isLibraryType(value);
  const recompiles = use.kind === "method" && use.name !== "test" && use.name !== "exec";
  return builtIn && !recompiles && !/[gy]/.test((value as RegExp).flags);
}

function unsafe(use: Use, { who, path }: Site): Refusal {
  if (use.kind === "method") {
    const call = use.name === undefined ? `${path}[...]` : `${path}.${use.name}`;
    return new Refusal(`${who} calls \`${call}\`, which may change \`${path}\``, KEEP_IN_STATE);
  }
  return new Refusal(
    `${who} passes on \`${path}\`, which other code could then change`,
    "read only numbers and text from it",
  );
}
