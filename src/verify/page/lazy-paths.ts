/** Ruffle makes a matrix for every shape in every frame, and a path for every line. Most are never drawn. */
const [RealPath, RealMatrix] = [Path2D, DOMMatrix];

/** The browser takes any object with these members for a matrix, and makes its own much more slowly. */
class PlainMatrix {
  a: number;
  b: number;
  c: number;
  d: number;
  e: number;
  f: number;

  constructor(values: ArrayLike<number> = [1, 0, 0, 1, 0, 0]) {
    [this.a, this.b, this.c, this.d, this.e, this.f] = Array.from(values);
  }

  inverse(): DOMMatrix {
    return RealMatrix.fromMatrix(this).inverse();
  }
}

const pathMethods = ["addPath", "moveTo", "lineTo", "quadraticCurveTo", "bezierCurveTo", "rect", "closePath"] as const;

class LazyPath {
  readonly calls: [method: (typeof pathMethods)[number], values: unknown[]][] = [];
  private path?: Path2D;

  get real(): Path2D {
    const path = (this.path ??= new RealPath());
    for (const [method, values] of this.calls.splice(0)) Reflect.apply(path[method], path, values.map(realOf));
    return path;
  }
}

function realOf(value: unknown): unknown {
  return value instanceof LazyPath ? value.real : value;
}

/** From now on a path is built when it is first drawn. */
export function deferPaths(): void {
  for (const method of pathMethods) {
    Reflect.set(LazyPath.prototype, method, function (this: LazyPath, ...values: unknown[]) {
      this.calls.push([method, values]);
    });
  }
  const context = CanvasRenderingContext2D.prototype;
  for (const method of ["fill", "stroke", "clip"] as const) {
    const draw = context[method];
    context[method] = function (this: CanvasRenderingContext2D, ...values: unknown[]) {
      Reflect.apply(draw, this, values.map(realOf));
    };
  }
  Object.assign(window, { Path2D: LazyPath, DOMMatrix: PlainMatrix });
}
