export { decodeIpcStream, encodeIpcStream } from "./ipc/stream";
export { arrowFormat, parquetFormat } from "./formats";
export { arrowBridge } from "./tables/arrow-bridge";
