import { enterStage } from "../../core/display/instantiate.js";
import type { ClipNode } from "../../core/display/clip-node.js";
import type { MovieClip } from "../../api/display/movie-clip.js";
import { nodeOf } from "../../core/display/node.js";
import { privateState } from "../../core/private-state.js";
import { Sound } from "../../api/media/sound.js";
import type { Video } from "../../api/display/video.js";
import { VideoNode } from "../../core/video/video-node.js";
import { changeDetector } from "./change-detector.js";
import { VideoEngine, type Engine } from "./engine.js";
import type { MediaPlayer } from "./media-player.js";
import type { Area, Size } from "./shapes.js";
import { transportOf } from "./transport.js";

/** How a player sizes its picture, and the picture's own size. */
export const pictureOf = /* @__PURE__ */ privateState<MediaPlayer, Size & { autoSize: boolean; aspectRatio: boolean }>(
  () => ({ width: 0, height: 0, autoSize: true, aspectRatio: true }),
);

/** The clip in which a player's file is seen and heard. */
export class Screen {
  private readonly video: Video;
  private readonly sound: Sound;
  private readonly whenChanged = changeDetector();
  private shown: Engine | undefined;

  constructor(
    private readonly player: MediaPlayer,
    private readonly clip: MovieClip,
  ) {
    const parent = nodeOf(clip) as ClipNode;
    const node = new VideoNode(parent.movie, { type: "video", width: 160, height: 120, smoothing: true });
    enterStage(node, parent, 1, "video");
    this.video = node.object as Video;
    this.sound = new Sound(clip);
  }

  update(area: Area): void {
    const transport = transportOf(this.player);
    if (this.sound.getVolume() !== transport.volume) this.sound.setVolume(transport.volume);
    transport.update(this.clip);
    const { engine } = transport;
    if (engine !== this.shown) this.video.attachVideo(engine instanceof VideoEngine ? engine.stream : null);
    this.shown = engine;

    const picture = pictureOf(this.player);
    const { width, height } = this.video;
    if (width !== picture.width || height !== picture.height) {
      Object.assign(picture, { width, height });
      if (width > 0) this.player.dispatchEvent({ type: "resizeVideo" });
    }
    this.fit(area);
  }

  dispose(): void {
    transportOf(this.player).close();
  }

  private fit(area: Area): void {
    const picture = pictureOf(this.player);
    const source = picture.width > 0 ? picture : area;
    let [xScale, yScale] = [area.width / source.width, area.height / source.height];
    if (picture.autoSize) [xScale, yScale] = [Math.min(xScale, 1), Math.min(yScale, 1)];
    if (picture.aspectRatio) xScale = yScale = Math.min(xScale, yScale);
    const [width, height] = [source.width * xScale, source.height * yScale];
    const placement = {
      _x: area.x + (area.width - width) / 2,
      _y: area.y + (area.height - height) / 2,
      _width: width,
      _height: height,
    };
    this.whenChanged(placement, () => Object.assign(this.video, placement));
  }
}
