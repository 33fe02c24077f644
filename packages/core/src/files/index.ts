// Local paths, the names in folders of data, and writing so that a file or a folder appears whole.
export { encodeEach, encodeHere, fileBytes, partsOf } from "./file-parts";
export { folderValue, isHidden, type FolderValue } from "./folder-names";
export { currentPlace } from "./folder-swap";
export { localPath, onFile } from "./local-path";
export { rowsByFolder } from "./partition-rows";
export { Spools } from "./spool";
export { refuseInsideTable, refuseTableFormat } from "./table-formats";
export { removeUnfinished, saveMode, writeFile } from "./write-file";
export { isFolderOfParts, writeFolder } from "./write-folder";
export { writeParts, type FolderPart } from "./write-parts";
