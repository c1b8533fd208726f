import { tokTypes as tt } from "acorn";
import type * as ast from "./ast.js";
import { LeftoverParser } from "./leftover-parser.js";
import { afterGap, directiveToken, GAP, NAME_AHEAD } from "./tokenizer.js";

const CLASS_WORDS = new Set(["class", "interface", "dynamic", "intrinsic"]);
const MODIFIERS = new Set(["public", "private", "static"]);

/** No script starts a statement with an array that looks like this. */
const TAG_HEAD = afterGap(String.raw`(?:[A-Z]\w*${GAP}[(\]]|\w+\([^\n]*\)\][ \t]*\n)`);

/** The top level of a file: scripts, `#initclip` blocks, and classes with their members. */
export class FileParser extends LeftoverParser {
  /** Tags that wait for the class or member that they describe. */
  private metadata: ast.Metadata[] = [];

  parseProgram(): ast.Program {
    this.nextToken();
    const body = this.parseStatements(
      () => false,
      () => this.parseTopLevelStatement(),
    );
    this.keepTagsAsComments();
    return { type: "Program", sourceFile: this.file, start: 0, end: this.input.length, body };
  }

  /** A file that a class includes, as a class of its own with the name and the manner of that class. */
  parseIncludedMembers(owner: ast.ClassDeclaration): ast.ClassDeclaration {
    this.nextToken();
    const body = this.parseMembers(owner);
    if (this.type !== tt.eof) this.unexpected();
    return { ...owner, trivia: undefined, sourceFile: this.file, start: 0, end: this.input.length, body };
  }

  private parseTopLevelStatement(): ast.Statement {
    while (this.type === tt.bracketL && this.sees(TAG_HEAD)) this.parseTag();
    if (this.type === tt.name && CLASS_WORDS.has(this.value) && this.sees(NAME_AHEAD)) return this.parseClass();
    if (this.type === directiveToken && this.value === "initclip") return this.parseInitClip();
    return this.parseScriptStatement();
  }

  private parseInitClip(): ast.InitClipBlock {
    const { start } = this;
    const written = this.input.slice(start + "#initclip".length, this.end);
    this.next();
    const body = this.parseStatements(
      () => this.type === directiveToken && this.value !== "include",
      () => this.parseScriptStatement(),
    );
    if (this.value !== "endinitclip") this.raise(start, "This #initclip has no #endinitclip");
    this.next();
    return this.finish<ast.InitClipBlock>(start, {
      type: "InitClipBlock",
      order: written ? Number(written) : null,
      body,
    });
  }

  private parseClass(): ast.ClassDeclaration {
    const { start } = this;
    const metadata = this.metadata.splice(0);
    const words = new Set<string>();
    while (this.isContextual("dynamic") || this.isContextual("intrinsic")) words.add(this.parseIdent().name);
    const kind = this.isContextual("interface") ? "interface" : "class";
    if (!this.eatContextual(kind)) this.expected('"class"');
    const id = this.parseTypeName();
    const superClass = kind === "class" && this.eatContextual("extends") ? this.parseTypeName() : null;
    const listsInterfaces = this.eatContextual(kind === "class" ? "implements" : "extends");
    const declaration = this.finish<ast.ClassDeclaration>(start, {
      type: "ClassDeclaration",
      kind,
      id,
      dynamic: words.has("dynamic"),
      intrinsic: words.has("intrinsic"),
      superClass,
      interfaces: listsInterfaces ? this.parseCommaList(() => this.parseTypeName()) : [],
      metadata,
      body: [],
    });
    const opening = this.start;
    this.expect(tt.braceL);
    declaration.body = this.parseMembers(declaration);
    this.closeBrace(opening);
    declaration.end = this.lastTokEnd;
    return declaration;
  }

  private parseMembers(owner: ast.ClassDeclaration): ast.ClassMember[] {
    const members: ast.ClassMember[] = [];
    while (this.type !== tt.braceR && this.type !== tt.eof) {
      if (this.type === tt.semi) this.next();
      else if (this.type === tt.bracketL) this.parseTag();
      else if (this.type === directiveToken && this.value === "include") members.push(this.parseInclude());
      else members.push(...this.parseMember(owner));
    }
    this.keepTagsAsComments();
    return members;
  }

  private parseMember(owner: ast.ClassDeclaration): ast.ClassMember[] {
    const { start } = this;
    const words = new Set<string>();
    while (this.type === tt.name && MODIFIERS.has(this.value)) words.add(this.parseIdent().name);
    const shared = { static: words.has("static"), private: words.has("private"), metadata: this.metadata.splice(0) };
    if (this.eat(tt._function)) return [this.parseMethod(start, shared, owner)];
    if (!this.eat(tt._var)) this.expected('"var" or "function"');
    const fields = this.parseCommaList(() => this.parseField(shared));
    if (!this.eat(tt.semi) && this.type !== tt.bracketL && !MODIFIERS.has(this.value)) this.semicolon();
    fields[0].start = start;
    fields.at(-1)!.end = this.lastTokEnd;
    return fields;
  }

  private parseField(modifiers: Modifiers): ast.FieldDefinition {
    const { annotation, ...key } = this.parseBinding(true);
    this.inFieldValue = true;
    const value = this.eat(tt.eq) ? this.parseMaybeAssign() : null;
    this.inFieldValue = false;
    const field = this.finish<ast.FieldDefinition>(key.start, { type: "FieldDefinition", key, value, ...modifiers });
    if (annotation) field.annotation = annotation;
    return field;
  }

  private parseMethod(start: number, modifiers: Modifiers, owner: ast.ClassDeclaration): ast.MethodDefinition {
    let key = this.parseIdent(true);
    let kind: ast.MethodDefinition["kind"] = "method";
    if ((key.name === "get" || key.name === "set") && this.type !== tt.parenL) {
      kind = key.name;
      key = this.parseIdent(true);
    } else if (!modifiers.static && key.name === owner.id.name.split(".").at(-1)) {
      kind = "constructor";
    }
    const value = this.parseFunctionRest(this.start, null, owner.intrinsic || owner.kind === "interface");
    return this.finish<ast.MethodDefinition>(start, { type: "MethodDefinition", kind, key, value, ...modifiers });
  }

  private parseTag(): void {
    const { start } = this;
    this.next();
    const { name } = this.parseIdent();
    for (let depth = 1; depth > 0; this.next()) {
      if (this.type === tt.eof) this.raise(start, 'This "[" is never closed');
      if (this.type === tt.bracketL) depth++;
      else if (this.type === tt.bracketR) depth--;
    }
    const text = this.input.slice(start, this.lastTokEnd);
    this.metadata.push(this.finish<ast.Metadata>(start, { type: "Metadata", name, text }));
  }

  /** Tags that nothing follows describe nothing, but they are still the user's text. */
  private keepTagsAsComments(): void {
    if (this.metadata.length === 0) return;
    for (const { text, start, end } of this.metadata.splice(0)) {
      this.comments.push({ type: "Line", value: ` ${text.replace(/\s+/g, " ")}`, start, end, nextToken: this.start });
    }
    this.comments.sort((a, b) => a.start - b.start);
  }
}

type Modifiers = Pick<ast.FieldDefinition, "static" | "private" | "metadata">;
