import type * as ast from "../../parse/ast.js";
import { spanOf } from "../../parse/nodes.js";
import * as build from "../build.js";
import { addComments, commentsAround } from "../comments.js";
import { isConstructedBy, mentions, memberName, ownNodes } from "../match.js";
import type { ClassUnit, Script } from "../program.js";
import { keyName, parentOf, type Candidate } from "./candidates.js";
import type { NameIndex, Reference } from "./name-index.js";
import type { Reach } from "./reach.js";

type Member = ast.FieldDefinition | ast.MethodDefinition;

/** A class cannot declare these. */
const SPECIAL_NAMES = new Set(["constructor", "prototype", "__proto__", "__constructor__"]);

/** Where a member is set: on the class itself or on its prototype. */
export interface Slot {
  key: ast.Identifier;
  static: boolean;
}

/** Collects the members of one class as its scripts are read from top to bottom. */
export class ClassBuilder {
  readonly members: Member[] = [];
  /** The scripts that its code comes from. */
  readonly sources: Script[] = [];
  /** The comments of statements that the class makes needless. */
  private readonly comments: ast.Comment[] = [];
  private readonly claimed = new Set<string>();

  constructor(
    readonly candidate: Candidate,
    private readonly index: NameIndex,
    private readonly reach: Reach,
    /** The script cannot run a second time. */
    private readonly runsOnce: boolean,
  ) {}

  pathOf({ key, static: isStatic }: Slot): string {
    return `${this.candidate.name}${isStatic ? "" : ".prototype"}.${key.name}`;
  }

  /** Takes over the comments of a statement that goes. */
  absorb(node: ast.Node): void {
    this.comments.push(...commentsAround(node));
    node.trivia = { blankLineBefore: node.trivia?.blankLineBefore };
  }

  /** Whether a member can exist from the start: nothing before this point has set it or may have looked for it. */
  claim(slot: Slot): boolean {
    const isFirst = !this.claimed.has(this.pathOf(slot));
    this.claimed.add(this.pathOf(slot));
    return isFirst && !SPECIAL_NAMES.has(slot.key.name) && !this.reach.mayHaveSeen(this.candidate, slot.key.name);
  }

  /** Makes a member of `slot = value` where that is safe. `origin` is the statement or property that says so. */
  hoist(slot: Slot, value: ast.Expression, origin: ast.Node): boolean {
    if (!this.claim(slot) || this.isSetEarlier(slot, origin)) return false;
    if (value.type === "FunctionExpression" && this.canBeMethod(slot, value)) {
      this.add(
        { type: "MethodDefinition", kind: "method", value: { ...value, id: null }, ...common(slot, origin) },
        origin,
      );
    } else if (isConstant(value) && (this.runsOnce || this.writes(slot).length <= 1)) {
      this.add({ type: "FieldDefinition", value, ...common(slot, origin) }, origin);
    } else {
      return false;
    }
    return true;
  }

  add(member: Member, origin?: ast.Node): void {
    this.members.push(origin ? { ...member, trivia: origin.trivia } : member);
    if (origin) origin.trivia = undefined;
  }

  build(): ClassUnit {
    const { name, fn, definition, link } = this.candidate;
    const parent = parentOf(this.candidate);
    const key = build.identifier(definition.node, name.split(".").at(-1)!);
    const value: ast.FunctionExpression = { ...fn, type: "FunctionExpression", id: null, trivia: undefined };
    const constructor: Member = {
      type: "MethodDefinition",
      kind: "constructor",
      value,
      ...common({ key, static: false }, fn),
    };
    // Without a constructor of its own, a class would run its parent's.
    const isNeedless =
      fn.params.length === 0 && fn.body.body.length === 0 && !fn.body.trivia && (!parent || parent === "MovieClip");
    const declaration: ast.ClassDeclaration = {
      type: "ClassDeclaration",
      ...spanOf(definition.statement),
      kind: "class",
      id: { type: "TypeName", ...spanOf(definition.node), name },
      dynamic: false,
      intrinsic: false,
      superClass: parent ? { type: "TypeName", ...spanOf(link!.value), name: parent } : null,
      interfaces: [],
      metadata: [],
      body: spaced(isNeedless ? this.members : withConstructor(this.members, constructor)),
      prototypal: true,
    };
    addComments(declaration, "leading", this.comments);
    const imports = this.sources
      .flatMap(({ program }) => program.body)
      .flatMap((node) => (node.type === "ImportDeclaration" ? { ...node, trivia: undefined } : []));
    return { id: name.replaceAll(".", "/"), declaration, imports, memberOrder: this.memberOrder() };
  }

