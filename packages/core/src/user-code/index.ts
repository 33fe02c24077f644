// Reading, copying and loading users' code.
export { environmentStamp } from "./environment";
export { hiddenPartOf } from "./hidden-part";
export { differenceOf, fieldDataOf, likenessOf, type Likeness } from "./modules/likeness";
export {
  importExport,
  isMainScript,
  loadAllExports,
  loadExport,
  loadPristine,
  moduleExport,
  moduleFiles,
  type ModuleExport,
} from "./modules/module-export";
export { provideLibrary } from "./modules/resolve-import";
export { comparesWith, reachOf, type Reach } from "./reach";
export { pack, unpack, type Parcel } from "./shipping/parcel";
export { patchUsedBy } from "./shipping/patched-built-ins";
export { declaresArrowField } from "./source/arrow-fields";
export { forgetCaptured, outerValue } from "./source/captured";
export { compilerHelper } from "./source/compiler-helpers";
export { elementFieldsRead, fieldReturned, fieldsRead } from "./source/fields-read";
export { allUses } from "./source/parameter-uses";
export { scopedTree, type ScopedTree } from "./source/scoped-tree";
export type { Variable } from "./source/scopes";
export { keyName, syntaxChildren, type SyntaxNode } from "./source/syntax-tree";
export { entriesOf, isFixed, objectsIn, sharedMemory, watchForChange } from "./values/contents";
export { deepCopy, isCopyRefusal } from "./values/deep-copy";
export {
  classesOf,
  findMember,
  LIBRARY_CLASS,
  userPrototypeOf,
  valueAtPath,
  type Member,
} from "./values/members";
export { isNative, isObject, lineageOf, sourceOf, type Callable } from "./values/object-kind";
export { getterOf, isPlainData } from "./values/plain-data";
export { privateFieldsOf } from "./values/private-fields";
