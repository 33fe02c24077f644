export { jsonFormat } from "./json-format";
export { jsonFunctions } from "./functions";
