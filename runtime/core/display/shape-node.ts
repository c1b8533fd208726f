import type { Movie } from "../library/movie.js";
import { drawArtwork, type Artwork } from "../geometry/artwork.js";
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

  override onRatioChanged(): void {
    this.drawing = drawArtwork(this.movie, this.artwork, this.ratio);
    this.contentChanged();
  }
}
