import type { InlineImage } from "./format.js";

export interface Size {
  width: number;
  height: number;
}

/** An image that the text flows around. */
export interface Float {
  image: InlineImage;
  x: number;
  y: number;
  /** With the space around the image. */
  outerWidth: number;
  bottom: number;
}

/** The images of one layout, which stand at its left or right edge. */
export class Floats {
  readonly placed: Float[] = [];

  constructor(
    private readonly width: number,
    private readonly sizeOf: (image: InlineImage) => Size,
  ) {}

  /** How much of one side the images take at a height. */
  taken(side: InlineImage["align"], y: number): number {
    const beside = this.placed.filter((float) => float.image.align === side && y < float.bottom);
    const reach = ({ x, outerWidth, image }: Float): number =>
      side === "left" ? x - image.hspace + outerWidth : this.width - x + image.hspace;
    return Math.max(0, ...beside.map(reach));
  }

  /** The first height, from `top` down, at which this much fits between the images. */
  roomFor(width: number, top: number): number {
    if (this.placed.length === 0) return top;
    const heights = [top, ...this.placed.map((float) => float.bottom).filter((y) => y > top)].sort((a, b) => a - b);
    const fits = (y: number): boolean => this.taken("left", y) + width + this.taken("right", y) <= this.width;
    return heights.find(fits) ?? heights[heights.length - 1];
  }

  place(image: InlineImage, below: number): void {
    const { width, height } = this.sizeOf(image);
    const outerWidth = width + 2 * image.hspace;
    const top = this.roomFor(outerWidth, below);
    const left = image.align === "left" ? this.taken("left", top) : this.width - this.taken("right", top) - outerWidth;
    const y = top + image.vspace;
    this.placed.push({ image, x: left + image.hspace, y, outerWidth, bottom: y + height + image.vspace });
  }
}
