import type { ClipNode } from "../display/clip-node.js";
import { equipFromSymbol } from "../display/construction.js";
import { callHandler, runBlocks } from "../display/events.js";
import { queueEarlyInitScripts } from "../display/init-scripts.js";
import { advance } from "../display/playhead.js";
import { compileTimeline } from "../display/timeline.js";
import type { Movie } from "../library/movie.js";
import { preloadSounds } from "../sound/library-samples.js";
import { queueAction } from "../time/actions.js";
import { preloadVideos } from "../video/embedded-video.js";

/** Makes a clip the root of a movie, and enters the movie's first frame. */
export function playMovie(root: ClipNode, movie: Movie): void {
  const { main } = movie.definition;
  preloadMedia(movie);
  if (movie.arrival) movie.arrival.onPart = () => preloadMedia(movie);
  root.movie = movie;
  root.timeline = compileTimeline(movie, movie.root);
  root.currentFrame = 0;
  queueAction(root, () => equipFromSymbol(root, movie.root), "initialize");
  queueEarlyInitScripts(root);
  if (main) queueAction(root, () => main(root.object));
  queueAction(root, () => runBlocks(root, "load"));
  advance(root);
  queueAction(root, () => callHandler(root, "onLoad"));
}

function preloadMedia(movie: Movie): void {
  preloadSounds(movie);
  preloadVideos(movie.allCharacters(), (url) => movie.resolveUrl(url));
}
