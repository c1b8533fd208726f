import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ColorTransform, Matrix, Point, Rectangle } from "../../runtime/api/index.js";

const coordinate = fc.integer({ min: -50, max: 50 });
const rectangle = fc.tuple(coordinate, coordinate, fc.nat(60), fc.nat(60)).map((sides) => new Rectangle(...sides));
const matrix = fc
  .tuple(coordinate, coordinate, coordinate, coordinate, coordinate, coordinate)
  .map((parts) => new Matrix(...parts));
const seeded = { seed: 1 };

test("arguments default only when there are none at all", () => {
  expect(`${new Point()} ${new Point(1)}`).toBe("(x=0, y=0) (x=1, y=undefined)");
  expect(`${new Rectangle()} ${new Rectangle(1, 2)}`).toBe("(x=0, y=0, w=0, h=0) (x=1, y=2, w=undefined, h=undefined)");
  expect(`${new Matrix()}`).toBe("(a=1, b=0, c=0, d=1, tx=0, ty=0)");
  expect(new ColorTransform(0.5, 0.5).redMultiplier).toBe(1);
});

describe("Point", () => {
  test("prints with Flash's 15 digits", () => {
    const point = new Point(1, 2);
    point.normalize(10);
    expect(point.toString()).toBe("(x=4.47213595499958, y=8.94427190999916)");
  });

  test("interpolates towards the first point", () => {
    expect(Point.interpolate(new Point(10, 0), new Point(0, 20), 0.75)).toEqual(new Point(7.5, 5));
  });

  test("takes a missing argument and a write to its length in silence", () => {
    const point = new Point(3, 4);
    point.length = 1;
    expect([point.length, point.add(undefined).x]).toEqual([5, NaN]);
  });
});

describe("Rectangle", () => {
  test("moving one edge leaves the opposite one", () => {
    const area = new Rectangle(10, 10, 20, 20);
    area.topLeft = new Point(0, 5);
    expect(area.bottomRight).toEqual(new Point(30, 30));
  });

  test("an intersection holds just the points of both, and a union those of either", () => {
    fc.assert(
      fc.property(rectangle, rectangle, coordinate, coordinate, (one, other, x, y) => {
        expect(one.intersection(other).contains(x, y)).toBe(one.contains(x, y) && other.contains(x, y));
        expect(one.union(other).contains(x, y) || !(one.contains(x, y) || other.contains(x, y))).toBe(true);
      }),
      seeded,
    );
  });
});

describe("Matrix", () => {
  test("concat applies the other matrix second", () => {
    fc.assert(
      fc.property(matrix, matrix, coordinate, coordinate, (first, second, x, y) => {
        const both = first.clone();
        both.concat(second);
        expect(both.transformPoint({ x, y }).equals(second.transformPoint(first.transformPoint({ x, y })))).toBe(true);
      }),
      seeded,
    );
  });

  test("invert undoes it", () => {
    fc.assert(
      fc.property(
        matrix.filter(({ a, b, c, d }) => a * d !== b * c),
        coordinate,
        coordinate,
        (forward, x, y) => {
          const back = forward.clone();
          back.invert();
          expect(Point.distance(back.transformPoint(forward.transformPoint({ x, y })), { x, y })).toBeCloseTo(0);
        },
      ),
      seeded,
    );
  });

  test("a gradient box spans its rectangle", () => {
    const box = new Matrix();
    box.createGradientBox(200, 100, 0, 10, 20);
    expect(`${box.transformPoint({ x: 819.2, y: -819.2 })}`).toBe("(x=210, y=20)");
  });
});

test("ColorTransform: rgb flattens the colour, and concat scales the inner offsets", () => {
  const flat = new ColorTransform();
  flat.rgb = 0x204060;
  const half = new ColorTransform(0.5, 0.5, 0.5, 0.5, 1, 0, 0, 0);
  half.concat(flat);
  expect([half.rgb, half.redMultiplier, half.alphaMultiplier]).toEqual([0x112030, 0, 0.5]);
});
