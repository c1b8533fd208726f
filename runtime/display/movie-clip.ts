import { DisplayObject } from "./display-object.js";

/** @flash MovieClip */
export class MovieClip extends DisplayObject {
  [key: string]: any;
}
