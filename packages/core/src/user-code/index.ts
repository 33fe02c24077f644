// Reading, copying and loading users' code.
export {
  importExport,
  isMainScript,
  loadAllExports,
  loadExport,
  moduleExport,
  moduleFiles,
  type ModuleExport,
} from "./modules/module-export";
export { provideLibrary } from "./modules/resolve-import";
export { deepCopy } from "./shipping/deep-copy";
export { LIBRARY_CLASS } from "./shipping/members";
export { pack, unpack, type Parcel } from "./shipping/parcel";
export { isPlainData } from "./shipping/plain-data";
export { keyName, parseJavaScript, walkSyntax, type SyntaxNode } from "./syntax-tree";
