/** Ruffle has the page measure and draw device fonts. Here it gets the fonts that the port gets, drawn the same way. */
import { cssFontFamily } from "../../../runtime/core/text/font-families.js";
import { colorFilterOf } from "./confined-tints.js";

interface Glyph {
  text: string;
  font: string;
  x: number;
  y: number;
}

/** What the port measures at. Ruffle's own size gives heights that are rounded. */
const MEASURING_SIZE = 1000;
/** Marks an image as a stand-in for the glyph whose number is in the pixel below. */
const GLYPH_MARK = 0xff7a52e1;
const OPAQUE = 0xff000000;

const offscreen = OffscreenCanvasRenderingContext2D.prototype;
const onscreen = CanvasRenderingContext2D.prototype;

export function usePortFonts(): void {
  const { set: setFont } = Object.getOwnPropertyDescriptor(offscreen, "font")!;
  const ruler = document.createElement("canvas").getContext("2d")!;
  ruler.fontKerning = "none";

  Object.defineProperty(offscreen, "font", {
    set(font: string) {
      setFont!.call(
        this,
        font.replace(/".*"$/, (name) => cssFontFamily(JSON.parse(name))),
      );
    },
  });
  offscreen.measureText = function (text) {
    const [size] = /[\d.]+px/.exec(this.font)!;
    ruler.font = this.font.replace(size, `${MEASURING_SIZE}px`);
    const metrics = ruler.measureText(text);
    const scale = parseFloat(size) / MEASURING_SIZE;
    return new Proxy(metrics, { get: (_, name) => metrics[name as keyof TextMetrics] * scale });
  };
}

/** The red, green, blue and alpha that Ruffle's colour filter makes of white. */
function tintedWhite(context: CanvasRenderingContext2D): string {
  const matrix = colorFilterOf(context);
  if (!matrix) return "#fff";
  const channels = [0, 1, 2, 3].map((row) => matrix[row * 6] + matrix[row * 5 + 4]);
  return `rgba(${channels.map((channel, index) => channel * (index < 3 ? 255 : 1)).join()})`;
}

/** Ruffle shrinks a large image of each glyph, which thins small text. This draws the glyph itself in the image's place. */
export function drawGlyphsAsText(): void {
  const glyphs: Glyph[] = [];
  const atlases = new WeakMap<CanvasImageSource, Map<string, Glyph>>();
  const { putImageData, drawImage } = onscreen;

  /** By the place of their top left corners. */
  function glyphsIn({ data, width }: ImageData): Map<string, Glyph> {
    const pixels = new Uint32Array(data.slice().buffer);
    const found = new Map<string, Glyph>();
    for (let at = pixels.indexOf(GLYPH_MARK); at >= 0; at = pixels.indexOf(GLYPH_MARK, at + 1)) {
      found.set(`${at % width} ${Math.floor(at / width)}`, glyphs[pixels[at + width] & ~OPAQUE]);
    }
    return found;
  }

  offscreen.fillText = function (text, x, y) {
    glyphs.push({ text, font: this.font, x, y });
  };
  offscreen.getImageData = (_x, _y, width, height) => {
    const image = new ImageData(width, height);
    // A space has no room for a mark, and needs none.
    if (height < 2) return image;
    const pixels = new Uint32Array(image.data.buffer);
    pixels[0] = GLYPH_MARK;
    pixels[width] = OPAQUE | (glyphs.length - 1);
    return image;
  };
  onscreen.putImageData = function (image: ImageData, ...place: number[]) {
    atlases.set(this.canvas, glyphsIn(image));
    Reflect.apply(putImageData, this, [image, ...place]);
  };
  onscreen.drawImage = function (image: CanvasImageSource, ...place: number[]) {
    const glyph = atlases.get(image)?.get(`${place[0]} ${place[1]}`);
    if (!glyph) return Reflect.apply(drawImage, this, [image, ...place]);
    Object.assign(this, {
      fillStyle: tintedWhite(this),
      filter: "none",
      textRendering: "geometricPrecision",
      font: glyph.font,
    });
    this.fillText(glyph.text, glyph.x, glyph.y);
  };
}
