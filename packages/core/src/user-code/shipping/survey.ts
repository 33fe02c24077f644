import { describeThrown } from "../../base";
import { isCallableEncoder, isEncoder, type AnyEncoder } from "../../data";
import { findMember, isLibraryType, memberNames, type Member } from "../values/members";
import { isObject, lineageOf, type Callable } from "../values/object-kind";
import { isPlainData } from "../values/plain-data";
import { CodeCheck } from "./code-check";
import { Manifest } from "./manifest";
import { Refusal } from "./refusal";

/** What the engine calls on an aggregate of either API. */
const PHASES = ["zero", "initialize", "reduce", "update", "merge", "finish", "evaluate"];

/** What describes an aggregate. These are worked out here, so their code need not travel. */
const DESCRIPTIONS = [
  ...["name", "inputEncoder", "bufferEncoder", "outputEncoder"],
  ...["inputSchema", "bufferSchema", "dataType", "deterministic"],
];

/** Finds all that the engine may call or read in `value`, and all that this needs. Throws `Refusal`. */
export function survey(value: unknown, mostValues: number): Manifest {
  const manifest = new Manifest();
  const code = new CodeCheck(manifest, mostValues);
  const seen = new Set<object>();

  function visit(item: unknown, who: string): void {
    if (!isObject(item) || isCallableEncoder(item)) return;
    if (typeof item === "function") return code.addFunction(item as Callable, who);
    if (seen.has(item)) return;
    seen.add(item);
    const { kind } = lineageOf(item);
    if (kind === "opaque" || isLibraryType(item) || isPlainData(item)) return;
    if (kind === "array" || kind === "map" || kind === "set") {
      for (const inner of item as Iterable<unknown>) visit(inner, who);
    } else if (kind !== "record" && kind !== "instance") return;
    else if (typeof findMember(item, "merge")?.value === "function") visitAggregate(item);
    else if (findMember(item, "shape")?.value && isEncoder(item)) visitEncoder(item);
    else for (const name of memberNames(item)) visitMember(item, findMember(item, name)!);
  }

  function visitMember(receiver: object, member: Member): void {
    manifest.need(member);
    const fn = member.get ?? member.value;
    if (typeof fn !== "function" || isCallableEncoder(fn)) return visit(fn, member.name);
    if (receiver === value && member.name === "code") return visit(fn, "the function");
    code.addFunction(fn as Callable, member.name, { receiver, member, isCalledOn: true });
  }

  function visitAggregate(aggregate: object): void {
    for (const member of DESCRIPTIONS.flatMap((name) => findMember(aggregate, name) ?? [])) {
      const result = evaluate(aggregate, member.name);
      manifest.settle(aggregate, member.name, result);
      visit(result, member.name);
    }
    for (const member of PHASES.flatMap((name) => findMember(aggregate, name) ?? [])) {
      visitMember(aggregate, member);
    }
  }

  function visitEncoder(encoder: AnyEncoder): void {
    for (const owner of [encoder, encoder.shape]) {
      for (const [name, part] of Object.entries(owner) as [string, unknown][]) {
        manifest.need({ owner, name });
        if (name === "Class") code.addClass(part as Callable);
        else if (part !== encoder.shape) visit(part, `the ${name} of a custom encoder`);
      }
    }
  }

  visit(value, "the function");
  code.run();
  return manifest;
}

function evaluate(aggregate: object, name: string): unknown {
  try {
    return (aggregate as Record<string, unknown>)[name];
  } catch (thrown) {
    throw new Refusal(`${name} threw (${describeThrown(thrown)})`, "make it a field");
  }
}
