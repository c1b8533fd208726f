/** Reads the classes and functions of `#flash/as3` from its source, by their annotations alone. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { globSync } from "tinyglobby";
import { ts } from "ts-morph";
import type { Api, ApiClass } from "../../src/as3/model/api.js";

const ROOT = "runtime/as3";
const BASIC_TYPES: Record<string, string> = {
  number: "Number",
  string: "String",
  boolean: "Boolean",
  "Vector<T>": "this",
};
/** What the converter's output calls in place of `[]`, `in`, `delete` and the loops. */
const NOT_FLASHS = /^(get|set|has|delete|keys|values|answersFor|at|from|toUint8Array)$/;

type Named = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.FunctionDeclaration | ts.VariableDeclaration;

const has = (node: ts.Declaration, flag: ts.ModifierFlags): boolean => (ts.getCombinedModifierFlags(node) & flag) !== 0;

function typeName(node: ts.TypeNode | undefined): string {
  const text = node?.getText().replace(/ \| null$/, "") ?? "*";
  return text.endsWith("[]") ? "Array" : (BASIC_TYPES[text] ?? (/^\w+$/.test(text) && text !== "this" ? text : "*"));
}

function signature(name: string, { parameters, type }: ts.SignatureDeclaration): string {
  const params = parameters.map((param) =>
    param.dotDotDotToken ? "..." : typeName(param.type) + (param.questionToken || param.initializer ? "=" : ""),
  );
  return `${name}(${params.join()}):${typeName(type)}`;
}

function memberLines(member: ts.ClassElement | ts.TypeElement, siblings: readonly ts.NamedDeclaration[]): string[] {
  if (ts.isConstructorDeclaration(member)) {
    const fields = member.parameters.filter((param) => has(param, ts.ModifierFlags.Public));
    return member.body
      ? [signature("new", member), ...fields.map(({ name, type }) => `${name.getText()}:${typeName(type)}`)]
      : [];
  }
  const name = member.name?.getText() ?? "";
  if (!/^[a-z]\w*$/i.test(name) || has(member, ts.ModifierFlags.NonPublicAccessibilityModifier)) return [];
  const prefix = `${NOT_FLASHS.test(name) ? "hidden " : ""}${has(member, ts.ModifierFlags.Static) ? "static " : ""}`;
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) return [prefix + signature(name, member)];
  if (ts.isSetAccessor(member)) return [];
  const hasSetter = siblings.some((other) => ts.isSetAccessor(other) && other.name.getText() === name);
  const isConst = ts.isGetAccessor(member) ? !hasSetter : has(member, ts.ModifierFlags.Readonly);
  return [`${prefix}${isConst ? "const " : ""}${name}:${typeName((member as ts.PropertyDeclaration).type)}`];
}

export function readAs3Api(): Api {
  const parse = (path: string): ts.SourceFile =>
    ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
  const files = globSync(`${ROOT}/**/*.ts`).sort().map(parse);
  const declared = new Map<string, Named>();
  for (const node of files.flatMap(({ statements }) => statements)) {
    const all = ts.isVariableStatement(node) ? node.declarationList.declarations : [node as Named];
    for (const one of all) {
      const isWanted = one.name && (has(one, ts.ModifierFlags.Export) || ts.isClassDeclaration(one));
      // An interface comes before the constant that stands for it at run time.
      if (isWanted && !(ts.isVariableDeclaration(one) && declared.has(one.name.getText())))
        declared.set(one.name!.getText(), one);
    }
  }
  const indexes = files.filter(({ fileName }) => /\/(top-level|(flash|mx)\/\w+)\/index\.ts$/.test(fileName));
  const exported = new Set(indexes.flatMap(exportsOf));

  /** The members of a base that Flash does not have count as the class's own. */
  function describe(node: ts.ClassDeclaration | ts.InterfaceDeclaration): ApiClass {
    const parents = (token: ts.SyntaxKind): string[] =>
      node.heritageClauses
        ?.find((clause) => clause.token === token)
        ?.types.map(({ expression }) => expression.getText()) ?? [];
    const [base] = parents(ts.SyntaxKind.ExtendsKeyword);
    const inner = exported.has(base) ? undefined : declared.get(base);
    const inherited =
      base === "globalThis.Date" ? DATE_METHODS : inner ? describe(inner as ts.ClassDeclaration).members : [];
    return {
      name: node.name!.text,
      base: exported.has(base) ? base : undefined,
      interfaces: parents(ts.SyntaxKind.ImplementsKeyword),
      isInterface: ts.isInterfaceDeclaration(node),
      isDynamic: /dynamic: true|declareError\(/.test(node.getText()),
      members: [...node.members.flatMap((member) => memberLines(member, node.members)), ...inherited],
    };
  }

  const api: Api = {};
  for (const index of indexes) {
    const content = (api[
      posix.relative(ROOT, posix.dirname(index.fileName)).replace("top-level", "").replace("/", ".")
    ] ??= {
      classes: [],
      members: [],
    });
    for (const name of exportsOf(index)) {
      const node = declared.get(name)!;
      if (ts.isFunctionDeclaration(node)) content.members.push(signature(name, node));
      else if (ts.isVariableDeclaration(node)) content.members.push(`const ${name}:${typeName(node.type)}`);
      else content.classes.push(describe(node));
    }
  }
  return api;
}

function exportsOf({ statements }: ts.SourceFile): string[] {
  return statements.flatMap((node) => {
    if (ts.isExportDeclaration(node))
      return (node.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
    return ts.isClassDeclaration(node) ? [node.name!.text] : [];
  });
}

/** What the runtime's Date inherits from JavaScript's. */
const DATE_METHODS = [
  ...Object.getOwnPropertyNames(Date.prototype)
    .filter((name) => /^([gs]et|valueOf)/.test(name) && !name.endsWith("etYear"))
    .map((name) => (name.startsWith("set") ? `${name}(Number,Number=,Number=,Number=):Number` : `${name}():Number`)),
  "static UTC(Number,Number,Number=,Number=,Number=,Number=,Number=):Number",
];
