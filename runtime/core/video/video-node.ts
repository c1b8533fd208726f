import { parts } from "../display/parts.js";
import { contains, type Bounds } from "../geometry/geometry.js";
import { DisplayNode } from "../display/node.js";
import { defineHidden } from "../../language/values.js";
import type { VideoCharacter } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { firstPictureOf, playEmbeddedVideo } from "./embedded-video.js";
import type { Feed, Picture } from "./feed.js";

export class VideoNode extends DisplayNode {
  readonly kind = "video";
  smoothing: boolean;
  feed: Feed | undefined;
  private clearedRevision: number | undefined;

  constructor(
    movie: Movie,
    override readonly character: VideoCharacter,
  ) {
    super(movie);
    this.smoothing = character.smoothing ?? false;
    const video = new parts.faces.video();
    defineHidden(video, "deblocking", 0);
    this.represent(video);
  }

  show(feed: Feed | undefined): void {
    this.feed?.viewers.delete(this);
    this.feed = feed;
    this.clearedRevision = undefined;
    feed?.viewers.add(this);
    this.contentChanged();
  }

  clear(): void {
    this.clearedRevision = this.feed?.revision;
    this.contentChanged();
  }

  override ownBounds(): Bounds {
    return { xMin: 0, yMin: 0, xMax: this.character.width, yMax: this.character.height };
  }

  override covers(x: number, y: number): boolean {
    return contains(this.ownBounds(), x, y);
  }

  override onPlaced(): void {
    if (this.character.url) this.show(playEmbeddedVideo(this, this.movie.resolveUrl(this.character.url)));
  }

  override onRemoved(): void {
    this.show(undefined);
  }

  picture(): Picture | undefined {
    if (this.feed?.revision === this.clearedRevision) return undefined;
    return this.feed?.source?.picture() ?? firstPictureOf(this.character);
  }
}
