import {
  namesOn,
  type ScriptRole,
  type StageInstance,
  type StageSymbol,
  type SymbolRef,
  type TimelineRef,
} from "../prepare/program.js";
import type { Node } from "../parse/ast.js";
import { COMPONENTS } from "./classes/builtins.js";
import type { ClassIndex } from "./classes/class-index.js";
import { canDiscover } from "./classes/members.js";
import { append, freeName, pascalCase } from "../collections.js";
import { ClassInfo } from "./model.js";
import { Presence } from "./presence.js";
import type { Survey } from "./survey.js";
import type { Placements } from "./timelines/placements.js";
import { ANY, join, type Type, VOID } from "./types/type.js";

/** The runtime's name for the type of `_root`. */
export const ROOT_TYPE = "RootTimeline";

interface SymbolEntry {
  ref: SymbolRef;
  stage?: StageSymbol;
  timeline?: ClassInfo;
  registered?: ClassInfo;
}

/** The types of `_root`, `_global` and each symbol of the library. */
export class Timelines {
  readonly root: ClassInfo = new ClassInfo("timeline", ROOT_TYPE);
  readonly globals: ClassInfo = new ClassInfo("globals", "Globals");
  /** For scripts whose timeline is not known. */
  readonly anyClip: ClassInfo;
  /** The module that declares the timelines which are no classes. */
  typesModule = "";
  /** By the call that makes them: the types of clips that have no symbol. */
  readonly emptyClips = new Map<Node, ClassInfo>();
  private readonly registeredNames = new Set<string>();
  private readonly symbols: SymbolEntry[] = [];
  /** By id and by linkage name. */
  private readonly byKey = new Map<number | string | undefined, SymbolEntry[]>();
  private readonly refs = new Map<ClassInfo, SymbolRef>();
  private readonly typeNames = new Set([ROOT_TYPE]);
  private typed?: Timelines["clipSymbols"];
  private stageNames?: Set<string>;

  constructor(
    private readonly classes: ClassIndex,
    readonly stage: StageSymbol[] | undefined,
    readonly placements: Placements,
  ) {
    this.anyClip = classes.builtins.class("MovieClip");
    this.root.extend(this.anyClip);
    this.root.discovers = this.globals.discovers = this.globals.dynamic = true;
    for (const symbol of stage ?? []) if (symbol.ref !== "root") this.add({ ref: symbol.ref, stage: symbol });
  }

  get ofSymbols(): ClassInfo[] {
    return this.symbols.flatMap((symbol) => symbol.timeline ?? []);
  }

  /** Every timeline but the main one. */
  get ofClips(): ClassInfo[] {
    return [...this.ofSymbols, ...new Set(this.emptyClips.values())];
  }

  /** Classes that the library itself links to symbols. */
  linkedClasses(): [string, ClassInfo][] {
    return this.symbols.flatMap(({ ref, stage }): [string, ClassInfo][] => {
      // It need not extend MovieClip.
      const info = stage?.className ? this.classes.get(stage.className) : undefined;
      return info?.kind === "class" && ref.name ? [[ref.name, info]] : [];
    });
  }

  /** The timeline on which a script runs. */
  forRole(role: ScriptRole): ClassInfo {
    switch (role.kind) {
      case "init":
        return this.root;
      case "frame":
        return this.timelineOf(role.timeline);
      case "instance":
        if (!role.symbol) return this.anyClip;
        return this.timelineOf(this.isButton(role.symbol) ? role.timeline : role.symbol);
      case "button": {
        // A script may attach a button with a linkage name anywhere.
        const isLinked = this.find(role.symbol)?.ref.name !== undefined;
        const holder = isLinked ? undefined : this.placements.onlyHolder(role.symbol);
        return holder ? this.timelineOf(holder) : this.anyClip;
      }
      case "include": {
        const timelines = new Set(role.timelines.map((ref) => this.timelineOf(ref)));
        return timelines.size === 1 ? [...timelines][0] : this.anyClip;
      }
      default:
        return this.anyClip;
    }
  }

  /** Each clip symbol with the type of its instances. */
  get clipSymbols(): { ref: SymbolRef; info: ClassInfo }[] {
    return (this.typed ??= this.symbols.flatMap(({ ref, timeline, registered }) => {
      const info = timeline ?? registered;
      return info ? { ref, info } : [];
    }));
  }

  typeOf(ref: TimelineRef): ClassInfo | undefined {
    const symbol = ref === "root" ? undefined : this.find(ref);
    return ref === "root" ? this.root : (symbol?.timeline ?? symbol?.registered);
  }

  refOf(timeline: ClassInfo): TimelineRef {
    return this.refs.get(timeline) ?? "root";
  }

  isButton(ref: SymbolRef | undefined): boolean {
    return ref !== undefined && this.find(ref)?.stage?.kind === "button";
  }

  /** Whether the stage gives some clip a member of this name: a child, or the variable of a text field. */
  hasOnStage(name: string): boolean {
    this.stageNames ??= new Set(this.stage?.flatMap(namesOn));
    return this.stageNames.has(name);
  }

  isTextVariable(name: string): boolean {
    return this.hasOnStage(name) && this.stage!.some(({ otherNames }) => otherNames?.includes(name));
  }

  hasSymbol(linkage: string): boolean {
    return this.find({ name: linkage })?.stage !== undefined;
  }

  /** Without a library, a class registered for the name stands in for the symbol. */
  canAttach(linkage: string): boolean {
    if (this.component(linkage)) return true;
    return this.stage ? this.hasSymbol(linkage) : this.find({ name: linkage })?.registered !== undefined;
  }

