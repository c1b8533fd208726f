import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { ts } from "ts-morph";

/** A top-level name of one file, with the statements that declare it: overloads, merged interfaces, augmentations. */
export interface Declared {
  name: string;
  statements: ts.Statement[];
}

export type Exports = Map<string, { declared: Declared; isType: boolean }>;

/** Follows the imports and exports of declaration files. It needs no type checker, which would slow every build. */
export class DeclarationFiles {
  private readonly files = new Map<string, ts.SourceFile>();
  private readonly declared = new Map<string, Map<string, Declared>>();

  constructor(paths: string[]) {
    for (const path of paths) {
      const file = ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
      this.files.set(path, file);
      this.declared.set(path, new Map());
      this.declare(path, file.statements);
    }
    for (const [path, file] of this.files) {
      for (const { name, body } of file.statements.filter(ts.isModuleDeclaration)) {
        if (ts.isStringLiteral(name)) this.declare(targetOf(path, name), (body as ts.ModuleBlock).statements);
      }
    }
  }

  /** What a name means at the top level of a file. Undefined for a global. */
  lookUp(path: string, name: string): Declared | undefined {
    for (const { importClause, moduleSpecifier } of this.files.get(path)!.statements.filter(ts.isImportDeclaration)) {
      const bindings = importClause?.namedBindings;
      const imported = bindings && ts.isNamedImports(bindings) && bindings.elements.find((it) => it.name.text === name);
      if (imported)
        return this.exportOf(targetOf(path, moduleSpecifier), (imported.propertyName ?? imported.name).text);
    }
    return this.declared.get(path)!.get(name);
  }

  exportOf(path: string, name: string): Declared | undefined {
    return this.declared.get(path)!.get(name) ?? this.reexports(path).get(name)?.declared;
  }

  private reexports(path: string): Exports {
    const found: Exports = new Map();
    for (const statement of this.files.get(path)!.statements.filter(ts.isExportDeclaration)) {
      const { exportClause, moduleSpecifier, isTypeOnly } = statement;
      const target = moduleSpecifier && targetOf(path, moduleSpecifier);
      if (!exportClause) for (const [name, exported] of this.exportsOf(target!)) found.set(name, exported);
      else if (ts.isNamedExports(exportClause)) {
        for (const { name, propertyName = name, isTypeOnly: isType } of exportClause.elements) {
          const declared = target ? this.exportOf(target, propertyName.text) : this.lookUp(path, propertyName.text);
          found.set(name.text, { declared: declared!, isType: isTypeOnly || isType });
        }
      }
    }
    return found;
  }

  exportsOf(path: string): Exports {
    const found = this.reexports(path);
    for (const [name, declared] of this.declared.get(path)!) {
      const [first] = declared.statements;
      const isExported = ts.getModifiers(first as ts.HasModifiers)?.[0]?.kind === ts.SyntaxKind.ExportKeyword;
      const isType = declared.statements.every((it) => ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it));
      if (isExported) found.set(name, { declared, isType });
    }
    return found;
  }

  private declare(path: string, statements: readonly ts.Statement[]): void {
    const declared = this.declared.get(path)!;
    for (const statement of statements) {
      const name = declaredName(statement)?.text;
      if (name) declared.set(name, { name, statements: [...(declared.get(name)?.statements ?? []), statement] });
    }
  }
}

export function declaredName(statement: ts.Statement): ts.Identifier | undefined {
  const [declaration] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  const { name } = declaration as ts.NamedDeclaration;
  return name && ts.isIdentifier(name) ? name : undefined;
}

export function targetOf(path: string, specifier: ts.Node): string {
  return posix.join(posix.dirname(path), (specifier as ts.StringLiteral).text).replace(/\.js$/, ".d.ts");
}
