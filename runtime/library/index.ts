export { registerClass } from "./class-registry.js";
export type { Library } from "./model.js";
export type { MovieDefinition } from "./movie.js";
export type { Scripts } from "./scripts.js";
