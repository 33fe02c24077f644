export { serveStages } from "./node/serve-stages";
export { type SparkOptions } from "./options";
export { sparkEngine } from "./spark-engine";
