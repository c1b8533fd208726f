import type { Movie } from "../library/movie.js";
import type { ImageSource } from "../geometry/drawing.js";
import { contains, type Bounds } from "../geometry/geometry.js";
import { DisplayNode } from "./node.js";

/** A library image, a loaded one or an attached BitmapData, with its corner at the origin. */
export class ImageNode extends DisplayNode {
  readonly kind = "image";

  constructor(
    movie: Movie,
    readonly source: ImageSource,
    readonly smooth: boolean,
    readonly pixelSnapping: "auto" | "always" | "never" = "auto",
  ) {
    super(movie);
  }

  override ownBounds(): Bounds {
    return { xMin: 0, yMin: 0, xMax: this.source.width, yMax: this.source.height };
  }

  override covers(x: number, y: number): boolean {
    return contains(this.ownBounds(), x, y);
  }
}
