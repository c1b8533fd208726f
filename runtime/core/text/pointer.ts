import { now } from "../../language/now.js";
import type { Position } from "../geometry/geometry.js";
import type { ButtonEvent } from "../display/node.js";
import { localPointer } from "../display/transform.js";
import { heldModifiers } from "./caret-keys.js";
import { caretIndexNear, characterAt, lineAtHeight } from "./layout-positions.js";
import { followLink } from "./links.js";
import type { Link, StyledText } from "./styled-text.js";
import { paragraphAround, wordAround } from "./text-boundaries.js";
import type { TextNode } from "./text-node.js";

const MULTIPLE_CLICK_TIME = 500;

interface Press {
  time: number;
  index: number;
  /** 2 selects by words and 3 by paragraphs. */
  clicks: number;
  anchor: number;
}

/** What the pointer does in a field: it selects, and it follows links. */
export class TextPointer {
  private lastPress: Press | undefined = undefined;
  private hovered: Link | undefined = undefined;
  private pressed: Link | undefined = undefined;

  constructor(private readonly node: TextNode) {}

  handle(event: ButtonEvent): void {
    const { pressed } = this;
    const link = event === "press" || event === "release" || event === "rollOver" ? this.linkUnderPointer() : undefined;
    this.setLinks(link, event === "press" ? link : undefined);
    if (event === "press") this.press();
    else if (event === "release" && link && link.start === pressed?.start) followLink(this.node.timeline(), link);
  }

  drag(): void {
    if (!this.lastPress || !this.node.options.selectable) return;
    const { anchor, clicks } = this.lastPress;
    const index = this.indexUnderPointer();
    const around = (at: number): number[] =>
      clicks === 1 ? [at, at] : (clicks === 2 ? wordAround : paragraphAround)(this.node.document.text, at);
    if (index < anchor) this.node.editor.select(around(anchor)[1], around(index)[0]);
    else this.node.editor.select(around(anchor)[0], around(index)[1]);
  }

  /** Notes the link under the pointer, and returns whether there is one. */
  hover(): boolean {
    this.setLinks(this.linkUnderPointer(), this.pressed);
    return this.hovered !== undefined;
  }

  linkUnderPointer(): Link | undefined {
    const { document, view } = this.node;
    if (!document.content.runs.some((run) => run.format.url)) return undefined;
    const { x, y } = this.position();
    const index = characterAt(view.layout, x, y);
    return index === undefined ? undefined : document.content.linkAt(index);
  }

  /** Applies the style sheet's `a:hover` and `a:active`. */
  withLinkStyle(content: StyledText): StyledText {
    const { hovered, pressed, node } = this;
    if (!hovered || content.linkAt(hovered.start)?.end !== hovered.end) return content;
    const style = { ...node.document.styleOf("a:hover"), ...(pressed && node.document.styleOf("a:active")) };
    return content.restyle(hovered.start, hovered.end, style);
  }

  private press(): void {
    const last = this.lastPress;
    const index = this.indexUnderPointer();
    const isRepeat = last?.index === index && now() - last.time < MULTIPLE_CLICK_TIME;
    const anchor = heldModifiers().shift ? this.node.document.anchor : index;
    this.lastPress = { time: now(), index, clicks: isRepeat ? (last.clicks % 3) + 1 : 1, anchor };
    this.drag();
  }

  private setLinks(hovered: Link | undefined, pressed: Link | undefined): void {
    const changed = hovered?.start !== this.hovered?.start || pressed?.start !== this.pressed?.start;
    this.hovered = hovered;
    this.pressed = pressed;
    if (changed && this.node.document.styleSheet) this.node.invalidate();
  }

  private indexUnderPointer(): number {
    const { layout } = this.node.view;
    const { x, y } = this.position();
    return caretIndexNear(layout.lines[lineAtHeight(layout, y)], x);
  }

  /** In the layout's coordinates. */
  private position(): Position {
    const { x, y } = localPointer(this.node);
    const { view } = this.node;
    const { origin } = view;
    return { x: (x - origin.x) / view.stretch(), y: y - origin.y };
  }
}
