import { defineHidden } from "../../language/values.js";
import type { ButtonCharacter, ButtonPart, ButtonState } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { applyAppearance, PLAIN } from "./appearance.js";
import { buttonCursor, isEnabled, queueButtonEvent, stateAfter } from "./button-behaviour.js";
import { ContainerNode } from "./container.js";
import { LOWEST_DEPTH } from "./depths.js";
import type { Position } from "../geometry/geometry.js";
import { concatInTwips } from "../geometry/twips.js";
import { hits } from "./hit-test.js";
import { createNode, enterStage, startUnseen } from "./instantiate.js";
import type { ButtonEvent, Cursor, DisplayNode, FocusCause } from "./node.js";
import { parts } from "./parts.js";
import { pointerQuirks } from "./pointer-quirks.js";
import { destroyNode, removeNode } from "./removal.js";
import { playSoundCue } from "./timeline-sounds.js";
import { stillOf } from "./still.js";
import { globalMatrix } from "./transform.js";

const JUMPS = ["play", "stop", "gotoAndPlay", "gotoAndStop", "nextFrame", "prevFrame"];

export class ButtonNode extends ContainerNode {
  readonly kind = "button";
  private state: ButtonState = "up";
  private unseen: DisplayNode[] = [];
  private hitParts: DisplayNode[] | undefined = undefined;

  constructor(
    movie: Movie,
    private readonly symbol: ButtonCharacter,
  ) {
    super(movie);
    this.represent(new parts.faces.button());
    this.handlers = movie.scriptsOf(symbol)?.handlers ?? [];
  }

  override onPlaced(): void {
    // Its blocks run on the button that holds it, where the statements that move a playhead do nothing.
    if (this.parent?.kind === "button") for (const name of JUMPS) defineHidden(this.parent.object!, name, () => {});
    this.show("up");
    if (pointerQuirks.hitAreasLive) this.unseen = this.partsOf("hit").flatMap((part) => startUnseen(this, part) ?? []);
  }

  override onRemoved(): void {
    for (const node of this.unseen) destroyNode(node);
  }

  /** In the button's coordinates. */
  get hitArea(): DisplayNode[] {
    return (this.hitParts ??= this.partsOf("hit").flatMap((part) => stillOf(this.movie, part) ?? []));
  }

  override takesPointer(): boolean {
    return true;
  }

  override isUnderPointer(point: Position): boolean {
    const matrix = globalMatrix(this);
    return this.hitArea.some((part) => hits(part, concatInTwips(matrix, part.matrix), point, false));
  }

  override onButtonEvent(event: ButtonEvent): void {
    // One that was hidden under the pointer still hears it leave.
    if (!this.visible && this.state === "up") return;
    if (!isEnabled(this)) return this.show("up");
    queueButtonEvent(this, event);
    this.show(stateAfter(this, event));
    const cue = this.symbol.sounds?.[event === "releaseOutside" ? "rollOut" : (event as "press")];
    if (cue) playSoundCue(this, cue);
  }

  override takeOver(former: DisplayNode): void {
    if (former instanceof ButtonNode) this.show(former.state);
  }

  override cursor(): Cursor {
    return buttonCursor(this);
  }

  override takesFocus(cause: FocusCause): boolean {
    return cause !== "pointer";
  }

  override isTabStop(): boolean {
    return true;
  }

  private partsOf(state: ButtonState): ButtonPart[] {
    return this.symbol.parts.filter((part) => part.states.includes(state));
  }

  /** A symbol that both states have at one depth goes on playing, however each state places it. */
  private show(state: ButtonState): void {
    this.state = state;
    const wanted = new Map(this.partsOf(state).map((part) => [part.depth + LOWEST_DEPTH, part]));
    for (const child of this.children.toReversed()) {
      const part = wanted.get(child.depth);
      if (!part || child.character !== this.movie.character(part.character)) removeNode(child);
    }
    for (const [depth, part] of wanted) {
      const kept = this.childAt(depth);
      const character = this.movie.character(part.character);
      const node = kept ?? (character && createNode(this.movie, character));
      if (!node) continue;
      applyAppearance(node, { ...PLAIN, ...part });
      if (!kept) enterStage(node, this, depth);
    }
  }
}
