export { Matrix } from "./matrix.js";
export { Point } from "./point.js";
export { Rectangle } from "./rectangle.js";
