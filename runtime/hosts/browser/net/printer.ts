import { rasterToRgba } from "../../../core/pixels/rgba.js";
import type { PrintedPage, PrinterService } from "../../../core/graphics/printer.js";

function sheetOf({ raster, width }: PrintedPage): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), { width: raster.width, height: raster.height });
  canvas.getContext("2d")?.putImageData(new ImageData(rasterToRgba(raster), raster.width), 0, 0);
  canvas.style.cssText = `display: block; width: ${width}pt; max-width: 100%; break-after: page`;
  return canvas;
}

/** Prints from a frame of its own, so that the page around the movie stays out of it. */
export function browserPrinter(): PrinterService {
  let frame: HTMLIFrameElement | undefined;
  return {
    print(pages) {
      frame?.remove();
      frame = document.createElement("iframe");
      frame.style.cssText = "position: fixed; width: 0; height: 0; border: 0";
      document.body.append(frame);
      const sheets = pages.map(sheetOf);
      sheets.at(-1)!.style.breakAfter = "auto";
      frame.contentDocument!.body.style.margin = "0";
      frame.contentDocument!.body.append(...sheets);
      frame.contentWindow!.print();
    },
  };
}
