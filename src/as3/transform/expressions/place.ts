/** Whatever can be read, assigned, deleted or called: a variable or a member. */
import { assign, call, member, type TsNode, unary, value as literal } from "../../../emit/tree.js";
import { ANY, isNumeric, isUntyped, STRING } from "../../model/builtins.js";
import type { Slot, Type } from "../../model/model.js";
import type { Expression } from "../../parse/ast.js";
import type { Context, Value } from "../context.js";
import { temporary } from "../scopes.js";

export interface Place {
  type: Type;
  /** What is evaluated to find it: the object, then the key. The functions get these, or temporaries for them. */
  parts: Value[];
  get(parts: TsNode[]): TsNode;
  /** The result is an expression whose value is the one assigned. `given` is that value's type. */
  set(parts: TsNode[], value: TsNode, given: Type): TsNode;
  /** What JavaScript's own assignment operators can work on, if anything. */
  target?(parts: TsNode[], given: Type): TsNode | undefined;
  /** Absent for what cannot be deleted. */
  remove?(parts: TsNode[]): TsNode;
  /** Absent where a call is one of the value that is read. */
  call?(args: Expression[]): Value;
  /** The type that assigned values are coerced to, where it is not `type`. */
  accepts?: Type;
  slot?: Slot;
  /** What else is known of the value that is read. */
  facts?: Partial<Value>;
}

export const nodesOf = ({ parts }: Place): TsNode[] => parts.map(({ node }) => node);

export function read(place: Place, parts = nodesOf(place)): Value {
  return { node: place.get(parts), type: place.type, hasSignature: place.slot?.kind === "function", ...place.facts };
}

/** A place that is the same in JavaScript. */
export function plainPlace(type: Type, parts: Value[], target: (parts: TsNode[]) => TsNode, isDynamic = false): Place {
  const remove = isDynamic ? (nodes: TsNode[]): TsNode => unary("delete", target(nodes)) : undefined;
  return { type, parts, get: target, target, set: (nodes, value) => assign(target(nodes), value), remove };
}

/** An element of a Vector, ByteArray or Dictionary. */
export function keyedPlace(type: Type, object: Value, key: Value): Place {
  return {
    type,
    parts: [object, key],
    get: ([owner, name]) => call(member(owner, "get"), [name]),
    set: ([owner, name], value) => call(member(owner, "set"), [name, value]),
    remove: ([owner, name]) => call(member(owner, "delete"), [name]),
  };
}

/** A member that the runtime finds. */
export function runtimePlace(object: Value, key: Value, cx: Context): Place {
  cx.frame.touchesXml ||= isUntyped(object.type) && !isNumeric(key.type);
  return {
    type: ANY,
    parts: [object, key],
    get([owner, name]) {
      const { path } = owner as { path?: TsNode[] };
      const keys = path && name.type === "Literal" ? [...path, name] : [owner, name];
      return { ...cx.helper(keys.length > 2 ? "getPath" : "getProperty", ...keys), path: keys };
    },
    set: (parts, value) => cx.helper("setProperty", ...parts, value),
    remove: (parts) => cx.helper("deleteProperty", ...parts),
  };
}

/** Evaluating it twice is the same as evaluating it once. */
export function isSimple(node: TsNode): boolean {
  if (node.type === "MemberExpression") return isSimple(node.object as TsNode) && isSimple(node.property as TsNode);
  if (node.type === "BinaryExpression") return isSimple(node.left as TsNode) && isSimple(node.right as TsNode);
  return ["Identifier", "Literal", "ThisExpression", "Super"].includes(node.type);
}

/** A value for its first use and for its later ones. */
export function reusable({ node, type }: Value, cx: Context): [first: TsNode, again: TsNode] {
  if (isSimple(node)) return [node, node];
  const held = temporary(type, cx);
  return [assign(held, node), held];
}

export const nameValue = (name: string): Value => ({ node: literal(name), type: STRING });
