import type { ColorTransform } from "../geom/color-transform.js";
import type { MatrixLike } from "../geom/matrix.js";
import type { PointLike } from "../geom/point.js";
import { Rectangle, type RectangleLike } from "../geom/rectangle.js";
import { toBoolean, toNumber, toText } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { defineHidden } from "../../language/values.js";
import {
  editSurface,
  FAILED,
  liveSurface,
  readArea,
  readMatrix,
  readPoint,
  readTint,
  transferring,
  whole,
} from "./arguments.js";
import { blendModeFrom } from "../../core/pixels/blend-modes.js";
import { filteredArea } from "../../core/filters/apply.js";
import { settingsOf, type BitmapFilter } from "./bitmap-filter.js";
import { libraryPixels } from "../../core/graphics/library-pixels.js";
import { copyOnto, drawOnto, filterOnto, touches } from "./operations.js";
import { applyThreshold, copyChannel, mapPalette, mergeChannels } from "../../core/pixels/channels.js";
import { tintColor } from "../../core/pixels/color.js";
import { fillArea, floodFill, recolorArea, stored } from "../../core/pixels/fill.js";
import { boundsOfPixels, difference } from "../../core/pixels/inspect.js";
import { fillWithNoise, fillWithPerlinNoise } from "../../core/pixels/noise.js";
import {
  createRaster,
  crop,
  holds,
  OPAQUE,
  pixelAt,
  toByte,
  unmultiply,
  wholeArea,
  type Area,
  type Raster,
} from "../../core/pixels/raster.js";
import { copyRows, dissolve, planTransfer } from "../../core/pixels/transfer.js";
import { createSurface, SURFACE, surfaceOf, type Surface } from "../../core/pixels/surface.js";

const LONGEST_SIDE = 2880;

/**
 * An image whose pixels a script can read and change. Colours are 0xAARRGGBB, and channels are numbered 1 for red, 2
 * for green, 4 for blue and 8 for alpha.
 * @flash flash.display.BitmapData
 */
export class BitmapData extends FlashObject {
  /**
   * Each side is from 1 to 2880 pixels.
   * @partial another size gives a bitmap with no `width`, whose methods do nothing, where Flash gives undefined
   */
  constructor(width: number, height: number, transparent = true, fillColor = 0xffffffff) {
    super();
    const sides = [whole(width), whole(height)] as const;
    if (sides.some((side) => side < 1 || side > LONGEST_SIDE)) return;
    const surface = createSurface(createRaster(...sides), toBoolean(transparent));
    surface.pixels.fill(stored(surface, whole(fillColor)));
    defineHidden(this, SURFACE, surface);
  }

  /** A copy of the library's image with this linkage name. */
  static loadBitmap(id: string): BitmapData | undefined {
    const raster = libraryPixels(toText(id));
    return raster && bitmapOf(crop(raster, wholeArea(raster)), true);
  }

  /** In pixels; -1 after `dispose`. Read-only. */
  get width(): number {
    return property(this, ({ width }) => width);
  }
  set width(_ignored: number) {}

  /** In pixels; -1 after `dispose`. Read-only. */
  get height(): number {
    return property(this, ({ height }) => height);
  }
  set height(_ignored: number) {}

  /** All of the bitmap. Read-only. */
  get rectangle(): Rectangle {
    return property(this, (surface) => rectangleOf(wholeArea(surface)));
  }
  set rectangle(_ignored: Rectangle) {}

  /** Whether pixels have an alpha of their own. Read-only. */
  get transparent(): boolean {
    return property(this, ({ transparent }) => transparent);
  }
  set transparent(_ignored: boolean) {}

  /** Writes a filtered copy of an area of a bitmap. Returns 0, or a negative number if it could not. */
  applyFilter(source: BitmapData, sourceRect: RectangleLike, destPoint: PointLike, filter: BitmapFilter): number {
    const settings = settingsOf(filter);
    if (!settings) return FAILED;
    return transferring(this, source, sourceRect, destPoint, ({ target }, surface, area) =>
      filterOnto(target, surface, area, readPoint(destPoint) ?? { x: 0, y: 0 }, settings),
    );
  }

