import {
  listFunctions,
  type Recipe,
  type ReplaceFunction,
  type UserFunction,
} from "../../functions";
import type { Runtime } from "../../plan";
import { importExport, pack, unpack, type ModuleExport, type Parcel } from "../../user-code";

/** A user's function in a form that can be posted. */
export interface PackedFunction {
  readonly flavor: string;
  readonly parcel: Parcel;
  readonly module?: ModuleExport;
}

/** The packed function, or why it cannot travel. */
export function packFunction(
  { recipe }: UserFunction,
  mostValues: number,
): PackedFunction | { reason: string } {
  const { flavor, module, options } = recipe;
  const packed = pack({ code: module ? undefined : recipe.code, options }, mostValues);
  return "reason" in packed ? packed : { flavor, parcel: packed.parcel, module };
}

const KEPT = 64;

/** Recent copies, so that the next query finds their compiled loops warm. */
const recent = new Map<string, UserFunction>();

/** Makes the function again. `exported` is the module's export, if it has a module. */
export function unpackFunction(
  { flavor, parcel, module }: PackedFunction,
  runtime: Runtime,
  exported?: unknown,
): UserFunction {
  const key = parcel.key && JSON.stringify([flavor, parcel.key, module]);
  const known = key ? recent.get(key) : undefined;
  if (known !== undefined && (module === undefined || known.recipe.code === exported)) return known;
  const { code, options } = unpack(parcel) as Recipe<never>;
  const copy = runtime.revivers[flavor]({
    flavor,
    code: module ? exported : code,
    options,
    module,
  });
  if (key) recent.set(key, copy);
  if (recent.size > KEPT) recent.delete(recent.keys().next().value!);
  return copy;
}

/** Data whose functions `pack` has packed. It is fit only to be posted and given to `unpackAll`. */
export function packAll<Data>(
  map: (replace: ReplaceFunction) => Data,
  pack: (fn: UserFunction) => PackedFunction,
): Data {
  return map((fn) => pack(fn) as unknown as UserFunction);
}

/** The data with its functions made again. `locate` may point each module at a copy of it. */
export async function unpackAll<Data>(
  map: (replace: ReplaceFunction) => Data,
  runtime: Runtime,
  locate = (module: ModuleExport): ModuleExport => module,
): Promise<Data> {
  const made = new Map<UserFunction, UserFunction>();
  for (const posted of listFunctions(map)) {
    const packed = posted as unknown as PackedFunction;
    const module = packed.module && locate(packed.module);
    const exported = module && (await importExport(module));
    made.set(posted, unpackFunction({ ...packed, module }, runtime, exported));
  }
  return map((posted) => made.get(posted)!);
}
