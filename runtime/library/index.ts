export { registerClass } from "./class-registry.js";
export type { ButtonCharacter, ClipCharacter, FontCharacter, Frame, Library, MorphCharacter } from "./model.js";
export type { ShapeCharacter, StaticTextCharacter, TextCharacter, Timeline } from "./model.js";
export type { MovieDefinition } from "./movie.js";
export type { Scripts } from "./scripts.js";
