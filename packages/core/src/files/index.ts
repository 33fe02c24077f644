// Local paths, and writing a file so that it appears whole.
export { localPath, onFile } from "./local-path";
export { removeUnfinished, saveMode, writeFile } from "./write-file";
export { compressing, encodeHere, fileBytes, partsOf } from "./file-parts";
