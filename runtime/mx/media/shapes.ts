import type { MovieClip } from "../../api/display/movie-clip.js";

export interface Size {
  width: number;
  height: number;
}

export interface Area extends Size {
  x: number;
  y: number;
}

export const palette = {
  backdrop: 0x0b0d12,
  panel: 0x1d212b,
  track: 0x3a4150,
  loaded: 0x626c80,
  accent: 0x4db8ff,
  icon: 0xf2f5fa,
  label: 0xc3cad6,
};

export function addClip(parent: MovieClip, name: string): MovieClip {
  return parent.createEmptyMovieClip(name, parent.getNextHighestDepth());
}

export function fillBox(clip: MovieClip, { x, y, width, height }: Area, color: number, radius = 0, alpha = 100): void {
  if (width <= 0 || height <= 0) return;
  const r = Math.min(radius, width / 2, height / 2);
  const [right, bottom] = [x + width, y + height];
  // Two curves a corner make it round enough to serve as a circle.
  const [near, middle] = [r * (1 - Math.tan(Math.PI / 8)), r * (1 - Math.SQRT1_2)];
  clip.beginFill(color, alpha);
  clip.moveTo(x + r, y);
  clip.lineTo(right - r, y);
  clip.curveTo(right - near, y, right - middle, y + middle);
  clip.curveTo(right, y + near, right, y + r);
  clip.lineTo(right, bottom - r);
  clip.curveTo(right, bottom - near, right - middle, bottom - middle);
  clip.curveTo(right - near, bottom, right - r, bottom);
  clip.lineTo(x + r, bottom);
  clip.curveTo(x + near, bottom, x + middle, bottom - middle);
  clip.curveTo(x, bottom - near, x, bottom - r);
  clip.lineTo(x, y + r);
  clip.curveTo(x, y + near, x + middle, y + middle);
  clip.curveTo(x + near, y, x + r, y);
  clip.endFill();
}

export function square(halfSide: number, x = 0): Area {
  return { x: x - halfSide, y: -halfSide, width: 2 * halfSide, height: 2 * halfSide };
}

/** Polygons around the origin, each as x and y in turn. */
const icons = {
  play: [[-4, -7, 7, 0, -4, 7]],
  pause: [
    [-5, -6, -1, -6, -1, 6, -5, 6],
    [1, -6, 5, -6, 5, 6, 1, 6],
  ],
  toStart: [
    [-5, -5, -3, -5, -3, 5, -5, 5],
    [5, -5, 5, 5, -3, 0],
  ],
  toEnd: [
    [5, -5, 3, -5, 3, 5, 5, 5],
    [-5, -5, -5, 5, 3, 0],
  ],
  muted: [[-7, -2.5, -4, -2.5, 0, -6, 0, 6, -4, 2.5, -7, 2.5]],
  sounding: [
    [-7, -2.5, -4, -2.5, 0, -6, 0, 6, -4, 2.5, -7, 2.5],
    [2, -2, 3.5, -2, 3.5, 2, 2, 2],
    [5, -4.5, 6.5, -4.5, 6.5, 4.5, 5, 4.5],
  ],
};

export type Icon = keyof typeof icons;

export function fillIcon(clip: MovieClip, icon: Icon, color: number): void {
  for (const points of icons[icon]) {
    clip.beginFill(color);
    clip.moveTo(points[0], points[1]);
    for (let index = 2; index < points.length; index += 2) clip.lineTo(points[index], points[index + 1]);
    clip.endFill();
  }
}
