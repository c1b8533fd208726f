import { mkdirSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { ts } from "ts-morph";
import { DeclarationFiles, declaredName, targetOf, type Declared } from "./declaration-files.js";
import { runtimeEntries } from "./runtime-modules.js";

/** These entry points share their types. Each other one stands alone, so that an output can go without it. */
const PLAYER = ["index", "browser", "headless", "pack"];

/** Joins what tsc wrote to `from` into one file for each group of entry points, with only what those can reach. */
export function bundleDeclarations(from: string, to: string): void {
  const files = new DeclarationFiles(globSync(`${from}/**/*.d.ts`).sort());
  const entries = Object.entries(runtimeEntries()).map(([name, source]) => ({
    name,
    exports: Array.from(files.exportsOf(source.replace(/^runtime(.*)\.ts$/, `${from}$1.d.ts`))),
  }));
  const write = (name: string, text: string): void => {
    mkdirSync(posix.dirname(`${to}/${name}`), { recursive: true });
    writeFileSync(`${to}/${name}.d.ts`, text);
  };

  const player = new Joined(files);
  for (const { name, exports } of entries.toSorted((a, b) => Number(b.name === "index") - Number(a.name === "index"))) {
    const joined = PLAYER.includes(name) ? player : new Joined(files);
    const list = exports.map(([exported, { declared, isType }]) => {
      const local = joined.nameOf(declared);
      return `  ${isType ? "type " : ""}${local === exported ? local : `${local} as ${exported}`},\n`;
    });
    if (joined === player) write(name, `export {\n${list.join("")}} from "./declarations.js";\n`);
    else write(name, `${joined.print("")}\nexport {\n${list.join("")}};\n`);
  }
  write("declarations", player.print("export "));
}

/** Declarations of many files in one scope. Whichever is asked for first keeps its name. */
class Joined {
  private readonly names = new Map<Declared, string>();
  private readonly taken = new Set<string>();

  constructor(private readonly files: DeclarationFiles) {}

  nameOf(declared: Declared): string {
    let name = this.names.get(declared);
    if (name) return name;
    name = declared.name;
    for (let count = 2; this.taken.has(name); count++) name = `${declared.name}${count}`;
    this.names.set(declared, name);
    this.taken.add(name);
    return name;
  }

  print(modifier: string): string {
    // The first pass names all that is reached, so that the second knows which globals are hidden.
    const print = ([{ statements }, name]: [Declared, string]): string[] =>
      statements.map((statement) => `${this.rewrite(statement, name, modifier)}\n`);
    for (const entry of this.names) print(entry);
    return Array.from(this.names).flatMap(print).join("\n");
  }

  private rewrite(statement: ts.Statement, ownName: string, modifier: string): string {
    const { text, fileName } = statement.getSourceFile();
    const start = statement.getStart();
    const comment = ts.getLeadingCommentRanges(text, statement.pos)?.at(-1);
    let printed = "";
    let copied = start;
    const replace = (from: number, to: number, replacement: string): void => {
      printed += text.slice(copied, from) + replacement;
      copied = to;
    };
    const visit = (node: ts.Node): void => {
      if (ts.isImportTypeNode(node)) {
        const target = targetOf(fileName, (node.argument as ts.LiteralTypeNode).literal);
        const name = this.nameOf(this.files.exportOf(target, node.qualifier!.getText())!);
        replace(node.getStart(), node.qualifier!.end, node.isTypeOf ? `typeof ${name}` : name);
        node.typeArguments?.forEach(visit);
      } else if (node === declaredName(statement)) {
        replace(node.getStart(), node.end, ownName);
      } else if (ts.isIdentifier(node) && isTopLevelReference(node)) {
        const declared = this.files.lookUp(fileName, node.text);
        if (declared) replace(node.getStart(), node.end, this.nameOf(declared));
        else if (this.taken.has(node.text)) replace(node.getStart(), node.end, `globalThis.${node.text}`);
      } else ts.forEachChild(node, visit);
    };
    visit(statement);
    const code = modifier + (printed + text.slice(copied, statement.end)).replace(/^export /, "");
    return comment ? `${text.slice(comment.pos, comment.end)}\n${code}` : code;
  }
}

function isTopLevelReference(name: ts.Identifier): boolean {
  const { parent } = name;
  if (ts.isQualifiedName(parent)) return parent.left === name;
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === name;
  const refers = [
    ts.isTypeReferenceNode,
    ts.isTypeQueryNode,
    ts.isExpressionWithTypeArguments,
    ts.isComputedPropertyName,
  ];
  return refers.some((test) => test(parent)) && !ts.findAncestor(name, (scope) => bindsType(scope, name.text));
}

function bindsType(scope: ts.Node, name: string): boolean {
  const parameters = ts.isMappedTypeNode(scope) ? [scope.typeParameter] : (scope as ts.ClassDeclaration).typeParameters;
  const inferred = ts.isConditionalTypeNode(scope) && scope.extendsType.getText().includes(`infer ${name}`);
  return inferred || (parameters?.some((parameter) => parameter.name.text === name) ?? false);
}
