import type { TextCharacter, VideoCharacter } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import type { DisplayNode, NODE } from "./node.js";

/** What a script holds of a node. */
export interface ScriptObject {
  [NODE]: DisplayNode | undefined;
}

/** The class that scripts see of each kind of node, and under `any` their base. The API declares them here. */
export interface Faces {}

export type Face<Kind extends string> = Faces extends Record<Kind, infer Found> ? Found : ScriptObject;

/** What the display list needs from the folders above it. */
export interface DisplayParts {
  faces: { [Kind in "clip" | "button" | "text" | "video"]: new () => Face<Kind> };
  createText(movie: Movie, character: TextCharacter): DisplayNode;
  createVideo(movie: Movie, character: VideoCharacter): DisplayNode;
}

/** Set before the first level is made, and so before any node is. */
export let parts: DisplayParts;

export function useParts(given: DisplayParts): void {
  parts = given;
}
