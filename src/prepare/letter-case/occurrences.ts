import type { Identifier, Literal, Node, SlashPath } from "../../parse/ast.js";
import { isFunction } from "../../parse/nodes.js";
import { isCalledBy, isConstructedBy, isString, isWrittenBy, lastName, memberName, receiverOf } from "../match.js";
import { declaredBy, walkScoped, type Scope } from "../scopes.js";
import { pathStepsIn, respellStep } from "./paths.js";

/** One place where a name is spelled. */
export interface Occurrence {
  node: Identifier | Literal | SlashPath;
  name: string;
  /** For a step of a path, where it starts. */
  offset?: number;
  /** `instance` is the name that a call gives to a new clip or field. */
  form: "bare" | "member" | "instance";
  /** `update` is `n++` or `n += 1`. */
  access: "read" | "define" | "update";
  holdsFunction?: boolean;
  called?: boolean;
  /** It is constructed, tested with `instanceof`, or has its prototype taken. */
  asClass?: boolean;
  /** For a member, the node before the dot. */
  receiver?: Node;
  /** For a bare name, the name after its dot. */
  selected?: string;
  /** For a bare name, the first declaration of the local that it matches when case is ignored. */
  local?: Identifier;
}

/** Which argument of a call is the name of a member. */
const MEMBER_ARGUMENTS: [callee: RegExp, index: number, form: Occurrence["form"], access: Occurrence["access"]][] = [
  [/^set(?:Interval|Timeout)$/i, 1, "member", "read"],
  [/^(?:watch|unwatch|hasOwnProperty|broadcastMessage|set\w+Handler)$/i, 0, "member", "read"],
  [/^addProperty$/i, 0, "member", "define"],
  [/^(?:createEmptyMovieClip|createTextField)$/i, 0, "instance", "define"],
  [/^attachMovie$/i, 1, "instance", "define"],
  [/^sortOn$/i, 0, "member", "read"],
];

export function findOccurrences(root: Node): Occurrence[] {
  const found: Occurrence[] = [];
  const add = (node: Node | undefined, facts: Omit<Occurrence, "node" | "name">): void => {
    if (node?.type === "Identifier") found.push({ node, name: node.name, ...facts });
    else if (isString(node)) found.push({ node, name: node.value, ...facts });
  };

  walkScoped(root, (node, parent, scope) => {
    for (const { isFirst, isWritten, ...step } of pathStepsIn(node, parent)) {
      const local = isFirst ? localFor(step, scope) : undefined;
      found.push({ ...step, form: isFirst ? "bare" : "member", access: isWritten ? "define" : "read", local });
    }
    const id = declaredBy(node);
    if (id) {
      const value = node.type === "VariableDeclarator" ? node.init : node;
      add(id, {
        form: "bare",
        access: "define",
        holdsFunction: !!value && isFunction(value),
        local: localFor(id, scope),
      });
    }
    if (node.type === "Identifier") {
      const selected = parent?.type === "MemberExpression" && parent.object === node ? memberName(parent) : undefined;
      add(node, {
        form: "bare",
        ...usage(node, parent),
        selected,
        called: isCalledBy(node, parent),
        local: localFor(node, scope),
      });
    } else if (node.type === "MemberExpression") {
      // The document decides how its attributes are spelled.
      const isNamed = (!node.computed || isString(node.property)) && !receiverOf(node.object, "attributes");
      if (isNamed) add(node.property, { form: "member", ...usage(node, parent), receiver: node.object });
    } else if (node.type === "Property") {
      add(node.key, { form: "member", access: "define", holdsFunction: isFunction(node.value) });
    } else if (node.type === "CallExpression") {
      const [, index, form, access] =
        MEMBER_ARGUMENTS.find(([callee]) => callee.test(lastName(node.callee) ?? "")) ?? [];
      if (form && access && isString(node.arguments[index!])) add(node.arguments[index!], { form, access });
    }
  });
  return found;
}

function usage(node: Node, parent: Node | undefined): Pick<Occurrence, "access" | "holdsFunction" | "asClass"> {
  if (!isWrittenBy(node, parent) || parent?.type === "UnaryExpression") {
    const isTested = parent?.type === "BinaryExpression" && parent.operator === "instanceof" && parent.right === node;
    return {
      access: "read",
      asClass: isTested || isConstructedBy(node, parent) || memberName(parent)?.toLowerCase() === "prototype",
    };
  }
  if (parent?.type !== "AssignmentExpression")
    return { access: parent?.type === "UpdateExpression" ? "update" : "define" };
  return { access: parent.operator === "=" ? "define" : "update", holdsFunction: isFunction(parent.right) };
}

function localFor(id: { name: string }, scope: Scope | undefined): Identifier | undefined {
  if (!scope) return undefined;
  const folded = id.name.toLowerCase();
  return scope.declarations.find(({ name }) => name.toLowerCase() === folded) ?? localFor(id, scope.outer);
}

export function rename({ node, offset = 0 }: Pick<Occurrence, "node" | "offset">, name: string): void {
  if (node.type === "Identifier") node.name = name;
  else respellStep(node, offset, name);
}
