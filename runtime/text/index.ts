export { Selection, type SelectionObject } from "./selection.js";
export { StyleSheet } from "./style-sheet.js";
export { TextField } from "./text-field.js";
export { TextFormat, type TextExtent } from "./text-format.js";
export { TextRenderer } from "./text-renderer.js";
export { TextSnapshot, type TextRunInfo } from "./text-snapshot.js";
