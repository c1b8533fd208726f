import type { ClassInfo, FunctionInfo, Member } from "../../analyze/model.js";
import { lateSuper } from "../../diagnostics/conversion.js";
import {
  assign,
  block,
  call,
  id,
  line,
  lineComments,
  member,
  method,
  returning,
  spaced,
  statement,
  superValue,
  type TsNode,
  verbatim,
} from "../../emit/tree.js";
import type { MethodDefinition } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { lowerFunction } from "../functions.js";
import { signatureText, typeText } from "../type-text.js";
import { modifiers } from "./fields.js";

export function lowerMethod(fn: FunctionInfo, cx: Context): TsNode[] {
  const own = fn.member!;
  const keyword = fn.kind === "method" ? "" : `${fn.kind} `;
  const lowered = method(modifiers(own) + keyword, own.name, lowerFunction(fn, cx));
  // JavaScript's arrays and strings have gained methods that Flash's lacked, and a subclass's own must not contradict them.
  if (
    fn.kind === "method" &&
    !own.isStatic &&
    !own.overridden?.api &&
    [Array, String].some((host) => own.owner.isA(host.name) && own.name in host.prototype)
  ) {
    return [line(signatureText(own.name, fn, cx)), line(`${own.name}(...args: any[]): any`), lowered];
  }
  return own.kind === "accessor" && !(own.getter && own.setter)
    ? [lowered, ...otherHalf(own, cx).map(spaced)]
    : [lowered];
}

/** In JavaScript, half an accessor hides the inherited other half, and writing where there is no setter throws. */
function otherHalf(accessor: Member, cx: Context): TsNode[] {
  const { name, getter } = accessor;
  const ancestors = accessor.owner.base?.lineage() ?? [];
  const inherited = ancestors.flatMap((info) => (accessor.isStatic ? info.statics : info.members).get(name) ?? []);
  const provider = inherited.find((above) =>
    above.api ? above.kind === "accessor" : getter ? above.setter : above.getter,
  );
  if (!getter) {
    const body = block([returning(member(superValue(), name))]);
    return provider
      ? [method(`${modifiers(accessor)}get `, name, { params: [], returnType: typeText(accessor.slot.type, cx), body })]
      : [];
  }
  if (!provider && !accessor.written && !cx.analysis.usage.blindWrites.has(name)) return [];
  const parameter = verbatim(
    `${provider ? "" : "_"}value: ${typeText((provider?.writeSlot ?? accessor.slot).type, cx)}`,
  );
  const body = provider
    ? block([statement(assign(member(superValue(), name), id("value")))])
    : block([], lineComments("Read-only: Flash ignores the write."));
  return [method(`${modifiers(accessor)}set `, name, { params: [parameter], body })];
}

export function lowerConstructor(info: ClassInfo, source: MethodDefinition | undefined, cx: Context): TsNode[] {
  const fn = info.constructorFn!;
  const style = cx.analysis.construction.superStyle(info);
  if (style === "detached") cx.analysis.report(lateSuper(source?.key ?? info.declaration!.id, info.name));
  const isEmpty =
    !source ||
    (info.prototypal && source.value.body.body.length === 0 && !source.value.body.trivia && fn.parameters.length === 0);
  const inheritsSignature = style === "detached" || !info.base?.constructorFn?.required;
  if (isEmpty && !fn.takesMore && inheritsSignature) return [];
  const needsSuper = style !== "native" && (info.base !== undefined || info.adopts);
  const isProtected = source?.private && !info.usedAsValue && info.heirs.length === 0;
  return [
    method(
      isProtected ? "protected " : "",
      "constructor",
      lowerFunction(fn, cx, needsSuper ? [statement(call(superValue(), []))] : []),
    ),
  ];
}
