/** A reference to a clip is its path, so an old one equals the clip that was made again there. Games respawn so. */
import { Origins } from "../../analyze/origins.js";
import {
  isConstant,
  isFreshObject,
  isMemberNamed,
  memberName,
  runtimeNameOf,
  variableOf,
} from "../../analyze/syntax.js";
import { isUntyped, type Type } from "../../analyze/types/type.js";
import type { Typing } from "../../analyze/types/typing.js";
import { getOrCreate } from "../../collections.js";
import type { Expression } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { provenType } from "./proof.js";

const originsByTyping = new WeakMap<Typing, Origins>();

const isOnStage = (type: Type): boolean =>
  type.kind === "instance" && ["MovieClip", "Button", "TextField"].some((name) => type.of.isA(name));

/** Whether the two may be one clip in two of its lives. */
export function mayBeRemadeClip(a: Expression, b: Expression, cx: Context): boolean {
  const sides = [a, b];
  if (!sides.every((side) => mayBeClip(side, cx))) return false;
  return cx.exact || (sides.some((side) => isShownAsClip(side, cx)) && sides.some((side) => isKept(side, cx)));
}

function mayBeClip(node: Expression, cx: Context): boolean {
  if (isConstant(node) || isFreshObject(node) || runtimeNameOf(node)) return false;
  if (cx.exact) return provenType(node, cx) === undefined;
  const type = cx.typeOf(node);
  return isUntyped(type) || (isOnStage(type) && type !== cx.analysis.timelines.root.instanceType);
}

function isShownAsClip(node: Expression, cx: Context): boolean {
  const { typing, survey } = cx.analysis;
  const origins = getOrCreate(originsByTyping, typing, () => new Origins(typing));
  const isChildByName = (value: Expression): boolean =>
    value.type === "MemberExpression" &&
    isOnStage(cx.typeOf(value.object)) &&
    isUntyped(cx.typeOf(value)) &&
    !survey.assignedMembers.has(memberName(value) ?? "");
  return [node, ...origins.of(node)].some((value) => isOnStage(cx.typeOf(value)) || isChildByName(value));
}

/** It may have been stored at an earlier time, unlike the running clip, its parent and what the stage holds now. */
function isKept(node: Expression, cx: Context): boolean {
  if (node.type === "ThisExpression" || variableOf(node)?.invented || isMemberNamed(node, "_parent")) return false;
  const member = node.type === "MemberExpression" ? cx.analysis.typing.memberOf(node) : undefined;
  return !member?.placed || member.slot.sources.size > 0;
}