  /** A copy. */
  clone(): BitmapData {
    const surface = liveSurface(this);
    return surface ? bitmapOf(crop(surface, wholeArea(surface)), surface.transparent) : FAILED;
  }

  /** Changes the colours in an area. */
  colorTransform(rect: RectangleLike, colorTransform: ColorTransform): void {
    const [surface, area, tint] = [editSurface(this), readArea(rect), readTint(colorTransform)];
    if (surface && area) recolorArea(surface, area, (color) => color && tintColor(color, tint));
  }

  /** A bitmap of the differences, or 0 if there are none, -3 if the widths differ and -4 if the heights do. */
  compare(other: BitmapData): any {
    const [first, second] = [liveSurface(this), liveSurface(other)];
    if (!first || !second) return first ? -2 : FAILED;
    if (first.width !== second.width) return -3;
    if (first.height !== second.height) return -4;
    const differences = difference(first, second);
    return differences ? bitmapOf(differences, true) : 0;
  }

  /** Copies one channel of an area of a bitmap into one channel of this one. */
  copyChannel(
    source: BitmapData,
    sourceRect: RectangleLike,
    destPoint: PointLike,
    sourceChannel: number,
    destChannel: number,
  ): void {
    transferring(this, source, sourceRect, destPoint, (transfer) =>
      copyChannel(transfer, whole(sourceChannel), whole(destChannel)),
    );
  }

  /** Copies an area of a bitmap, faded by the alpha of `alphaBitmap`. With `mergeAlpha`, what is below shows through. */
  copyPixels(
    source: BitmapData,
    sourceRect: RectangleLike,
    destPoint: PointLike,
    alphaBitmap?: BitmapData,
    alphaPoint?: PointLike,
    mergeAlpha?: boolean,
  ): void {
    const mask = alphaPoint && liveSurface(alphaBitmap);
    transferring(this, source, sourceRect, destPoint, (transfer, surface, { x, y }) => {
      const corner = mask && {
        x: whole(alphaPoint?.x) + transfer.from.x - x,
        y: whole(alphaPoint?.y) + transfer.from.y - y,
      };
      copyOnto(transfer, surface, toBoolean(mergeAlpha), mask, corner);
    });
  }

  /** Frees the pixels. After it, methods do nothing, and those with a result give -1. */
  dispose(): void {
    const surface = editSurface(this);
    if (surface) Object.assign(surface, createRaster(0, 0), { disposed: true });
  }

  /**
   * Draws a bitmap, or the content of a clip, a text field or a video without its own matrix and colours.
   * @partial without a browser, a clip gives only its shapes and bitmaps, with no anti-aliasing, masks or filters
   */
  draw(
    source: object,
    matrix?: MatrixLike,
    colorTransform?: ColorTransform,
    blendMode?: string | number,
    clipRect?: RectangleLike,
    smooth?: boolean,
  ): void {
    const surface = editSurface(this);
    if (!surface) return;
    drawOnto(surface, source, {
      matrix: readMatrix(matrix),
      tint: readTint(colorTransform),
      blendMode: blendModeFrom(blendMode) ?? "normal",
      clip: readArea(clipRect) ?? wholeArea(surface),
      smooth: toBoolean(smooth),
    });
  }

  /** Sets every pixel of an area. */
  fillRect(rect: RectangleLike, color: number): void {
    const [surface, area] = [editSurface(this), readArea(rect)];
    if (surface && area && arguments.length >= 2) fillArea(surface, area, stored(surface, whole(color)));
  }

  /** Sets a pixel and all of its colour that are joined to it. */
  floodFill(x: number, y: number, color: number): void {
    const surface = editSurface(this);
    if (!surface || arguments.length < 3 || !holds(surface, whole(x), whole(y))) return;
    floodFill(surface, whole(x), whole(y), stored(surface, whole(color)));
  }

