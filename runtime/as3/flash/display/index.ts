import { declareClass } from "../../traits.js";
import { EventDispatcher } from "../events/index.js";

/** A base for a document class. There is no display list, so it only dispatches events. */
export class Sprite extends EventDispatcher {
  constructor() {
    super();
  }

  static {
    declareClass(this, "flash.display::Sprite");
  }
}

export class MovieClip extends Sprite {
  static {
    declareClass(this, "flash.display::MovieClip", { dynamic: true });
  }
}
