export type { Library } from "./model.js";
export type { Scripts } from "./scripts.js";
