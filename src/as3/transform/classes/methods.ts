import {
  assign,
  block,
  id,
  member,
  method,
  returning,
  spaced,
  statement,
  superValue,
  type TsNode,
  typedId,
} from "../../../emit/tree.js";
import { overridden } from "../../model/keys.js";
import type { Slot, Type } from "../../model/model.js";
import type { FunctionDeclaration } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerFunction } from "../functions.js";

export function modifiersOf(slot: Slot): string {
  const inherited = overridden(slot);
  const access = slot.access === "private" || slot.access === "protected" ? `${slot.access} ` : "";
  return `${access}${slot.isStatic ? "static " : inherited?.owner!.module ? "override " : ""}`;
}

function hasAccessor(slot: Slot | undefined, kind: "get" | "set"): boolean {
  if (!slot?.accessors) return slot !== undefined && (kind === "get" || !slot.isConst);
  return slot.accessors[kind] !== undefined || hasAccessor(overridden(slot), kind);
}

/** In JavaScript, overriding a getter hides the setter too, and the other way round. */
function inheritedHalf(slot: Slot, cx: Context): TsNode[] {
  const kind = (["get", "set"] as const).find((one) => !slot.accessors![one] && hasAccessor(overridden(slot), one));
  if (!kind) return [];
  const inherited = member(superValue(), slot.key);
  const type = cx.typeText(slot.type);
  const content =
    kind === "get"
      ? { params: [], returnType: type, body: block([returning(inherited)]) }
      : { params: [typedId("value", type)], body: block([statement(assign(inherited, id("value")))]) };
  return [spaced(method(`${modifiersOf(slot)}${kind} `, slot.key, content))];
}

export function lowerMethod(node: FunctionDeclaration, type: Type, cx: Context): TsNode[] {
  const { accessor } = node;
  const slot = type.slots.find((one) => (accessor ? one.accessors?.[accessor] : one.declaration) === node)!;
  const isOpen = (index: number): boolean =>
    accessor ? cx.plan.isWrittenUntyped(slot) : cx.plan.isCalledUntyped(slot, index);
  const options = {
    self: slot.isStatic ? ("class" as const) : ("instance" as const),
    isOpen,
    hasNoResult: accessor === "set",
  };
  const content = cx.noting(node, () => lowerFunction(node, options, cx));
  const own = method(`${modifiersOf(slot)}${accessor ? `${accessor} ` : ""}`, slot.key, content);
  return [own, ...(accessor ? inheritedHalf(slot, cx) : [])];
}