  /** The area that `applyFilter` would write. */
  generateFilterRect(sourceRect: RectangleLike, filter: BitmapFilter): Rectangle {
    const [area, settings] = [readArea(sourceRect), settingsOf(filter)];
    return liveSurface(this) && area && settings ? rectangleOf(filteredArea(area, settings)) : FAILED;
  }

  /** The smallest rectangle around the pixels whose bits in `mask` are `color`, or, with `findColor` false, are not. */
  getColorBoundsRect(mask: number, color: number, findColor = true): Rectangle {
    const surface = liveSurface(this);
    if (!surface || arguments.length < 2) return FAILED;
    const [bits, wanted, matching] = [whole(mask), whole(color) & whole(mask), toBoolean(findColor)];
    return rectangleOf(boundsOfPixels(surface, (pixel) => ((unmultiply(pixel) & bits) === wanted) === matching));
  }

  /** A pixel as 0xRRGGBB; 0 outside the bitmap. */
  getPixel(x: number, y: number): number {
    const surface = liveSurface(this);
    return surface && arguments.length >= 2 ? unmultiply(pixelAt(surface, whole(x), whole(y))) & 0xffffff : FAILED;
  }

  /** A pixel with its alpha, as a signed number; 0 outside the bitmap. */
  getPixel32(x: number, y: number): number {
    const surface = liveSurface(this);
    return surface && arguments.length >= 2 ? unmultiply(pixelAt(surface, whole(x), whole(y))) : FAILED;
  }

  /** Whether, with its corner at `firstPoint`, a pixel of at least some alpha touches a point, a rectangle or a bitmap. */
  hitTest(
    firstPoint: PointLike,
    firstAlphaThreshold: number,
    secondObject: object,
    secondBitmapPoint?: PointLike,
    secondAlphaThreshold = 1,
  ): boolean {
    const surface = liveSurface(this);
    if (!surface || arguments.length < 3) return FAILED;
    return touches(
      surface,
      firstPoint,
      whole(firstAlphaThreshold),
      secondObject,
      secondBitmapPoint,
      whole(secondAlphaThreshold),
    ) as boolean;
  }

  /** Mixes in an area of a bitmap. Each number is the source's share of a channel, out of 256. */
  merge(
    source: BitmapData,
    sourceRect: RectangleLike,
    destPoint: PointLike,
    redMult: number,
    greenMult: number,
    blueMult: number,
    alphaMult: number,
  ): void {
    const [red, green, blue, alpha] = [redMult, greenMult, blueMult, alphaMult].map((share) =>
      Math.min(Math.max(whole(share), 0), 256),
    );
    transferring(this, source, sourceRect, destPoint, (transfer) => mergeChannels(transfer, red, green, blue, alpha));
  }

  /** Fills the given channels with random values from `low` to `high`. A seed gives the same pixels as in Flash. */
  noise(randomSeed: number, low = 0, high = 255, channelOptions = 7, grayScale = false): void {
    const surface = editSurface(this);
    if (!surface || arguments.length === 0) return;
    const options = { channels: whole(channelOptions), grayScale: toBoolean(grayScale) };
    fillWithNoise(surface, whole(randomSeed), toByte(whole(low)), toByte(whole(high)), options);
  }

  /** Looks each channel of an area up in a table of 256 colours, and adds the four. A missing table keeps its channel. */
  paletteMap(
    source: BitmapData,
    sourceRect: RectangleLike,
    destPoint: PointLike,
    redArray?: number[],
    greenArray?: number[],
    blueArray?: number[],
    alphaArray?: number[],
  ): void {
    transferring(this, source, sourceRect, destPoint, (transfer) =>
      mapPalette(transfer, [redArray, greenArray, blueArray, alphaArray]),
    );
  }

