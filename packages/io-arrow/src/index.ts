export { decodeIpcStream, encodeIpcStream } from "./ipc/stream";
