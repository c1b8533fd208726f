import { levelNode } from "../../core/display/addresses.js";
import type { ClipNode } from "../../core/display/clip-node.js";
import { useParts } from "../../core/display/parts.js";
import { addLevel } from "../../core/player/levels.js";
import { getVersion } from "../../core/player/version.js";
import { receiveFlashVars } from "../../core/settings.js";
import { instantiateText } from "../../core/text/create.js";
import { VideoNode } from "../../core/video/video-node.js";
import { int } from "../../language/convert.js";
import { Button } from "./button.js";
import type { DisplayObject } from "./display-object.js";
import { MovieClip } from "./movie-clip.js";
import { TextField } from "./text-field.js";
import { Video } from "./video.js";

declare module "../../core/display/parts.js" {
  interface Faces {
    any: DisplayObject;
    clip: MovieClip;
    button: Button;
    text: TextField;
    video: Video;
  }
}

let firstRoot: ClipNode | undefined;

/** The root of the first movie. It exists from its first use, since modules may use it before the movie starts. */
export function rootNode(): ClipNode {
  if (firstRoot) return firstRoot;
  useParts({
    faces: { clip: MovieClip, button: Button, text: TextField, video: Video },
    createText: instantiateText,
    createVideo: (movie, character) => new VideoNode(movie, character),
  });
  firstRoot = addLevel(0);
  firstRoot.object.$version = getVersion();
  receiveFlashVars(firstRoot.object);
  return firstRoot;
}

/** The root of a level, which is made empty if there was none. */
export function ensureLevel(number: number): ClipNode {
  rootNode();
  return levelNode(number) ?? addLevel(number);
}

/** `_level0`, `_level1` and so on. */
export function level(number: number): MovieClip | undefined {
  rootNode();
  return levelNode(int(number))?.object;
}
