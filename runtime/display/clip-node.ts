import { ContainerNode } from "./container.js";

export class ClipNode extends ContainerNode {
  readonly kind = "clip";
  lockRoot = false;
  currentFrame = 0;
  playing = true;
}
