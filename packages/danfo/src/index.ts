export { fromDanfo } from "./from-danfo";
export { toDanfo, type DanfoLibrary } from "./to-danfo";
