export { ContextMenu, ContextMenuItem, type BuiltInItems } from "./context-menu.js";
export { stopDrag } from "./drag.js";
export { Key, type KeyObject } from "./key.js";
export { Mouse, type MouseObject } from "./mouse.js";
