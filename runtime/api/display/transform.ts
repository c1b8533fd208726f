import type { DisplayObject } from "./display-object.js";
import { isEmpty, truncateToTwips, type Affine, type Tint } from "../../core/geometry/geometry.js";
import { nodeOf, type DisplayNode } from "../../core/display/node.js";
import { globalBounds, globalMatrix, setMatrix } from "../../core/display/transform.js";
import { toNumber } from "../../language/convert.js";
import { defineHidden } from "../../language/values.js";
import { ColorTransform } from "../geom/color-transform.js";
import { Matrix, type MatrixLike } from "../geom/matrix.js";
import { Rectangle } from "../geom/rectangle.js";
import { concatTints, quantizeTint, setTint } from "../../core/display/tint.js";

const TARGET = /* @__PURE__ */ Symbol("target");

/**
 * A live view of a clip's matrix and colours. Reading a property gives a copy, so a change counts once it is assigned.
 * @flash flash.geom.Transform
 */
export class Transform {
  declare [TARGET]: DisplayObject;

  constructor(clip: DisplayObject) {
    defineHidden(this, TARGET, clip);
  }

  /** From the clip's coordinates to its parent's. */
  get matrix(): Matrix {
    return read(this, (node) => toMatrix(node.matrix));
  }
  set matrix(value: MatrixLike) {
    const node = nodeOf(this[TARGET]);
    const given = [value?.a, value?.b, value?.c, value?.d, value?.tx, value?.ty];
    if (!node || given.includes(undefined!)) return;
    const [a, b, c, d, tx, ty] = given.map((part) => toNumber(part) || 0);
    setMatrix(node, { a, b, c, d, tx: truncateToTwips(tx), ty: truncateToTwips(ty) });
    node.scripted = true;
  }

  /** The clip's own change of colour. */
  get colorTransform(): ColorTransform {
    return read(this, (node) => toColorTransform(node.tint));
  }
  set colorTransform(value: ColorTransform) {
    const node = nodeOf(this[TARGET]);
    if (node && value instanceof ColorTransform) setTint(node, value);
  }

  /** From the clip's coordinates to the stage's. Read-only. */
  get concatenatedMatrix(): Matrix {
    return read(this, (node) => toMatrix(globalMatrix(node)));
  }
  set concatenatedMatrix(_ignored: Matrix) {}

  /** The clip's change of colour together with those of all its parents. Read-only. */
  get concatenatedColorTransform(): ColorTransform {
    return read(this, (node) => toColorTransform(globalTint(node)));
  }
  set concatenatedColorTransform(_ignored: ColorTransform) {}

  /** The whole pixels that the clip covers on the stage. Read-only. */
  get pixelBounds(): Rectangle {
    return read(this, (node) => {
      const bounds = globalBounds(node);
      if (isEmpty(bounds)) return new Rectangle();
      const [x, y] = [Math.floor(bounds.xMin), Math.floor(bounds.yMin)];
      return new Rectangle(x, y, Math.ceil(bounds.xMax) - x, Math.ceil(bounds.yMax) - y);
    });
  }
  set pixelBounds(_ignored: Rectangle) {}
}

/** Undefined once the clip is gone, when `transform` itself can no longer be reached through it. */
function read<Value>(transform: Transform, get: (node: DisplayNode) => Value): Value {
  const node = nodeOf(transform[TARGET]);
  return node ? get(node) : undefined!;
}

function globalTint({ parent, tint }: DisplayNode): Tint {
  return parent ? quantizeTint(concatTints(globalTint(parent), tint)) : tint;
}

function toMatrix({ a, b, c, d, tx, ty }: Affine): Matrix {
  return new Matrix(a, b, c, d, tx, ty);
}

function toColorTransform(tint: Tint): ColorTransform {
  return Object.assign(new ColorTransform(), tint);
}