  private memberOrder(): string[] | undefined {
    const { name, link } = this.candidate;
    const prefix = `${name}.prototype.`;
    const written = [...this.claimed].flatMap((path) => (path.startsWith(prefix) ? path.slice(prefix.length) : []));
    // Flash builds a literal from its last member to its first.
    const literal = link?.value.type === "ObjectExpression" ? link.value.properties.map(({ key }) => keyName(key)) : [];
    const order = [...new Set([...literal.reverse(), ...written])].filter((each) => !SPECIAL_NAMES.has(each));
    const declared = (type: Member["type"]): string[] =>
      this.members.filter((member) => member.type === type && !member.static).map(({ key }) => key.name);
    const inClass = [...new Set([...declared("MethodDefinition"), ...declared("FieldDefinition")])];
    return inClass.every((each, i) => each === order[i]) ? undefined : order;
  }

  private writes(slot: Slot): Reference[] {
    return this.index.references(this.pathOf(slot)).filter(({ written }) => written);
  }

  /** By a statement that is not a plain assignment, such as an `if`, and whose value this one would then replace. */
  private isSetEarlier(slot: Slot, origin: ast.Node): boolean {
    const [first] = this.writes(slot).filter(({ scope }) => !scope);
    return origin.type !== "Property" && first !== undefined && first.statement !== origin;
  }

  /** A method cannot be constructed and has no name of its own. */
  private canBeMethod({ key }: Slot, fn: ast.FunctionExpression): boolean {
    if (fn.id && mentions(fn, fn.id.name)) return false;
    return !this.index
      .named(key.name)
      .some(
        ({ node, parent }) =>
          node.type === "MemberExpression" && (isConstructedBy(node, parent) || memberName(parent) === "prototype"),
      );
  }
}

export function common({ key, static: isStatic }: Slot, at: ast.Span): Omit<Member, "type" | "value"> {
  return { ...spanOf(at), key, static: isStatic, private: false, metadata: [] };
}

function isConstant(value: ast.Expression): boolean {
  if (value.type === "MemberExpression")
    return ownNodes(value).length === 2 && mentions(value, "Math") && /^[A-Z]/.test(memberName(value) ?? "");
  if (value.type === "UnaryExpression") return value.operator !== "delete" && isConstant(value.argument);
  if (value.type === "BinaryExpression") return isConstant(value.left) && isConstant(value.right);
  return (
    value.type === "Literal" || (value.type === "Identifier" && ["undefined", "NaN", "Infinity"].includes(value.name))
  );
}

/** After the fields that stand before every method, as people write a class. */
function withConstructor(members: Member[], constructor: Member): Member[] {
  const firstMethod = members.findIndex(({ type }) => type === "MethodDefinition");
  return members.toSpliced(firstMethod < 0 ? members.length : firstMethod, 0, constructor);
}

/** A blank line sets each method off, though prototype code is often written without. */
function spaced(members: Member[]): Member[] {
  return members.map((member, i) => {
    const bordersMethod = member.type === "MethodDefinition" || members[i - 1]?.type === "MethodDefinition";
    const blankLineBefore = i > 0 && (bordersMethod || member.trivia?.blankLineBefore);
    return { ...member, trivia: { ...member.trivia, blankLineBefore } };
  });
}
