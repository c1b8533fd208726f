import type { MovieDefinition } from "../../core/library/movie.js";
import { beginMovie } from "../../core/player/frames.js";
import { rootNode } from "../display/root-node.js";

/** Begins the movie, and runs its first frame before it returns. */
export function start(movie: MovieDefinition = {}): void {
  beginMovie(rootNode(), movie);
}
