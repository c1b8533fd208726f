import { ClipNode } from "../display/clip-node.js";
import { isEmpty } from "../geometry/geometry.js";
import { enterStage } from "../display/instantiate.js";
import { destroyNode } from "../display/removal.js";
import { attachSymbol, createEmptyClip } from "../display/scripted-children.js";
import { boundsOf, setMatrix } from "../display/transform.js";
import type { DisplayNode } from "../display/node.js";
import { defineHidden } from "../../language/values.js";
import { loadContent } from "../player/load-content.js";
import type { Size } from "./floats.js";
import type { InlineImage } from "./format.js";
import { GUTTER } from "./layout.js";
import type { TextNode } from "./text-node.js";

/** The clips that show the `<img>` tags of a field's markup. */
export class InlineImages {
  private clips = new Map<InlineImage, DisplayNode>();
  /** Holds the clips, and cuts them off at the field's edge. */
  private pane: ClipNode | undefined = undefined;
  private lastDepth = 0;

  constructor(private readonly node: TextNode) {}

  /** Follows new text. An image that was there before keeps its clip, so that adding to the markup loads nothing again. */
  update(): void {
    if (!this.node.parent) return;
    const images = this.node.document.content.runs.flatMap((run) => run.format.image ?? []);
    if (images.length === 0 && this.clips.size === 0) return;
    const unused = this.clips;
    this.clips = new Map();
    for (const image of images) {
      const same = Array.from(unused.keys()).find((old) => old.src === image.src && old.id === image.id);
      this.clips.set(image, same ? unused.get(same)! : this.createClip(image));
      if (same) unused.delete(same);
    }
    for (const [{ id }, clip] of unused) {
      if (this.node.object[id] === clip.object) delete this.node.object[id];
      destroyNode(clip);
    }
  }

  /** What the tag says, and otherwise the size of the content, which is 0 until that has arrived. */
  sizeOf(image: InlineImage): Size {
    const natural = naturalSize(this.clips.get(image));
    return { width: image.width ?? natural.width, height: image.height ?? natural.height };
  }

  /** Moves the clips to where the layout has them. */
  arrange(): void {
    const { pane } = this;
    if (!pane) return;
    const { box, origin, layout } = this.node.view;
    const [left, top] = [box.xMin + GUTTER, box.yMin + GUTTER];
    setMatrix(pane, { ...pane.matrix, tx: left, ty: top });
    pane.scrollRect = {
      xMin: left - origin.x,
      yMin: top - origin.y,
      xMax: box.xMax - GUTTER - origin.x,
      yMax: box.yMax - GUTTER - origin.y,
    };
    for (const { image, x, y } of layout.floats) {
      const clip = this.clips.get(image);
      const [size, natural] = [this.sizeOf(image), naturalSize(clip)];
      const scale = (side: keyof Size): number => (natural[side] ? size[side] / natural[side] : 1);
      if (clip) setMatrix(clip, { a: scale("width"), b: 0, c: 0, d: scale("height"), tx: x, ty: y });
    }
  }

  /** `src` is a linkage name or a URL. The field has the clip as a property, named by `id`. */
  private createClip({ src, id }: InlineImage): DisplayNode {
    const { node } = this;
    if (!this.pane) enterStage((this.pane = new ClipNode(node.movie)), node, 0, "");
    const depth = ++this.lastDepth;
    const name = id || `image${depth}`;
    const symbol = attachSymbol(this.pane, src, name, depth, undefined);
    const clip = symbol ?? createEmptyClip(this.pane, name, depth);
    if (!symbol) loadContent(clip as ClipNode, src, { notify: (event) => event === "onLoadInit" && node.invalidate() });
    if (id && !(id in Object.getPrototypeOf(node.object))) defineHidden(node.object, id, clip.object);
    return clip;
  }
}

function naturalSize(clip: DisplayNode | undefined): Size {
  const bounds = clip && boundsOf(clip);
  return bounds && !isEmpty(bounds) ? { width: bounds.xMax, height: bounds.yMax } : { width: 0, height: 0 };
}
