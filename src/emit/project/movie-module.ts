import type { EntryPlan, ScriptExport } from "../../compile-result.js";
import type { SymbolRef, TimelineRef } from "../../prepare/program.js";
import { Code, literal } from "./literal.js";
import { ModuleImports } from "./module-imports.js";

/** The shapes of runtime/core/library/scripts.ts, with names in place of functions. */
interface Handler {
  events: string[];
  run: Code;
}

interface TimelineScripts {
  class?: Code;
  labels?: Record<string, number>;
  frames?: Record<number, Code | Code[]>;
  instances?: { frame: number; depth?: number; name?: string; handlers: Handler[] }[];
  handlers?: Handler[];
}

export interface MovieFacts {
  swfVersion: number;
  hasLibrary: boolean;
  /** A SWF's library knows its symbols by id. Any other goes by name. */
  hasSwf: boolean;
}

class ScriptTable {
  private init?: { symbol?: string | number; run: Code }[];
  private root?: TimelineScripts;
  private symbols?: Record<string, TimelineScripts>;

  constructor(private readonly hasSwf: boolean) {}

  addClass(timeline: TimelineRef, name: Code): void {
    this.scriptsOf(timeline).class = name;
  }

  add({ script: { role }, handler }: ScriptExport, run: Code | undefined): void {
    const asHandler = (): Handler => ({
      events: (handler?.events ?? []).map(({ name, key }) => (key === undefined ? name : `${name} ${key}`)),
      run: run!,
    });
    if (role.kind !== "frame" && !run) return;
    if (role.kind === "init") {
      (this.init ??= []).push({ symbol: role.symbol && this.keyOf(role.symbol), run: run! });
    } else if (role.kind === "button") {
      (this.scriptsOf(role.symbol).handlers ??= []).push(asHandler());
    } else if (role.kind === "frame") {
      const timeline = this.scriptsOf(role.timeline);
      if (role.label !== undefined) timeline.labels = { ...timeline.labels, [role.label]: role.frame };
      const frames = (timeline.frames ??= {});
      const all = [frames[role.frame] ?? [], run ?? []].flat();
      frames[role.frame] = all.length === 1 ? all[0] : all;
    } else if (role.kind === "instance") {
      const instances = (this.scriptsOf(role.timeline).instances ??= []);
      const place = { frame: role.frame, depth: role.depth, name: role.name };
      const known = instances.find((at) => at.frame === role.frame && at.depth === role.depth && at.name === role.name);
      if (known) known.handlers.push(asHandler());
      else instances.push({ ...place, handlers: [asHandler()] });
    }
  }

  private keyOf({ id, name }: SymbolRef): string | number {
    return (this.hasSwf ? (id ?? name) : (name ?? id)) ?? "";
  }

  private scriptsOf(timeline: TimelineRef): TimelineScripts {
    if (timeline === "root") return (this.root ??= {});
    const symbols: Record<string, TimelineScripts> = (this.symbols ??= Object.create(null));
    return (symbols[this.keyOf(timeline)] ??= {});
  }

  data(): object | undefined {
    const { init, root, symbols } = this;
    return (init ?? root ?? symbols) && { init, root, symbols };
  }
}

function mapValues<Value>(record: Record<string, Value>, map: (value: Value) => Code): object | undefined {
  const entries = Object.entries(record).map(([key, value]) => [key, map(value)]);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function runnerOf({ module, name, inClass }: ScriptExport, imports: ModuleImports): Code | undefined {
  const exported = name === undefined ? undefined : imports.converted({ module, name });
  if (!inClass) return exported;
  const { method, functions, lent } = inClass;
  const parts = [
    ...(method ? [method] : []),
    ...(functions.length > 0 ? [functions] : []),
    ...(lent.length > 0 ? [{ lent }] : []),
  ];
  if (parts.length === 0) return undefined;
  const helper = imports.named("#flash", method ? "method" : "functions");
  return new Code(`${helper.text}(${[exported!.text, ...parts.map((part) => literal(part, " "))].join(", ")})`);
}

/** `movie.ts`: which code belongs to which frame, symbol and instance. */
export function movieModule(entry: EntryPlan, { swfVersion, hasLibrary, hasSwf }: MovieFacts): string {
  const exports = new Map(entry.scripts.map(({ module, name }) => [`${module} ${name}`, name ?? ""]));
  const names = [...exports.values()].sort();
  const ambiguous = names.filter((name, index) => name === names[index + 1]);
  const imports = new ModuleImports(["movie", "MovieDefinition", ...ambiguous]);
  imports.named("#flash", "type MovieDefinition");
  const components = mapValues(entry.components, (name) => imports.named("#flash", name));
  const library = hasLibrary ? imports.named("./library.js", "library") : undefined;
  for (const module of entry.preload) imports.load(module);

  const classes = mapValues(entry.linkedClasses, (linked) => imports.converted(linked));
  const scripts = new ScriptTable(hasSwf);
  for (const found of entry.timelineClasses) scripts.addClass(found.timeline, imports.converted(found));
  for (const script of entry.scripts) scripts.add(script, runnerOf(script, imports));
  const mainClass = entry.main && imports.converted(entry.main).text;
  // Unlike a call, this type-checks whether or not `main` declares its parameter.
  const documentClass = entry.documentClass && new Code(`() => new ${imports.converted(entry.documentClass).text}()`);
  const main = mainClass ? new Code(`${mainClass}.main.bind(${mainClass})`) : documentClass;

  const movie = literal({ swfVersion, library, components, classes, scripts: scripts.data(), main });
  return `${imports.print()}
/** What the player runs, and where each script belongs. */
export const movie: MovieDefinition = ${movie};
`;
}
