// The loops of Parquet and its codecs. `src/arena.ts` has their signatures.
export { compressLz4, compressSnappy } from "./compress";
export { expandLz4, expandSnappy } from "./expand";
export { readCodes, readLevels, writeRuns } from "./runs";
export { readDeltas } from "./deltas";
export { joinPrefixes, readStrings, sumLengths, writeStrings } from "./strings";
export { findDistinct, lookUp, markPresent, spread, spreadOffsets, unsplit } from "./values";
