import { FoldframeError, type Settings } from "../../base";
import { asBuffer } from "../../data";
import type { AggregateFunction } from "../definition";
import type { Header } from "./envelope";
import { originText, readOrigin } from "./origin";
import { StateFormat } from "./state-format";

/** The format of a state with this header: one object for one fingerprint. Throws to refuse it. */
export type Recognise = (header: Header) => StateFormat;

export function recogniseOwn(format: StateFormat, settings: Settings): Recognise {
  return (header) => {
    if (format.owns(header)) return format;
    throw foreignState(ownerOf(header, settings), format.text);
  };
}

/** Binds `f` as each state says that it was bound. */
export function recogniseBuiltIn(f: AggregateFunction, settings: Settings): Recognise {
  const known: StateFormat[] = [];
  return (header) => {
    const found = known.find((format) => format.owns(header));
    if (found) return found;
    const origin = header.origin.length > 0 ? readOrigin(header.origin, settings) : undefined;
    if (origin?.name !== f.name) throw foreignState(ownerOf(header, settings), f.name);
    const format = new StateFormat(f.bind(origin.signature, settings), settings, origin);
    if (!format.owns(header)) throw foreignState(`another release's ${format.text}`, "this one's");
    known.push(format);
    return format;
  };
}

function ownerOf({ origin, fingerprint }: Header, settings: Settings): string {
  if (origin.length > 0) return originText(readOrigin(origin, settings));
  return `a user's aggregate whose schema has the fingerprint ${asBuffer(fingerprint).toString("hex")}`;
}

export function foreignState(found: string, expected: string): FoldframeError {
  return new FoldframeError(
    "STATE_SCHEMA_MISMATCH",
    `the saved state has another schema: it is for ${found}, not for ${expected}. Merge it with ` +
      "the aggregate that saved it, or compute it again from its rows.",
  );
}
