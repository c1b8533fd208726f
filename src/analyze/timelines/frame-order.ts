/** Which scripts cannot run until a timeline has run the script of one of its frames. */
import { append, getOrCreate } from "../../collections.js";
import type { Layout, TimelineRef } from "../../prepare/program.js";
import type { ClassInfo, Unit } from "../model.js";
import { lastName, stringValue } from "../syntax.js";
import type { Call } from "../types/typing.js";
import type { World } from "../world.js";
import { type ClipCalls, JUMPS, ownClipIn, receiversOf } from "./clip-calls.js";

/** What lets code run that the analysis cannot see, or a frame's script run out of turn. */
const UNSEEN = /^(loadMovie|loadMovieNum|loadClip|callFrame)$/;

export class FrameOrder {
  /** By the timeline or button that the script is written on. */
  private readonly scripts = new Map<Layout | undefined, Unit[]>();
  private readonly named = new Map<Unit, TimelineRef[]>();
  private readonly early = new Map<Layout, Map<number, Set<Unit>>>();

  constructor(
    private readonly world: World,
    private readonly clipCalls: ClipCalls,
  ) {
    const { placements } = world.timelines;
    for (const unit of world.units) {
      const role = unit.script?.role;
      const place = role && "timeline" in role ? role.timeline : role?.kind === "button" ? role.symbol : undefined;
      append(this.scripts, place && placements.layoutOf(place), unit);
    }
  }

  /** Whether the reader, on a clip of that timeline or inside one, runs only after this frame's script has. */
  follows(reader: Unit, timeline: TimelineRef, frame: number): boolean {
    const { timelines } = this.world;
    const layout = timelines.placements.layoutOf(timeline);
    const type = timelines.typeOf(timeline);
    if (!layout || !type) return false;
    const known = getOrCreate(this.early, layout, () => new Map<number, Set<Unit>>());
    return !getOrCreate(known, frame, () => this.runningWithout(layout, type, frame)).has(reader);
  }

  /** Plays the movie in thought, with every branch taken, but never enters the frame. */
  private runningWithout(subject: Layout, type: ClassInfo, barred: number): Set<Unit> {
    const { placements } = this.world.timelines;
    const units = new Set(this.scripts.get(undefined));
    const symbols = new Set<Layout>();
    const frames = new Set([1]);
    const show = (ref: TimelineRef | undefined): void => {
      const layout = ref && placements.layoutOf(ref);
      if (layout && layout !== subject) symbols.add(layout);
    };
    const enter = (frame: number): void => {
      // Children from earlier frames load before the frame's script runs.
      const children = subject.children.filter(({ from, to }) => from <= frame && frame <= to && from !== barred);
      for (const { symbol } of children) show(symbol);
      for (const unit of this.scripts.get(subject) ?? []) {
        const role = unit.script!.role as { kind: string; frame: number };
        const runs =
          role.kind === "frame"
            ? role.frame === frame && frame !== barred
            : children.some(({ from }) => from === role.frame);
        if (runs) units.add(unit);
      }
      if (frame !== barred && frame < subject.length) frames.add(frame + 1);
    };
    const run = (unit: Unit, calls: readonly Call[] = unit.calls): void => {
      // The script of the first frame is queued as the clip is made, ahead of any that a jump leads to.
      if (barred === 1) return;
      for (const ref of getOrCreate(this.named, unit, () => this.symbolsNamedBy(unit))) show(ref);
      for (const node of calls) {
        const frame = this.targetOf(node, subject, type);
        if (frame === "any") for (let any = 1; any <= subject.length; any++) frames.add(any);
        else if (frame) frames.add(frame);
      }
    };
    // Another instance may be further on, and its code may reach over to this one.
    for (const unit of subject.ref === "root" ? [] : this.world.units)
      run(
        unit,
        unit.calls.filter((node) => !receiversOf(node).every((clip) => ownClipIn(clip)?.type === "Identifier")),
      );
    show("root");
    const steps = [
      drain(frames, enter),
      drain(units, (unit) => run(unit)),
      drain(symbols, (layout) => {
        for (const { symbol } of layout.children) show(symbol);
        for (const unit of this.scripts.get(layout) ?? []) units.add(unit);
      }),
    ];
    while (steps.some((step) => step()));
    return units;
  }

  private symbolsNamedBy({ nodes, calls }: Unit): TimelineRef[] {
    const { timelines, parents } = this.world;
    const texts = new Set(nodes.map((node) => stringValue(node)?.toLowerCase()));
    const attached = new Set(calls.flatMap((node) => parents.attachedBy(node)));
    return timelines.clipSymbols.flatMap(({ ref, info }) =>
      attached.has(info) || (ref.name && texts.has(ref.name.toLowerCase())) ? ref : [],
    );
  }

  private targetOf(node: Call, { labels, length }: Layout, type: ClassInfo): number | "any" | undefined {
    const name = lastName(node.callee) ?? "";
    if (UNSEEN.test(name)) return "any";
    if (!JUMPS.test(name) || name === "nextFrame") return undefined;
    const [target] = node.arguments;
    const text = target?.type === "Literal" ? String(target.value).toLowerCase() : undefined;
    // A path before the frame can lead to any clip.
    if (text && /[:.]/.test(text)) return "any";
    if (!this.clipCalls.mayAimAt(node, type)) return undefined;
    if (text === undefined || name === "prevFrame") return "any";
    if (/^\d+$/.test(text)) return Number(text) > length ? "any" : Number(text);
    const frames = [...labels].filter(([label]) => label.toLowerCase() === text);
    return frames.length > 1 ? "any" : frames[0]?.[1];
  }
}

/** Gives a function that visits what has been added to the set since it last ran, and says whether there was any. */
function drain<Item>(items: Set<Item>, visit: (item: Item) => void): () => boolean {
  const visited = new Set<Item>();
  return () => {
    const { size } = visited;
    for (const item of items) if (!visited.has(item) && visited.add(item)) visit(item);
    return visited.size > size;
  };
}
