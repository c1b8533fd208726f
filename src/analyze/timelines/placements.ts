import { append } from "../../collections.js";
import type { Layout, PlacedChild, ScriptRole, TimelineRef } from "../../prepare/program.js";

export interface Placement {
  holder: Layout;
  child: PlacedChild;
}

const keysOf = (ref: TimelineRef): string[] =>
  ref === "root"
    ? [ref]
    : ([ref.id !== undefined && `#${ref.id}`, ref.name && `:${ref.name}`].filter((key) => key) as string[]);

/** Answers where the library puts a symbol. Without a library, it knows of no place. */
export class Placements {
  private readonly layouts = new Map<string, Layout>();
  private readonly places = new Map<Layout, Placement[]>();
  private allLabels?: Set<string>;

  constructor(layouts: readonly Layout[] = []) {
    for (const layout of layouts) for (const key of keysOf(layout.ref)) this.layouts.set(key, layout);
    for (const holder of layouts) {
      for (const child of holder.children) {
        const placed = child.symbol && this.layoutOf(child.symbol);
        if (placed) append(this.places, placed, { holder, child });
      }
    }
  }

  layoutOf(ref: TimelineRef): Layout | undefined {
    return keysOf(ref)
      .map((key) => this.layouts.get(key))
      .find(Boolean);
  }

  of(symbol: TimelineRef): readonly Placement[] {
    return this.places.get(this.layoutOf(symbol)!) ?? [];
  }

  instanceNames(symbol: TimelineRef): string[] {
    return this.of(symbol).flatMap(({ child }) => child.name ?? []);
  }

  /** The one timeline that places the symbol. */
  onlyHolder(symbol: TimelineRef): TimelineRef | undefined {
    const [first, ...others] = new Set(this.of(symbol).map(({ holder }) => holder));
    return first && others.length === 0 && !first.isButton ? first.ref : undefined;
  }

  get hasLibrary(): boolean {
    return this.layouts.size > 0;
  }

  /** Whether that timeline has the label, in any case; without a timeline, whether any has. */
  hasLabel(label: string, timeline?: TimelineRef): boolean {
    const layout = timeline && this.layoutOf(timeline);
    const wanted = label.toLowerCase();
    if (layout) return [...layout.labels.keys()].some((name) => name.toLowerCase() === wanted);
    this.allLabels ??= new Set(
      [...this.layouts.values()].flatMap(({ labels }) => [...labels.keys()].map((name) => name.toLowerCase())),
    );
    return this.allLabels.has(wanted);
  }

  labelOf(timeline: TimelineRef, frame: number): string | undefined {
    return [...(this.layoutOf(timeline)?.labels ?? [])].find(([, labelled]) => labelled === frame)?.[0];
  }

  /** The instance that a script's handlers belong to. */
  instanceOf({ timeline, frame, depth, name }: ScriptRole & { kind: "instance" }): PlacedChild | undefined {
    return this.layoutOf(timeline)?.children.find(
      (child) => child.from === frame && (depth === undefined ? child.name === name : child.depth === depth),
    );
  }
}
