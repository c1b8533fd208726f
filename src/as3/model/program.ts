import { getOrCreate } from "../../collections.js";
import { duplicateClass } from "../../diagnostics/sources.js";
import { unavailableDefinition } from "../../diagnostics/as3.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Span } from "../../parse/ast.js";
import type { Declaration, FunctionParts, TypeName } from "../parse/ast.js";
import { isDeclaration } from "../parse/walk.js";
import { ANY, BUILTINS, builtinType, FUNCTION, NAMESPACE, OBJECT, VECTOR, vectorOf, VOID } from "./builtins.js";
import { assignKeys, safeName } from "./keys.js";
import { declareMembers, slotsOf } from "./members.js";
import { candidatesFor, type CodeFile, type Definition, qualify, type Signature, splitName, Type } from "./model.js";

export type ConfigValue = string | number | boolean;

export interface As3Options {
  exact: boolean;
  main?: string;
  /** By their whole names: `CONFIG::debug`. */
  constants: Record<string, ConfigValue>;
}

/** All the definitions of a program, with the types of their members resolved. */
export class As3Program {
  readonly classes: Type[] = [];
  /** Stand-ins for what the program uses and nothing defines, by qualified name. */
  readonly missing = new Map<string, Type>();
  private readonly definitions = new Map<string, Definition>();
  private readonly reported = new Set<string>();

  constructor(
    readonly files: CodeFile[],
    readonly options: As3Options,
    readonly report: Report,
  ) {
    for (const file of files) for (const node of file.program.body.filter(isDeclaration)) this.declare(node, file);
    for (const type of this.classes) this.link(type);
    for (const file of files) {
      for (const slot of file.definitions.values()) {
        if (slot.kind === "function") slot.signature = this.signatureOf(slot.declaration as FunctionParts, file);
        if (slot.kind === "variable") slot.type = this.typeOf(slot.binding!.annotation, file);
      }
    }
    for (const type of this.classes) declareMembers(type, this);
    assignKeys(this.classes);
  }

  private declare(node: Declaration, file: CodeFile): void {
    if (node.type === "VariableDeclaration" && !node.inPackage) return;
    const place = { file, module: file.id, packageName: node.inPackage ? file.packageName : undefined };
    const made: Definition[] =
      node.type === "ClassDeclaration"
        ? [new Type(node.id.name, { ...place, declaration: node, isInterface: node.isInterface })]
        : slotsOf(node, place, node.type === "FunctionDeclaration" ? FUNCTION : NAMESPACE);
    for (const definition of made) {
      definition.key = safeName(definition.name);
      if (definition.kind === "class") this.classes.push(definition);
      file.definitions.set(definition.name, definition);
      if (!node.inPackage) continue;
      const name = qualify(file.packageName, definition.name);
      const rival = this.definitions.get(name);
      if (!rival) this.definitions.set(name, definition);
      else if (rival.file !== file) this.report(duplicateClass(node, name, rival.file!.program.sourceFile.path));
    }
  }

  private link(type: Type): void {
    const { base, interfaces, modifiers } = type.declaration!;
    // A class that extends itself, by however long a way, is left with no base.
    const parents = (names: TypeName[]): Type[] =>
      names.map((name) => this.typeOf(name, type.file!)).filter((parent) => parent !== OBJECT && !parent.is(type));
    type.isDynamic = modifiers.includes("dynamic");
    [type.base] = parents(base ? [base] : []);
    type.interfaces = parents(interfaces);
  }

  byQualifiedName(name: string): Definition | undefined {
    return this.definitions.get(name) ?? BUILTINS.get(name);
  }

  /** What a simple or dotted name means at the top level of a file. */
  lookUp(name: string, file: CodeFile): Definition | undefined {
    let found = file.definitions.get(name);
    for (const candidate of candidatesFor(name, file)) found ??= this.byQualifiedName(candidate);
    return found;
  }

  /** A stand-in for a name that `lookUp` does not find. It is reported once a file, where it is first used. */
  standIn(name: string, file: CodeFile, at: Span): Type {
    const candidates = candidatesFor(name, file);
    const isExplicit = name.includes(".") || file.imports.includes(candidates[0]);
    const guess = candidates.find((one) => /^(flash|fl|mx)\./.test(one)) ?? candidates[0];
    const qualified = name.includes(".") ? name : isExplicit ? candidates[0] : guess;
    this.reportOnce(file, qualified, () => this.report(unavailableDefinition(at, isExplicit ? qualified : name)));
    return getOrCreate(this.missing, qualified, () => {
      const [packageName, simple] = splitName(qualified);
      const module = `missing/${qualified.replaceAll(".", "/")}`;
      return new Type(simple, { packageName, module, key: safeName(simple), isMissing: true, isDynamic: true });
    });
  }

  reportOnce(file: CodeFile, subject: string, report: () => void): void {
    if (!this.reported.has(`${file.id} ${subject}`)) report();
    this.reported.add(`${file.id} ${subject}`);
  }

  typeOf(annotation: TypeName | undefined, file: CodeFile): Type {
    if (!annotation) return ANY;
    const { name, element } = annotation;
    if (name === ANY.name || name === VOID.name) return builtinType(name);
    if (element) return vectorOf(this.typeOf(element, file));
    const found = this.lookUp(name, file);
    if (found === VECTOR) return vectorOf(ANY);
    return found?.kind === "class" ? found : this.standIn(name, file, annotation);
  }

  signatureOf({ params, result }: FunctionParts, file: CodeFile): Signature {
    const named = params.filter(({ isRest }) => !isRest);
    return {
      params: named.map(({ annotation }) => this.typeOf(annotation, file)),
      required: named.filter(({ init }) => !init).length,
      hasRest: named.length < params.length,
      result: this.typeOf(result, file),
    };
  }
}
