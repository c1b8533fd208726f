import { identity, type Bounds } from "../../core/geometry/geometry.js";
import { levelNode } from "../../core/display/addresses.js";
import type { DisplayNode } from "../../core/display/node.js";
import { resolveNode } from "../../core/display/targets.js";
import { boundsOf } from "../../core/display/transform.js";
import { toNumber } from "../../language/convert.js";
import { FlashObject } from "../../language/flash-object.js";
import { settings } from "../../core/settings.js";
import { capturePage, paper, printer, type PrintedPage } from "../../core/graphics/printer.js";
import { privateState } from "../../core/private-state.js";
import { rootNode } from "../display/root-node.js";

/** `pages` is there between `start` and `send`. */
const stateOf = /* @__PURE__ */ privateState<PrintJob, { pages?: PrintedPage[]; paper?: typeof paper }>(() => ({}));

function printTarget(target: unknown): DisplayNode | undefined {
  return typeof target === "number" ? levelNode(target) : resolveNode(rootNode(), target);
}

function stageArea(): Bounds {
  return { xMin: 0, yMin: 0, xMax: settings.width, yMax: settings.height };
}

function wholeArea(node: DisplayNode): Bounds {
  return (node.parent && boundsOf(node, identity())) ?? stageArea();
}

function givenArea(area: Partial<Bounds> | null | undefined): Bounds | undefined {
  const [xMin, yMin, xMax, yMax] = [area?.xMin, area?.yMin, area?.xMax, area?.yMax].map((edge) => toNumber(edge));
  return xMax > xMin && yMax > yMin ? { xMin, yMin, xMax, yMax } : undefined;
}

/**
 * Collects pictures of clips and prints them.
 * @flash PrintJob
 * @partial The browser's dialog opens at `send`, not at `start`, so the paper always reads as US Letter, upright.
 */
export class PrintJob extends FlashObject {
  /** In points; 0 before `start`. */
  get paperWidth(): number {
    return stateOf(this).paper?.width ?? 0;
  }
  set paperWidth(_ignored: number) {}

  /** In points; 0 before `start`. */
  get paperHeight(): number {
    return stateOf(this).paper?.height ?? 0;
  }
  set paperHeight(_ignored: number) {}

  /** Without the margins. */
  get pageWidth(): number {
    return stateOf(this).paper?.printableWidth ?? 0;
  }
  set pageWidth(_ignored: number) {}

  /** Without the margins. */
  get pageHeight(): number {
    return stateOf(this).paper?.printableHeight ?? 0;
  }
  set pageHeight(_ignored: number) {}

  /** `portrait` or `landscape`. */
  get orientation(): string {
    return "portrait";
  }
  set orientation(_ignored: string) {}

  /** Begins a job. Gives false headless, where there is no printer. */
  start(): boolean {
    if (!printer().print) return false;
    Object.assign(stateOf(this), { pages: [], paper });
    return true;
  }

  /**
   * Adds a picture of a clip or a level as it is now, at its own scale and a point to a pixel.
   * @partial It always takes the current frame, and prints it as a bitmap.
   */
  addPage(target: unknown, printArea?: any, _options?: any, _frame?: number): boolean {
    const { pages } = stateOf(this);
    const node = printTarget(target);
    if (!pages || !node) return false;
    const { a, b, c, d } = node.matrix;
    pages.push(capturePage(node, givenArea(printArea) ?? wholeArea(node), Math.hypot(a, b), Math.hypot(c, d)));
    return true;
  }

  /** Prints the pages and ends the job. */
  send(): void {
    const state = stateOf(this);
    if (state.pages?.length) printer().print?.(state.pages);
    state.pages = undefined;
  }
}

/**
 * Prints a clip, scaled to fill the page. For a level, `bmovie` takes the whole stage.
 * @flash print
 * @partial It prints the current frame, not those labelled `#p`.
 */
export function print(target: unknown, boundingBox?: string): void {
  const node = printTarget(target);
  if (!node || !printer().print) return;
  const area = boundingBox === "bmovie" ? wholeArea(node) : (boundsOf(node, identity()) ?? stageArea());
  const scale = Math.min(
    paper.printableWidth / (area.xMax - area.xMin),
    paper.printableHeight / (area.yMax - area.yMin),
  );
  printer().print?.([capturePage(node, area, scale, scale)]);
}

/**
 * The same as `print`, which also prints a bitmap here.
 * @flash printAsBitmap
 * @partial It prints the current frame, not those labelled `#p`.
 */
export function printAsBitmap(target: unknown, boundingBox?: string): void {
  print(target, boundingBox);
}

/**
 * `print` for a level.
 * @flash printNum
 * @partial It prints the current frame, not those labelled `#p`.
 */
export function printNum(level: number, boundingBox?: string): void {
  print(toNumber(level), boundingBox);
}

/**
 * `printAsBitmap` for a level.
 * @flash printAsBitmapNum
 * @partial It prints the current frame, not those labelled `#p`.
 */
export function printAsBitmapNum(level: number, boundingBox?: string): void {
  printNum(level, boundingBox);
}
