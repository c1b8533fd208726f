/** What the Rectangles of both languages compute alike. They differ in what they make of missing values and empty areas. */

export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

type Measures = [x: number, y: number, width: number, height: number];

/** Moves the left or top edge, and leaves the opposite one where it is. */
export function moveNearEdge(area: Area, axis: "x" | "y", position: number): void {
  area[axis === "x" ? "width" : "height"] += area[axis] - position;
  area[axis] = position;
}

/** The right and bottom edges are outside. */
export function isInside(area: Area, x: number, y: number): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

/** Its size is negative where the two are apart. */
export function overlapOf(first: Area, second: Area): Measures {
  return between(first, second, Math.max, Math.min);
}

export function boundsOf(first: Area, second: Area): Measures {
  return between(first, second, Math.min, Math.max);
}

function between(first: Area, second: Area, near: Math["min"], far: Math["min"]): Measures {
  const [x, y] = [near(first.x, second.x), near(first.y, second.y)];
  const right = far(first.x + first.width, second.x + second.width);
  const bottom = far(first.y + first.height, second.y + second.height);
  return [x, y, right - x, bottom - y];
}
