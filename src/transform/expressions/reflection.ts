/** `f.call(…)` and `f.apply(…)`. A class cannot be called that way, and a typed function takes only its own arguments. */
import { classOf, isMemberNamed, isNullish, lastName, someOwn, variableOf } from "../../analyze/syntax.js";
import { Kind } from "../../analyze/contents/cell.js";
import { THERE } from "../../analyze/presence.js";
import { ANY, FUNCTION } from "../../analyze/types/type.js";
import { array, call, cast, id, member, object, type TsNode } from "../../emit/tree.js";
import type { CallExpression, Expression, MemberExpression, Node } from "../../parse/ast.js";
import type { Context } from "../context.js";
import { typeText } from "../type-text.js";
import { argumentsMustRun, lowerArguments } from "./arguments.js";
import { lower, lowerAll, mayBeMissing } from "./expression.js";
import { isShownAs, mayBe, mayBeNoFunction, mayBePrimitive } from "./hazards.js";
import { needsOptionalDot } from "./member.js";

export function lowerReflection(
  node: CallExpression,
  callee: MemberExpression,
  name: "call" | "apply",
  cx: Context,
): TsNode | undefined {
  const subject = callee.object;
  const type = cx.typeOf(subject);
  const [self] = node.arguments;
  if (self && name === "call" && classOf(subject)?.kind === "class") {
    return cx.helper("runConstructor", lower(subject, cx), ...lowerArguments(node, undefined, cx));
  }
  if (type.kind === "instance" || cx.exact) return undefined;
  if (
    mayBeNoFunction(callee, cx) ||
    (!mayBe(subject, Kind.function | Kind.class, cx) && isShownAs(subject, Kind.object, cx))
  )
    return undefined;
  // In a module, a function that is given no `this`, or a primitive, fails on its first `this.x`.
  const usesThis = type.kind === "function" && type.fn?.unit ? type.fn.usesThis : true;
  const needsThis = usesThis && (!self || mayBeMissing(self) || mayBePrimitive(self, cx));
  const lowerWithThis = (): TsNode[] => {
    const [given, ...rest] = lowerAll(node.arguments, cx);
    if (!needsThis) return [given, ...rest];
    return [!self || isNullish(self) ? object([]) : call(id(cx.hostName("Object")), [given]), ...rest];
  };
  const hasOddList = name === "apply" && node.arguments.length > 1 && mayBePrimitive(node.arguments[1], cx);
  if (self && (mayBeClass(subject, cx) || hasOddList)) {
    const [receiver, ...rest] = lowerWithThis();
    return cx.helper(
      "applyFunction",
      lower(subject, cx),
      receiver,
      ...(name === "call" ? [array(rest)] : rest.slice(0, 1)),
    );
  }

  const mustRun = mayBeMissing(subject) && argumentsMustRun(node, cx);
  if (type.kind !== "function" && !(type === ANY && needsThis)) return undefined;
  const args = needsThis ? lowerWithThis() : lowerArguments(node, undefined, cx);
  let target = mustRun ? cx.helper("maybe", lower(subject, cx)) : lower(subject, cx);
  const hasSignature =
    (type.kind === "function" && type.fn) || (subject.type === "Identifier" && subject.ref?.kind === "callee");
  if (args.length === 0 || (name === "apply" && args.length > 2)) target = cast(target, "any");
  else if (hasSignature) target = cast(target, typeText(FUNCTION, cx));
  return call(
    member(target, name, !mustRun && needsOptionalDot(subject, target, cx)),
    args,
    type === ANY || callee.ownPresence?.level !== THERE,
  );
}

function mayBeClass(subject: Expression, cx: Context): boolean {
  const { survey } = cx.analysis;
  const type = cx.typeOf(subject);
  // Code that builds objects by hand, through `__proto__`, goes on to apply their constructors.
  const isBuiltByHand =
    survey.assignedMembers.has("__proto__") &&
    (type === FUNCTION || /constructor/.test(lastName(subject) ?? "") || hasPrototypeTaken(subject));
  return isBuiltByHand || type.kind === "class" || isShownAs(subject, Kind.class, cx);
}

function hasPrototypeTaken(subject: Expression): boolean {
  const variable = variableOf(subject);
  const isTaken = (node: Node): boolean => isMemberNamed(node, "prototype") && variableOf(node.object) === variable;
  return variable !== undefined && someOwn(subject.within!.node!.body, isTaken);
}
