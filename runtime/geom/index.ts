export { Color, type ColorSettings } from "./color.js";
export { ColorTransform } from "./color-transform.js";
export { Matrix, type MatrixLike } from "./matrix.js";
export { Point, type PointLike } from "./point.js";
export { Rectangle, type RectangleLike } from "./rectangle.js";
export { Transform } from "./transform.js";
