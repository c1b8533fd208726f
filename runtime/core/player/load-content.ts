import type { ClipNode } from "../display/clip-node.js";
import { LOWEST_DEPTH } from "../display/depths.js";
import { fireEvent } from "../display/events.js";
import { ImageNode } from "../display/image-node.js";
import { destroyNode } from "../display/removal.js";
import { NO_TIMELINE } from "../display/timeline.js";
import { graphics } from "../graphics/service.js";
import { guarded, hostConsole, OutsideError } from "../../language/host.js";
import type { ImageFile } from "../library/image-file.js";
import { Movie } from "../library/movie.js";
import { openInbox, trackPending, type Inbox } from "../net/inbox.js";
import { load, type Load, type LoadResult } from "../net/load.js";
import { network } from "../net/network.js";
import { variablesRequest } from "../net/variables.js";
import { queueAction } from "../time/actions.js";
import { playMovie } from "./play-movie.js";
import { stage } from "../display/stage-state.js";
import { imageSize } from "./image-size.js";
import { importMovie, instantiateMovie, moduleUrl, refusalOf, type MovieFactory } from "./movie-module.js";
import { resetClip } from "./reset-clip.js";

export interface ContentOptions {
  /** With a `method` of GET or POST, the object whose variables go along. */
  variables?: object;
  method?: unknown;
  /** Hears the events of MovieClipLoader. */
  notify?(event: string, ...args: unknown[]): void;
}

/** Replaces a clip's content with an image or a converted movie. An empty URL only unloads. */
export function loadContent(clip: ClipNode, url: string, options: ContentOptions = {}): void {
  if (url === "") return unloadContent(clip);
  clip.loading?.cancel();
  clip.loading = new ContentLoad(clip, url, options);
}

/** Empties a clip. A level other than 0 goes altogether. */
export function unloadContent(clip: ClipNode): void {
  clip.loading?.cancel();
  const inbox = openInbox();
  clip.loading = { cancel: inbox.close };
  inbox.post(() => {
    inbox.close();
    clip.loading = clip.progress = undefined;
    resetClip(clip);
    if (!clip.parent && clip.depth !== 0) destroyNode(clip);
  });
}

class ContentLoad implements Load {
  private readonly inbox: Inbox = openInbox();
  private readonly moduleUrl: string | undefined;
  private request: Load | undefined;
  private status = 0;
  private size = 0;

  constructor(
    private readonly clip: ClipNode,
    private readonly url: string,
    private readonly options: ContentOptions,
  ) {
    this.moduleUrl = moduleUrl(url);
    // The first movie stays until its successor is there, so that a failed load does not leave an empty page.
    if (!this.replacesAll) this.inbox.post(() => this.empty());
    const refusal = this.moduleUrl && refusalOf(this.moduleUrl);
    if (refusal) {
      this.inbox.post(() => this.fail("URLNotFound", refusal));
      return;
    }
    const request = variablesRequest(this.moduleUrl ?? url, options.variables ?? {}, options.method);
    this.request = load(request, {
      onOpen: () => options.notify?.("onLoadStart"),
      onProgress: (loaded, total = 0) => this.reportProgress(loaded, total),
      onDone: (result) => this.receive(result),
    });
  }

  cancel(): void {
    this.inbox.close();
    this.request?.cancel();
    if (this.clip.loading === this) this.clip.loading = undefined;
  }

  private get replacesAll(): boolean {
    return !this.clip.parent && this.clip.depth === 0;
  }

  private reportProgress(loaded: number, total: number): void {
    this.size = total;
    // Preloaders take a full count to mean that the content is there, which it is only once it is decoded.
    this.clip.progress = { bytesLoaded: Math.max(0, Math.min(loaded, total - 1)), bytesTotal: total };
    this.options.notify?.("onLoadProgress", loaded, total);
  }

  private empty(): void {
    resetClip(this.clip);
    if (this.replacesAll) for (const root of stage.levels.slice(1)) destroyNode(root);
    else this.clip.progress = { bytesLoaded: 0, bytesTotal: 0 };
  }

  private receive(result: LoadResult): void {
    this.status = result.status;
    if (!result.ok)
      return this.fail("URLNotFound", this.moduleUrl && `its converted form ${this.moduleUrl} is missing`);
    const { bytes } = result;
    this.size = bytes.length;
    const url = network().resolveUrl(this.url);
    const movie = new Movie({ url, base: network().resolveUrl(this.moduleUrl ?? this.url) });
    if (this.moduleUrl) {
      const onProgress = (loaded: number, total: number): void =>
        this.inbox.post(() => this.reportProgress(bytes.length + loaded, bytes.length + total));
      trackPending(
        importMovie(this.moduleUrl, bytes, onProgress).then(
          (factory) => this.inbox.post(() => this.showMovie(movie, factory)),
          (error: unknown) => this.inbox.post(() => this.fail("LoadNeverCompleted", String(error))),
        ),
      );
      return;
    }
    const size = imageSize(bytes);
    if (!size) return this.fail("LoadNeverCompleted", "it is no JPEG, PNG or GIF, and its name does not end in .swf");
    const file = { url, ...size, bytes };
    trackPending(
      graphics()
        .prepareImage(file)
        .then(() => this.inbox.post(() => this.showImage(movie, file))),
    );
  }

  private showImage(movie: Movie, file: ImageFile): void {
    this.complete(() => {
      movie.define({ swfVersion: -1 });
      this.clip.movie = movie;
      this.clip.timeline = { ...NO_TIMELINE, length: 1 };
      this.clip.currentFrame = 1;
      this.clip.add(new ImageNode(movie, file, false), LOWEST_DEPTH + 1);
    });
  }

  private showMovie(movie: Movie, factory: MovieFactory): void {
    this.complete(() => {
      const query = new URL(movie.origin!.url).searchParams;
      Object.assign(this.clip.object, Object.fromEntries(query));
      this.clip.movie = movie;
      guarded(() => movie.define(instantiateMovie(factory, this.clip)));
      playMovie(this.clip, movie);
    });
  }

  /** `onLoadComplete` comes before the scripts of the first frame, and `onLoadInit` after them. */
  private complete(show: () => void): void {
    const { clip, options } = this;
    this.cancel();
    if (this.replacesAll) this.empty();
    clip.progress = { bytesLoaded: this.size, bytesTotal: this.size };
    show();
    options.notify?.("onLoadComplete", this.status);
    queueAction(clip, () => fireEvent(clip, "data"));
    queueAction(clip, () => options.notify?.("onLoadInit"));
  }

  /** Flash told only the script. What it could have loaded and this runtime cannot is also reported. */
  private fail(code: string, reason: string | undefined): void {
    this.cancel();
    if (!this.replacesAll) this.clip.progress = { bytesLoaded: 0, bytesTotal: -1 };
    if (reason) hostConsole().reportError(new OutsideError(`Cannot load ${this.url}: ${reason}.`));
    this.options.notify?.("onLoadError", code, this.status);
  }
}
