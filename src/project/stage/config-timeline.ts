import { resolve } from "node:path";
import type { Appearance, CharacterId, Frame, Placement, Timeline } from "../../../runtime/core/library/model.js";
import type { ScriptRole, StageInstance, SymbolRef, TimelineRef } from "../../prepare/program.js";
import type { ChildConfig, ClipConfig } from "../config/library-schema.js";
import { isFile } from "../paths.js";
import type { LibraryBuilder } from "./library-builder.js";

interface Placeable {
  character: CharacterId;
  type: StageInstance["type"];
  symbol?: SymbolRef;
}

/** Turns the `children` and `frames` of one clip, or of `_root`, into a timeline. */
export class TimelineBuilder {
  readonly instances: StageInstance[] = [];
  private readonly ref: TimelineRef;
  private readonly frames: Frame[] = [];
  private nextDepth = 1;

  constructor(
    private readonly builder: LibraryBuilder,
    private readonly owner: string | undefined,
  ) {
    this.ref = owner === undefined ? "root" : builder.refOf(owner);
  }

  build({ children = [], frames = [] }: ClipConfig, picture?: Omit<Placement, "depth">): Timeline {
    const lasting = [
      ...(picture ? [{ depth: this.nextDepth++, ...picture }] : []),
      ...children.flatMap((child) => this.placeNew(child, true) ?? []),
    ];
    let previous = new Map<string, number>();
    for (const { label, script, children = [], span = 1 } of frames.length > 0 ? frames : [{}]) {
      if (script) this.addScript(script, { kind: "frame", timeline: this.ref, frame: this.frames.length + 1, label });
      const current = new Map<string, number>();
      const place = [...lasting.splice(0), ...children.flatMap((child) => this.place(child, previous, current) ?? [])];
      const remove = [...previous.values()];
      this.frames.push({ ...(label && { label }), ...(remove[0] && { remove }), ...(place[0] && { place }) });
      for (let held = 1; held < span; held++) this.frames.push({});
      previous = current;
    }
    return { frames: this.frames };
  }

  /** A named child that the frame before has too is the same instance, and only moves. It leaves `previous`. */
  private place(
    child: ChildConfig,
    previous: Map<string, number>,
    current: Map<string, number>,
  ): Placement | undefined {
    const identity = JSON.stringify([child.name, child.symbol, child.text, child.video, child.script]);
    const depth = child.name === undefined ? undefined : previous.get(identity);
    if (depth !== undefined) previous.delete(identity);
    const placement =
      depth === undefined
        ? this.placeNew(child, false)
        : { depth, ...appearanceOf({ xscale: 100, alpha: 100, visible: true, ...child }) };
    if (placement) current.set(current.has(identity) ? String(placement.depth) : identity, placement.depth);
    return placement;
  }

  private placeNew(child: ChildConfig, permanent: boolean): Placement | undefined {
    const placeable = this.placeableFor(child);
    if (!placeable) return undefined;
    const { character, type, symbol } = placeable;
    const { name, script } = child;
    const depth = this.nextDepth++;
    if (name && !this.instances.some((known) => known.name === name)) {
      this.instances.push({ name, type, symbol, permanent });
    }
    const frame = this.frames.length + 1;
    if (script) this.addScript(script, { kind: "instance", timeline: this.ref, frame, depth, name, symbol });
    return { depth, character, ...(name && { name }), ...appearanceOf(child) };
  }

  private placeableFor({ symbol, text, video, name, script }: ChildConfig): Placeable | undefined {
    const { builder } = this;
    if (video) return { character: builder.addAnonymous({ type: "video", ...video }), type: "Video" };
    if (text) {
      const { width = 100, height = 22, ...rest } = text;
      const character = builder.addAnonymous({ type: "text", bounds: [0, 0, width, height], ...rest });
      return { character, type: "TextField" };
    }
    const newClip = (frame: Frame): Placeable => ({
      character: builder.addAnonymous({ type: "clip", frames: [frame] }),
      type: "MovieClip",
    });
    if (symbol === undefined) return newClip({});
    if (!builder.canPlace(symbol, this.owner)) return undefined;

    const character = builder.idOf(symbol);
    const type = builder.typeOf(symbol);
    // Scripts cannot reach a bare picture.
    if (type === "image" && (name ?? script)) return newClip({ place: [{ depth: 1, character }] });
    return { character, type: type === "button" ? "Button" : "MovieClip", symbol: builder.refOf(symbol) };
  }

  private addScript(script: string, role: ScriptRole): void {
    const path = resolve(this.builder.options.baseFolder, script);
    this.builder.stage.dependencies.push(path);
    if (isFile(path) || this.builder.options.deletedSources.includes(path))
      this.builder.stage.scripts.push({ path, role });
    else this.builder.complain(this.owner, `names the script ${script}, which does not exist`);
  }
}

function appearanceOf({ x, y, xscale, yscale, rotation, alpha, visible }: ChildConfig): Appearance {
  const appearance: Appearance = {};
  if ((xscale ?? yscale ?? rotation) === undefined) {
    if (x) appearance.x = x;
    if (y) appearance.y = y;
  } else {
    const angle = ((rotation ?? 0) * Math.PI) / 180;
    const scaled = (factor: number, percent = 100): number => Math.round(factor * percent * 1e4) / 1e6 || 0;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const [a, b, c, d] = [scaled(cos, xscale), scaled(sin, xscale), scaled(-sin, yscale), scaled(cos, yscale)];
    appearance.matrix = [a, b, c, d, x ?? 0, y ?? 0];
  }
  if (alpha !== undefined) appearance.color = { multiply: [1, 1, 1, alpha / 100] };
  if (visible !== undefined) appearance.visible = visible;
  return appearance;
}
