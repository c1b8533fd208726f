import { NO_TINT, type Bounds } from "../geometry/geometry.js";
import type { DisplayNode } from "../display/node.js";
import type { Raster } from "../pixels/raster.js";
import { graphics } from "./service.js";
import { hostService } from "../../language/host.js";

export interface PrintedPage {
  raster: Raster;
  /** On paper, in points. */
  width: number;
}

export interface PrinterService {
  /** Opens the print dialog. Absent where there is no printer. */
  print?(pages: PrintedPage[]): void;
}

declare module "../../language/host.js" {
  interface Host {
    printer: PrinterService;
  }
}

export function printer(): PrinterService {
  return hostService("printer", () => ({}));
}

/** US Letter with margins of half an inch, in points. A page cannot learn the real paper before it prints. */
export const paper = { width: 612, height: 792, printableWidth: 540, printableHeight: 720 };

/** 216 to the inch. */
const dotsPerPoint = 3;

/** A picture of an area in a node's coordinates, at the given points to a pixel. What does not fit is cut off. */
export function capturePage(node: DisplayNode, area: Bounds, xScale: number, yScale: number): PrintedPage {
  const width = Math.min((area.xMax - area.xMin) * xScale, paper.printableWidth);
  const height = Math.min((area.yMax - area.yMin) * yScale, paper.printableHeight);
  const [a, d] = [xScale * dotsPerPoint, yScale * dotsPerPoint];
  const matrix = { a, b: 0, c: 0, d, tx: -area.xMin * a, ty: -area.yMin * d };
  const dots = (points: number): number => Math.max(Math.ceil(points * dotsPerPoint) || 1, 1);
  return { raster: graphics().rasterize(node, matrix, NO_TINT, dots(width), dots(height)), width };
}
