import type { ModuleExport } from "../../compile-result.js";
import { Code } from "./literal.js";

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The imports of a module at the top of the output folder, each under a name of its own. */
export class ModuleImports {
  /** Specifier, then exported name, to local name. */
  private readonly modules = new Map<string, Map<string, string>>();
  private readonly taken: Set<string>;

  constructor(reservedNames: string[]) {
    this.taken = new Set(reservedNames);
  }

  /** Modules are imported in the order in which they are first named. */
  load(module: string): Map<string, string> {
    return this.namesFrom(`./src/${module.replace(/\.ts$/, ".js")}`);
  }

  converted({ module, name }: ModuleExport): Code {
    // Every timeline has a `frame1`, so a name that is taken gets its folder's in front.
    const words = module.replace(/\.ts$/, "").split("/");
    const owner = words.findLast((word) => word.toLowerCase().replace(/[^a-z\d]/g, "") !== name.toLowerCase()) ?? "";
    const prefix = (owner.match(/[A-Za-z][A-Za-z\d]*/g) ?? ["my"]).map(capitalised).join("");
    const qualified = prefix + capitalised(name);
    const isClass = name === capitalised(name);
    return this.add(this.load(module), name, isClass ? qualified : qualified[0].toLowerCase() + qualified.slice(1));
  }

  named(specifier: string, name: string): Code {
    return this.add(this.namesFrom(specifier), name, name);
  }

  private namesFrom(specifier: string): Map<string, string> {
    const names = this.modules.get(specifier) ?? new Map<string, string>();
    this.modules.set(specifier, names);
    return names;
  }

  private add(names: Map<string, string>, name: string, alternative: string): Code {
    let local = names.get(name);
    if (local === undefined) {
      local = this.taken.has(name) ? alternative : name;
      for (let count = 2; this.taken.has(local); count++) local = `${alternative}_${count}`;
      this.taken.add(local);
      names.set(name, local);
    }
    return new Code(local);
  }

  print(): string {
    const lines = [...this.modules].map(([specifier, names]) => {
      const list = [...names].map(([name, local]) => (name === local ? name : `${name} as ${local}`));
      return `import ${list.length > 0 ? `{ ${list.join(", ")} } from ` : ""}${JSON.stringify(specifier)};\n`;
    });
    return lines.join("");
  }
}
