import type { PictureSource } from "../../../core/video/feed.js";

/** The pictures of a `<video>` that is not in the page. */
export class ElementPicture implements PictureSource {
  protected readonly element = Object.assign(document.createElement("video"), { playsInline: true });
  /** The last picture, which stays on show during a seek and after closing. */
  private still: HTMLCanvasElement | undefined;

  constructor(onPicture: () => void) {
    const onFrame = (): void => {
      onPicture();
      this.element.requestVideoFrameCallback?.(onFrame);
    };
    this.element.requestVideoFrameCallback?.(onFrame);
    for (const type of ["loadeddata", "seeked", "timeupdate"]) this.element.addEventListener(type, onPicture);
  }

  get width(): number {
    return this.element.videoWidth || (this.still?.width ?? 0);
  }

  get height(): number {
    return this.element.videoHeight || (this.still?.height ?? 0);
  }

  picture(): CanvasImageSource | undefined {
    return this.hasPicture() ? this.element : this.still;
  }

  protected keepStill(): void {
    if (!this.hasPicture()) return;
    this.still = Object.assign(this.still ?? document.createElement("canvas"), {
      width: this.width,
      height: this.height,
    });
    this.still.getContext("2d")?.drawImage(this.element, 0, 0);
  }

  private hasPicture(): boolean {
    return this.element.readyState >= HTMLMediaElement.HAVE_CURRENT_DATA && this.element.videoWidth > 0;
  }
}
