import type { Movie } from "../library/movie.js";
import { drawArtwork, type Artwork } from "../geometry/artwork.js";
import type { Bounds } from "../geometry/geometry.js";
import { DisplayNode } from "./node.js";

/** An instance of a shape, a morph or static text. */
export class ShapeNode extends DisplayNode {
  readonly kind = "shape";

  constructor(
    movie: Movie,
    private readonly artwork: Artwork,
  ) {
    super(movie);
    this.drawing = drawArtwork(movie, artwork, 0);
  }

  /** To a script, a morph has the size of its first shape throughout. */
  override measuredBounds(withStrokes: boolean): Bounds | undefined {
    if (this.artwork.type !== "morph") return this.ownBounds(withStrokes);
    const { bounds, edgeBounds } = drawArtwork(this.movie, this.artwork, 0);
    return withStrokes ? bounds : edgeBounds;
  }

  override onRatioChanged(): void {
    this.drawing = drawArtwork(this.movie, this.artwork, this.ratio);
    this.contentChanged();
  }
}
