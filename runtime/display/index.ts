export { Button } from "./button.js";
export { callFrame } from "./frame-reference.js";
export { MovieClip, type ClipBounds } from "./movie-clip.js";
export { isRemoved } from "./removed.js";
export { findTarget, getVariable, setVariable, targetPath } from "./targets.js";
