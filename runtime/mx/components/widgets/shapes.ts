import { roundToTwips } from "../../../core/geometry/geometry.js";
import type { MovieClip } from "../../../api/display/movie-clip.js";
import { blend, DEFAULT_BORDER, type Theme } from "./theme.js";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Look {
  enabled: boolean;
  focused?: boolean;
  over?: boolean;
  down?: boolean;
}

export type ArrowDirection = "up" | "down" | "left" | "right";

export const CORNER_RADIUS = 3;
const WHITE = 0xffffff;

export function inset({ x, y, width, height }: Box, amount: number): Box {
  const [innerWidth, innerHeight] = [Math.max(0, width - 2 * amount), Math.max(0, height - 2 * amount)];
  return { x: x + amount, y: y + amount, width: innerWidth, height: innerHeight };
}

export function fillBox(clip: MovieClip, box: Box, color: number, radius = 0, alpha = 100): void {
  clip.beginFill(color, alpha);
  traceBox(clip, box, radius);
  clip.endFill();
}

/** Each corner is two curves, which is close enough to an arc that a large radius gives a circle. */
function traceBox(clip: MovieClip, { x, y, width, height }: Box, radius: number): void {
  const r = Math.max(0, Math.min(radius, width / 2, height / 2));
  const reach = r / Math.cos(Math.PI / 8);
  const [left, top, right, bottom] = [x + r, y + r, x + width - r, y + height - r];
  clip.moveTo(x + width, top);
  [
    [right, bottom],
    [left, bottom],
    [left, top],
    [right, top],
  ].forEach(([centerX, centerY], corner) => {
    const at = (quarters: number, distance: number): [number, number] => {
      const angle = ((corner + quarters / 4) * Math.PI) / 2;
      return [roundToTwips(centerX + distance * Math.cos(angle)), roundToTwips(centerY + distance * Math.sin(angle))];
    };
    clip.lineTo(...at(0, r));
    if (r === 0) return;
    clip.curveTo(...at(1, reach), ...at(2, r));
    clip.curveTo(...at(3, reach), ...at(4, r));
  });
}

export function fillPolygon(clip: MovieClip, points: [x: number, y: number][], color: number): void {
  clip.beginFill(color);
  clip.moveTo(...points[points.length - 1]);
  for (const point of points) clip.lineTo(...point);
  clip.endFill();
}

export function drawArrow(clip: MovieClip, box: Box, direction: ArrowDirection, color: number): void {
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  const sign = direction === "down" || direction === "right" ? 1 : -1;
  const isVertical = direction === "up" || direction === "down";
  const point = (across: number, along: number): [number, number] =>
    isVertical ? [x + across, y + along * sign] : [x + along * sign, y + across];
  fillPolygon(clip, [point(-4, -2), point(4, -2), point(0, 2.5)], color);
}

/** Fills the whole box with the border's colour, and returns what is inside the border. */
function drawBorder(clip: MovieClip, box: Box, theme: Theme, look: Look, radius: number): Box {
  const plain = theme.border ?? DEFAULT_BORDER;
  const isActive = look.focused || look.over || look.down;
  fillBox(clip, box, !look.enabled ? blend(plain, WHITE, 0.5) : isActive ? theme.accent : plain, radius);
  if (!look.focused) return inset(box, 1);
  fillBox(clip, inset(box, 1), blend(theme.accent, WHITE, 0.55), radius - 1);
  return inset(box, 2);
}

/** Something that can be pressed. */
export function drawFace(clip: MovieClip, box: Box, theme: Theme, look: Look, radius = CORNER_RADIUS): void {
  const inner = drawBorder(clip, box, theme, look, radius);
  const face = blend(theme.face, theme.accent, !look.enabled ? 0 : look.down ? 0.28 : look.over ? 0.1 : 0);
  const light = blend(face, WHITE, 0.45);
  const colors = !look.enabled ? [light, light] : look.down ? [face, light] : [light, face];
  const matrix = { matrixType: "box", x: inner.x, y: inner.y, w: inner.width, h: inner.height, r: Math.PI / 2 };
  clip.beginGradientFill("linear", colors, [100, 100], [0, 255], matrix);
  traceBox(clip, inner, radius - 1);
  clip.endFill();
}

/** Something that holds text or a mark. */
export function drawWell(clip: MovieClip, box: Box, theme: Theme, look: Look, radius = 0): void {
  const inner = theme.border === undefined ? box : drawBorder(clip, box, theme, look, radius);
  const background = look.enabled ? theme.background : theme.disabledBackground;
  fillBox(clip, inner, look.down ? blend(background, theme.accent, 0.2) : background, radius - 1);
}