  /** The type of a clip attached by this name, where more is known than that it is a MovieClip. */
  typeOfLinkage(linkage: string): Type | undefined {
    const symbol = this.find({ name: linkage });
    return (symbol?.timeline ?? symbol?.registered ?? this.component(linkage))?.instanceType;
  }

  /** The built-in component of this linkage name, unless the program has a class of its own for it. */
  private component(linkage = ""): ClassInfo | undefined {
    const name = this.registeredNames.has(linkage) ? undefined : COMPONENTS.get(linkage);
    return name === undefined ? undefined : this.classes.builtins.class(name);
  }

  /** Gives each timeline its class, its named children and its variables. */
  declareMembers(survey: Survey): void {
    for (const { linkage, className, unit } of survey.registrations) {
      this.registeredNames.add(linkage);
      this.register(this.entry({ name: linkage }), this.classes.resolve(className, unit));
    }
    for (const symbol of this.symbols) {
      if (symbol.stage?.className) this.register(symbol, this.classes.get(symbol.stage.className));
      if (symbol.stage?.kind === "clip" && !symbol.registered && this.needsType(symbol.stage))
        this.timelineOf(symbol.ref);
    }
    for (const { timeline, registered } of this.symbols) timeline?.extend(registered ?? this.anyClip);
    // A type that a script declares wins over the one that the stage shows.
    for (const [timeline, names] of survey.timelineNames) {
      for (const [name, { annotation, unit }] of timeline.discovers ? names : []) {
        const declared = this.classes.typeNamed(annotation, unit);
        if (
          declared &&
          !(survey.counterNames.has(name) && survey.isPrivateCounter(name)) &&
          canDiscover(timeline, name, false)
        )
          timeline.discover(name, false, declared === VOID ? ANY : declared);
      }
    }
    for (const { ref, instances } of this.stage ?? []) {
      const symbol = ref === "root" ? undefined : this.find(ref);
      const holder = ref === "root" ? this.root : (symbol?.registered ?? symbol?.timeline);
      if (holder) this.declareInstances(holder, instances);
    }
  }

  /** Code can get at its instances, or at what is inside them. */
  private needsType({ ref, instances }: StageSymbol): boolean {
    if (ref === "root" || instances.length > 0) return true;
    const isNamed = ref.name !== undefined || this.placements.instanceNames(ref).length > 0;
    return (
      !this.component(ref.name) &&
      (isNamed || this.placements.layoutOf(ref)?.children.some(({ symbol }) => symbol && this.find(symbol)) === true)
    );
  }

  private register(symbol: SymbolEntry, info: ClassInfo | undefined): void {
    if (info?.kind !== "class") return;
    if (info.isA("MovieClip")) symbol.registered ??= info;
    else for (const ancestor of info.lineage()) ancestor.adopts = true;
  }

  private declareInstances(holder: ClassInfo, instances: StageInstance[]): void {
    for (const { name, permanent } of instances) {
      const namesakes = instances.filter((other) => other.name === name);
      const member = canDiscover(holder, name, false) ? holder.discover(name) : holder.find(name);
      if (!member || member.api || member.kind !== "field") continue;
      if (!member.slot.fixed)
        member.slot.type = namesakes.map((other) => this.typeOfChild(other)).reduce(join, member.slot.type);
      // A class can serve several symbols, and not all of them need have this child.
      const users = this.symbols.filter((symbol) => symbol.registered?.isA(member.owner));
      const isEverywhere = users.every((user) =>
        user.stage?.instances.some((other) => other.name === name && other.permanent),
      );
      const alsoPrototype = member.owner.prototypal && member.owner.heirs.some((heir) => heir.prototypal);
      member.placed = true;
      member.initialised = permanent && isEverywhere && !alsoPrototype;
      if (!member.initialised) member.slot.presence.admit(Presence.early);
    }
  }

  private typeOfChild(instance: StageInstance): Type {
    const symbol = instance.symbol && this.find(instance.symbol);
    return (
      symbol?.timeline ??
      symbol?.registered ??
      this.component(instance.symbol?.name) ??
      this.classes.builtins.class(instance.type)
    ).instanceType;
  }

  private find(ref: SymbolRef): SymbolEntry | undefined {
    const [same] = this.byKey.get(ref.id) ?? [];
    return same ?? this.byKey.get(ref.name)?.find((other) => ref.id === undefined || other.ref.id === undefined);
  }

  private add(symbol: SymbolEntry): SymbolEntry {
    this.symbols.push(symbol);
    for (const key of [symbol.ref.id, symbol.ref.name]) if (key !== undefined) append(this.byKey, key, symbol);
    return symbol;
  }

  private entry(ref: SymbolRef): SymbolEntry {
    return this.find(ref) ?? this.add({ ref });
  }

  private timelineOf(ref: TimelineRef): ClassInfo {
    if (ref === "root") return this.root;
    const symbol = this.entry(ref);
    if (!symbol.timeline) {
      // Its name in version 0.1, which stays its qualified name.
      const wanted = `${pascalCase(symbol.ref.name ?? ref.name ?? `Sprite${ref.id}`)}Timeline`;
      const name = freeName(wanted, (taken) => this.typeNames.has(taken));
      this.typeNames.add(name);
      symbol.timeline = new ClassInfo("timeline", name);
      symbol.timeline.discovers = true;
      this.refs.set(symbol.timeline, symbol.ref);
    }
    return symbol.timeline;
  }
}
