import { posix } from "node:path";
import { freeName, getOrCreate, pascalCase } from "../collections.js";
import { line, type TsNode } from "./tree.js";

export const RUNTIME = "#flash";

interface Imported {
  local: string;
  asValue: boolean;
}

/** The imports of one module, gathered as its code asks for names. */
export class Imports {
  private readonly bySource = new Map<string, Map<string, Imported>>();
  /** Modules that must load even if nothing of theirs is named. */
  private readonly required = new Set<string>();

  /** `taken` holds the names that the module declares, and gains those that it imports. */
  constructor(
    private readonly module: string,
    private readonly taken: Set<string>,
  ) {}

  /** The local name of an export of `source`, which is `RUNTIME` or a module. */
  name(source: string, exported: string, asValue: boolean): string {
    if (source === this.module) return exported;
    const names = getOrCreate(this.bySource, source, () => new Map<string, Imported>());
    const imported = getOrCreate(names, exported, () => ({ local: this.localName(source, exported), asValue }));
    imported.asValue ||= asValue;
    return imported.local;
  }

  require(source: string): void {
    if (source !== this.module) this.required.add(source);
  }

  statements(): TsNode[] {
    const sources = [...new Set([...this.bySource.keys(), ...this.required])].sort((a, b) =>
      this.specifier(a) < this.specifier(b) ? -1 : 1,
    );
    return sources.flatMap((source) => {
      const names = [...(this.bySource.get(source) ?? [])].sort(([a], [b]) => (a < b ? -1 : 1));
      const specifier = JSON.stringify(this.specifier(source));
      const hasValues = names.some(([, { asValue }]) => asValue);
      const list = names.map(
        ([exported, { local, asValue }]) =>
          `${hasValues && !asValue ? "type " : ""}${exported}${local === exported ? "" : ` as ${local}`}`,
      );
      return [
        ...(names.length > 0
          ? [line(`import ${hasValues ? "" : "type "}{ ${list.join(", ")} } from ${specifier}`)]
          : []),
        ...(!hasValues && this.required.has(source) ? [line(`import ${specifier}`)] : []),
      ];
    });
  }

  private specifier(source: string): string {
    if (source.startsWith(RUNTIME)) return source;
    const path = posix.relative(posix.dirname(`/${this.module}`), `/${source}.js`);
    return path.startsWith("../") ? path : `./${path}`;
  }

  private localName(source: string, exported: string): string {
    const folder = source.startsWith(RUNTIME) ? "flash" : posix.basename(posix.dirname(source));
    const prefixed = pascalCase(folder === "." ? "global" : folder) + exported[0].toUpperCase() + exported.slice(1);
    const alias = /^[A-Z]/.test(exported) ? prefixed : prefixed[0].toLowerCase() + prefixed.slice(1);
    const local = freeName(this.taken.has(exported) ? alias : exported, (name) => this.taken.has(name));
    this.taken.add(local);
    return local;
  }
}
