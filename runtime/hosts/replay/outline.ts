import { dotPath } from "../../core/display/addresses.js";
import type { ClipNode } from "../../core/display/clip-node.js";
import type { ImageNode } from "../../core/display/image-node.js";
import type { DisplayNode } from "../../core/display/node.js";
import { stage } from "../../core/display/stage-state.js";
import type { Drawing } from "../../core/geometry/drawing.js";
import { surfaceOf } from "../../core/pixels/surface.js";
import type { TextNode } from "../../core/text/text-node.js";

/** What can be told of a node, under the names that ActionScript has for it where there are any. */
export interface NodeOutline {
  path: string;
  facts: Record<string, string | number | boolean | undefined>;
}

function digest(length: number, at: (index: number) => number): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < length; index++) hash = Math.imul(hash ^ at(index), 0x01000193);
  return `#${(hash >>> 0).toString(16)}`;
}

/** A BitmapData counts as its pixels, and a file as its URL. */
function digestOf(value: unknown): string {
  const text = JSON.stringify(value, (key, part) => (key === "source" || key === "mapBitmap" ? picture(part) : part));
  return digest(text.length, (index) => text.charCodeAt(index));
}

const digests = new WeakMap<object, { revision: number; digest: string }>();

function remembered(subject: { revision: number }, compute: () => string): string {
  if (digests.get(subject)?.revision !== subject.revision) {
    digests.set(subject, { revision: subject.revision, digest: compute() });
  }
  return digests.get(subject)!.digest;
}

function picture(source: object | undefined): string | undefined {
  const surface = surfaceOf(source);
  if (!surface) return (source as { url?: string } | undefined)?.url;
  return remembered(surface, () => digest(surface.pixels.length, (index) => surface.pixels[index]));
}

function artwork(drawing: Drawing | undefined): string | undefined {
  return drawing?.paths.length ? remembered(drawing, () => digestOf(drawing.paths)) : undefined;
}

function textFacts(node: TextNode): NodeOutline["facts"] {
  const { document, options, view } = node;
  return {
    text: document.text,
    format: remembered(node, () => digestOf([document.htmlText, options, view.box, view.origin])),
  };
}

const rounded = (value: number): number => Math.round(value * 100) / 100;

function factsOf(node: DisplayNode): NodeOutline["facts"] {
  const { a, b, c, d, tx, ty } = node.matrix;
  const { alphaMultiplier, ...colors } = node.tint;
  return {
    kind: node.kind,
    _visible: node.visible,
    _x: rounded(tx),
    _y: rounded(ty),
    _xscale: rounded(Math.hypot(a, b) * 100),
    _yscale: rounded(Math.hypot(c, d) * 100),
    _rotation: rounded((Math.atan2(b, a) * 180) / Math.PI),
    "y axis": rounded((Math.atan2(d, c) * 180) / Math.PI),
    _alpha: rounded(alphaMultiplier * 100),
    _currentframe: node.kind === "clip" ? (node as ClipNode).currentFrame : undefined,
    depth: node.depth,
    "colour transform": Object.values(colors).join(" "),
    artwork: node.kind === "image" ? picture((node as ImageNode).source) : artwork(node.drawing),
    ...(node.kind === "text" && textFacts(node as TextNode)),
    mask: node.mask && dotPath(node.mask),
    blendMode: node.blendMode,
    filters: node.filters.length > 0 ? digestOf(node.filters) : undefined,
    scrollRect: node.scrollRect && Object.values(node.scrollRect).join(" "),
  };
}

/** The display list, from back to front, with parents before their children. */
export function outlineStage(): NodeOutline[] {
  const outline: NodeOutline[] = [];
  function add(node: DisplayNode, parentPath: string): void {
    const path = node.object ? dotPath(node) : `${parentPath}[${node.kind} at depth ${node.depth}]`;
    outline.push({ path, facts: factsOf(node) });
    for (const child of node.children) add(child, path);
  }
  for (const level of stage.levels) add(level, "");
  return outline;
}
