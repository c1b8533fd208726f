import type { ButtonCharacter, ButtonPart, ButtonState } from "../library/model.js";
import type { Movie } from "../library/movie.js";
import { applyAppearance, PLAIN } from "./appearance.js";
import { buttonCursor, isEnabled, queueButtonEvent, stateAfter } from "./button-behaviour.js";
import { ContainerNode } from "./container.js";
import { LOWEST_DEPTH } from "./depths.js";
import { concat, type Position } from "../geometry/geometry.js";
import { hits } from "./hit-test.js";
import { createNode, enterStage } from "./instantiate.js";
import type { ButtonEvent, Cursor, DisplayNode, FocusCause } from "./node.js";
import { parts } from "./parts.js";
import { removeNode } from "./removal.js";
import { playSoundCue } from "./timeline-sounds.js";
import { stillOf } from "./still.js";
import { globalMatrix } from "./transform.js";

export class ButtonNode extends ContainerNode {
  readonly kind = "button";
  private readonly shown = new Map<ButtonPart, DisplayNode>();
  private state: ButtonState = "up";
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
    this.show("up");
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
    return this.hitArea.some((part) => hits(part, concat(matrix, part.matrix), point, false));
  }

  override onButtonEvent(event: ButtonEvent): void {
    if (!isEnabled(this)) return this.show("up");
    queueButtonEvent(this, event);
    this.show(stateAfter(this, event));
    const cue = this.symbol.sounds?.[event === "releaseOutside" ? "rollOut" : (event as "press")];
    if (cue) playSoundCue(this, cue);
  }

  override takeOverFrom(removed: ButtonNode): void {
    this.show(removed.state);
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

  /** A symbol that both states have at one depth goes on playing. */
  private show(state: ButtonState): void {
    this.state = state;
    const wanted = this.partsOf(state);
    for (const [part, node] of this.shown) {
      if (wanted.includes(part)) continue;
      this.shown.delete(part);
      const heir = wanted.find(({ depth, character }) => depth === part.depth && character === part.character);
      if (!heir) removeNode(node);
      else {
        this.shown.set(heir, node);
        applyAppearance(node, { ...PLAIN, ...heir });
      }
    }
    for (const part of wanted) {
      const character = this.movie.character(part.character);
      const node = character && !this.shown.has(part) ? createNode(this.movie, character) : undefined;
      if (!node) continue;
      this.shown.set(part, node);
      applyAppearance(node, part);
      enterStage(node, this, part.depth + LOWEST_DEPTH);
    }
  }
}
