import type { ts } from "ts-morph";
import type { ApiExport } from "../../../analyze/api-table.js";
import { Builtins } from "../../../analyze/classes/builtins.js";
import { moduleId } from "../../output/hand-written.js";
import { importedPath } from "../../output/module-graph.js";
import { typescript } from "./typescript.js";

const keywordTypes: Record<string, string> = { number: "Number", string: "String", boolean: "Boolean", void: "Void" };
const sharedTypes = new Set(["Array", "Function", "Error"]);

/** What the names that a module imports are called in ActionScript. */
export class ModuleNames {
  /** Local name to qualified name. */
  readonly classes = new Map<string, string>();
  private readonly runtime = new Map<string, { name: string; api?: ApiExport }>();
  private readonly ts = typescript();

  constructor(
    file: ts.SourceFile,
    path: string,
    private readonly ownName: string,
  ) {
    const { ts } = this;
    const builtins = new Builtins();
    for (const { moduleSpecifier, importClause } of file.statements.filter(ts.isImportDeclaration)) {
      const bindings = importClause?.namedBindings;
      if (!bindings || !ts.isNamedImports(bindings) || !ts.isStringLiteral(moduleSpecifier)) continue;
      const from = moduleSpecifier.text;
      const qualified = from.startsWith(".") ? moduleId(importedPath(path, from))?.replaceAll("/", ".") : undefined;
      for (const { name: local, propertyName = local } of bindings.elements) {
        const name = propertyName.text;
        if (from === "#flash") this.runtime.set(local.text, { name, api: builtins.exportNamed(name) });
        else if (/^\p{Lu}/u.test(name) && qualified?.split(".").at(-1) === name)
          this.classes.set(local.text, qualified);
      }
    }
  }

  /** A class, or a value or function of Flash's. */
  flashName(local: string): string | undefined {
    if (local === this.ownName) return local;
    const qualified = this.classes.get(local);
    if (qualified) return qualified.split(".").at(-1) === local ? local : qualified;
    return this.runtime.get(local)?.api?.flashName;
  }

  /** An export of the runtime that ActionScript has no name for. */
  helper(node: ts.Node): { name: string; api?: ApiExport } | undefined {
    const found = this.ts.isIdentifier(node) ? this.runtime.get(node.text) : undefined;
    return found?.api?.flashName ? undefined : found;
  }

  /** `:Type`, or nothing where TypeScript infers the type too. What ActionScript cannot say is `Object`. */
  annotation(type: ts.TypeNode | undefined): string {
    return type ? `:${this.typeName(type) ?? "Object"}` : "";
  }

  private typeName(type: ts.TypeNode): string | undefined {
    const { ts } = this;
    if (ts.isParenthesizedTypeNode(type)) return this.typeName(type.type);
    if (ts.isArrayTypeNode(type)) return "Array";
    if (ts.isFunctionTypeNode(type)) return "Function";
    if (ts.isUnionTypeNode(type)) {
      const present = type.types.filter((one) => !["undefined", "null"].includes(one.getText()));
      const names = new Set(present.map((one) => this.typeName(one)));
      return names.size === 1 ? [...names][0] : undefined;
    }
    if (ts.isLiteralTypeNode(type) && ts.isStringLiteral(type.literal)) return "String";
    if (!ts.isTypeReferenceNode(type)) return keywordTypes[type.getText()];
    const name = type.typeName.getText();
    return this.flashName(name) ?? (sharedTypes.has(name) ? name : undefined);
  }
}
