/** What code may do with a function that it finds under a name, besides calling it there. */
import type { Expression, MemberExpression, Node } from "../../parse/ast.js";
import type { FunctionInfo, Unit } from "../model.js";
import {
  isCallee,
  isNullish,
  isReceiver,
  isWritten,
  lastName,
  memberName,
  propertyName,
  runtimeNameOf,
  stringValue,
} from "../syntax.js";
import type { Typing } from "../types/typing.js";
import type { World } from "../world.js";

export class Lending {
  private readonly taken = new Set<string>();
  /** How the computed names start whose values go somewhere. */
  private readonly prefixes = new Set<string>();
  private readonly given = new Set<string | undefined>();
  private readonly constructors = new Set<string | undefined>();

  constructor(
    private readonly world: World,
    private readonly typing: Typing,
  ) {
    for (const unit of world.units) this.add(unit);
  }

  /** A function of this name may be given to another object, and run with that as `this`. */
  mayLend(name: string): boolean {
    if (this.world.options.exact || this.taken.has(name) || this.world.survey.strings.has(name)) return true;
    return [...this.prefixes].some((prefix) => name.toLowerCase().startsWith(prefix));
  }

  /** The function may be called under another name than the one that it is stored under. */
  mayTravel(fn: FunctionInfo): boolean {
    const name = fn.member?.name ?? storedUnder(fn)?.name;
    return name === undefined ? fn.kind !== "constructor" : this.mayLend(name);
  }

  /** A member of this name may be given a function that was written elsewhere. */
  mayHoldOthers(name: string): boolean {
    return this.given.has(name);
  }

  mayConstruct(name: string): boolean {
    return this.world.options.exact || /^\p{Lu}/u.test(name) || this.constructors.has(name);
  }

  private add(unit: Unit): void {
    for (const node of unit.accesses) {
      if (memberName(node) === "prototype") this.constructors.add(lastName(node.object));
      if (isTaken(node)) this.noteTaken(node);
    }
    for (const node of unit.calls) {
      if (node.type === "NewExpression") this.constructors.add(lastName(node.callee));
      if (runtimeNameOf(node.callee) === "getVariable" && isTaken(node))
        this.prefixes.add(prefixOf(node.arguments[1]).replace(/^.*[.:/]/, ""));
    }
    for (const node of unit.nodes) {
      const isWrittenOut = (value: Expression): boolean => value.type === "FunctionExpression" || isNullish(value);
      if (node.type === "Property" && !isWrittenOut(node.value)) this.given.add(propertyName(node));
      if (node.type === "AssignmentExpression" && !node.implied && !isWrittenOut(node.right))
        this.given.add(lastName(node.left));
      if (node.type === "BinaryExpression" && node.operator === "instanceof")
        this.constructors.add(lastName(node.right));
    }
  }

  private noteTaken(node: MemberExpression): void {
    const name = memberName(node);
    if (name !== undefined) return void this.taken.add(name);
    const receiver = this.typing.typeOf(node.object);
    const isClip =
      node.object.type === "ThisExpression" || (receiver.kind === "instance" && receiver.of.isA("MovieClip"));
    const prefix = prefixOf(node.property);
    if (prefix || (isClip && this.typing.typeOf(node.property).kind !== "number")) this.prefixes.add(prefix);
  }
}

/** The text, in lower case, that a key or a name starts with. */
export function prefixOf(key: Expression): string {
  return key.type === "BinaryExpression" ? prefixOf(key.left) : (stringValue(key)?.toLowerCase() ?? "");
}

/** Were it a function, it could be called on another object from here on. */
function isTaken(node: Node): boolean {
  const parent = node.parent!;
  if (parent.type === "Identifier") return isTaken(parent);
  if (isReceiver(node)) return /^(call|apply|bind|prototype)$/.test(lastName(parent) ?? "");
  if (isCallee(node)) return parent.type === "NewExpression";
  return !isWritten(node) && !/^(Binary|Unary)Expression$|^(If|With|Expression)Statement$/.test(parent.type);
}

/** The member that a function is stored in. Without `on`, it is a variable of its script's timeline. */
export function storedUnder({ node, parent }: FunctionInfo): { name: string; on?: Expression } | undefined {
  if (node!.type === "FunctionDeclaration") return parent!.kind === "script" ? { name: node!.id.name } : undefined;
  const holder = node!.parent;
  const place = holder?.type === "AssignmentExpression" && holder.parent!.type === "ExpressionStatement" && holder.left;
  const name = place && place.type === "MemberExpression" ? lastName(place) : undefined;
  return name ? { name, on: (place as MemberExpression).object } : undefined;
}
