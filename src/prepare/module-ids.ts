import type { SourceProgram } from "./program.js";

const DEVICE_NAME = /^(?:con|prn|aux|nul|com\d|lpt\d)$/i;
const MAX_SEGMENT_LENGTH = 60;

/** Makes every id safe as a path and an import on any system, and unique even where case is ignored. */
export function assignModuleIds(program: SourceProgram): SourceProgram {
  const ids = new ModuleIds();
  const classes = program.classes.map((unit) => ({ ...unit, id: ids.claim(unit.id) }));
  const scripts = program.scripts.map((script) => ({ ...script, id: ids.claim(script.id, "-script") }));
  const includeIds = new Map(
    program.scripts.flatMap(({ id, role }, i) => (role.kind === "include" ? [[id, scripts[i].id] as const] : [])),
  );
  for (const node of scripts.flatMap((script) => script.program.body)) {
    if (node.type === "IncludeDirective") node.script = includeIds.get(node.script!);
  }
  return { ...program, classes, scripts };
}

export class ModuleIds {
  private readonly taken = new Set<string>();
  /** The first spelling of each folder, by its path in lower case. */
  private readonly folders = new Map<string, string>();

  claim(wish: string, suffix = ""): string {
    const segments = wish.split("/").map(safeSegment);
    const name = segments.pop()!;
    const stem = segments.reduce((parent, segment) => this.folder(`${parent}${segment}/`), "") + name;
    let id = stem;
    for (let n = suffix ? 1 : 2; this.taken.has(id.toLowerCase()); n++) id = `${stem}${suffix}${n > 1 ? `-${n}` : ""}`;
    this.taken.add(id.toLowerCase());
    return id;
  }

  private folder(path: string): string {
    if (!this.folders.has(path.toLowerCase())) this.folders.set(path.toLowerCase(), path);
    return this.folders.get(path.toLowerCase())!;
  }
}

function safeSegment(segment: string): string {
  const words = segment.normalize().match(/[\p{L}\p{N}_$]+/gu) ?? ["_"];
  const safe = [...words.join("-")].slice(0, MAX_SEGMENT_LENGTH).join("");
  return DEVICE_NAME.test(safe) || safe === "node_modules" ? `${safe}_` : safe;
}