  /** Fills the given channels with Perlin noise. With `stitch` it tiles; `offsets` shifts each octave. */
  perlinNoise(
    baseX: number,
    baseY: number,
    numOctaves: number,
    randomSeed: number,
    stitch: boolean,
    fractalNoise: boolean,
    channelOptions = 7,
    grayScale = false,
    offsets?: PointLike[],
  ): void {
    const surface = editSurface(this);
    if (!surface || arguments.length < 6) return;
    fillWithPerlinNoise(surface, {
      baseX: toNumber(baseX),
      baseY: toNumber(baseY),
      octaves: whole(numOctaves),
      seed: whole(randomSeed),
      tile: toBoolean(stitch) ? surface : undefined,
      fractal: toBoolean(fractalNoise),
      channels: whole(channelOptions),
      grayScale: toBoolean(grayScale),
      offsets: Array.from(offsets ?? [], (shift) => ({ x: toNumber(shift?.x) || 0, y: toNumber(shift?.y) || 0 })),
    });
  }

  /**
   * Copies some scattered pixels of an area, or fills them if the source is this bitmap. Returns the next call's seed.
   * @partial the pixels come in another order than in Flash
   */
  pixelDissolve(
    source: BitmapData,
    sourceRect: RectangleLike,
    destPoint: PointLike,
    randomSeed?: number,
    numberOfPixels?: number,
    fillColor?: number,
  ): number {
    if (arguments.length < 4) return FAILED;
    return transferring(this, source, sourceRect, destPoint, (transfer) => {
      const count = whole(numberOfPixels ?? (transfer.to.width * transfer.to.height) / 30);
      return dissolve(transfer, whole(randomSeed), count, source === this ? whole(fillColor) : undefined);
    });
  }

  /** Moves the image. The pixels that it leaves keep their colours. */
  scroll(x: number, y: number): void {
    const surface = editSurface(this);
    if (surface) copyRows(planTransfer(surface, wholeArea(surface), surface, whole(x), whole(y)));
  }

  /** Sets a pixel from 0xRRGGBB, and keeps its alpha. */
  setPixel(x: number, y: number, color: number): void {
    const surface = editSurface(this);
    if (!surface || arguments.length < 3) return;
    putColor(surface, whole(x), whole(y), (pixelAt(surface, whole(x), whole(y)) & OPAQUE) | (whole(color) & 0xffffff));
  }

  /** Sets a pixel and its alpha. */
  setPixel32(x: number, y: number, color: number): void {
    const surface = editSurface(this);
    if (surface && arguments.length >= 3) putColor(surface, whole(x), whole(y), whole(color));
  }

  /** Writes `color` where the bits in `mask` of a source pixel compare with `threshold` by `operation`, such as `"<="`. Returns how often. */
  threshold(
    source: BitmapData,
    sourceRect: RectangleLike,
    destPoint: PointLike,
    operation: string,
    threshold: number,
    color = 0,
    mask = 0xffffffff,
    copySource = false,
  ): number {
    if (arguments.length < 5) return FAILED;
    const numbers = { threshold: whole(threshold), color: whole(color), mask: whole(mask) };
    return transferring(this, source, sourceRect, destPoint, (transfer) =>
      applyThreshold(transfer, { ...numbers, operation: toText(operation), copySource: toBoolean(copySource) }),
    );
  }
}

function bitmapOf(raster: Raster, transparent: boolean): BitmapData {
  const bitmap = new BitmapData(0, 0);
  defineHidden(bitmap, SURFACE, createSurface(raster, transparent));
  return bitmap;
}

function property<Value>(bitmap: BitmapData, read: (surface: Surface) => Value): Value {
  const surface = surfaceOf(bitmap);
  if (!surface) return undefined!;
  return surface.disposed ? FAILED : read(surface);
}

function rectangleOf({ x, y, width, height }: Area): Rectangle {
  return new Rectangle(x, y, width, height);
}

function putColor(surface: Surface, x: number, y: number, color: number): void {
  if (holds(surface, x, y)) surface.pixels[y * surface.width + x] = stored(surface, color);
}
