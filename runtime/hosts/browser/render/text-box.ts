import { roundToEven, type Position } from "../../../core/geometry/geometry.js";
import type { TextNode } from "../../../core/text/text-node.js";

/** Flash puts an upright box on whole pixels, by one rule for device fonts and by another for embedded ones. */
function snapped(start: number, end: number, embedFonts: boolean): [start: number, end: number] {
  const first = embedFonts ? Math.floor(start + 0.1) : roundToEven(start);
  return [first, first + roundToEven(end - start - (embedFonts ? 0.35 : 0))];
}

/** On the canvas, clockwise. */
function cornersOf({ options, view }: TextNode, matrix: DOMMatrix): Position[] {
  const around = ([left, right]: number[], [top, bottom]: number[]): Position[] => [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
  const { xMin, yMin, xMax, yMax } = view.box;
  const corners = around([xMin, xMax], [yMin, yMax]).map((corner) => matrix.transformPoint(corner));
  if (matrix.b !== 0 || matrix.c !== 0) return corners;
  const [from, , to] = corners;
  return around(snapped(from.x, to.x, options.embedFonts), snapped(from.y, to.y, options.embedFonts));
}

/** Draws a field's background, and its border, which is a hairline at any scale. */
export function paintTextBox(context: CanvasRenderingContext2D, node: TextNode, css: (rgb: number) => string): void {
  const { background, backgroundColor, border, borderColor } = node.options;
  if (!background && !border) return;
  const matrix = context.getTransform();
  const corners = cornersOf(node, matrix);
  const lineWidth = Math.max(1, Math.round(globalThis.devicePixelRatio));
  const trace = (shift: number): void => {
    context.beginPath();
    for (const { x, y } of corners) context.lineTo(x + shift, y + shift);
    context.closePath();
  };
  context.resetTransform();
  if (background) {
    trace(0);
    context.fillStyle = css(backgroundColor);
    context.fill();
  }
  if (border) {
    trace(lineWidth / 2);
    Object.assign(context, { lineWidth, lineJoin: "miter", strokeStyle: css(borderColor) });
    context.stroke();
  }
  context.setTransform(matrix);
}
