export { type PlotOptions } from "./options";
export { plot } from "./plot";
