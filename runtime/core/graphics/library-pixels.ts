import { mainMovie, type Movie } from "../library/movie.js";
import { stage } from "../display/stage-state.js";
import type { DisplayNode } from "../display/node.js";
import { createRaster, type Raster } from "../pixels/raster.js";
import { graphics } from "./service.js";

/** The image with a linkage name, from the first movie that has one. Transparent if the host cannot decode it. */
export function libraryPixels(linkage: string): Raster | undefined {
  for (const movie of moviesWithin(stage.levels, new Set([mainMovie]))) {
    const image = movie.linked(linkage);
    if (image?.type !== "image") continue;
    return (
      graphics().imagePixels(movie.imageFile(image)) ?? createRaster(Math.ceil(image.width), Math.ceil(image.height))
    );
  }
  return undefined;
}

function moviesWithin(nodes: readonly DisplayNode[], found: Set<Movie>): Set<Movie> {
  for (const node of nodes) moviesWithin(node.children, found.add(node.movie));
  return found;
}
