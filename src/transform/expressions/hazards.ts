/** Where what a value may be at run time would make plain JavaScript throw, or reach another member than Flash did. */
import { isHostMember } from "../../analyze/classes/extensions.js";
import { clipPropertyFor } from "../../analyze/clip-properties.js";
import { Kind, PRIMITIVES, STRINGS } from "../../analyze/contents/cell.js";
import type { ClassInfo } from "../../analyze/model.js";
import { joinedParts } from "../../analyze/run-time-names.js";
import { isWritten, memberName, stringValue } from "../../analyze/syntax.js";
import { isPrimitive, isUntyped, NUMBER } from "../../analyze/types/type.js";
import type { Expression, MemberExpression } from "../../parse/ast.js";
import type { Context } from "../context.js";

/** The code shows a way for the value to be of one of these kinds. */
export function isShownAs(node: Expression, kinds: number, cx: Context): boolean {
  const { contents } = cx.analysis;
  const narrowed = node.narrowedType && node.narrowedType.kind !== "mixed" ? node.narrowedType : undefined;
  return (narrowed ? contents.places.ofType(narrowed) : contents.of(node)).has(kinds);
}

/** That, or the value comes a way that cannot be followed. */
export function mayBe(node: Expression, kinds: number, cx: Context): boolean {
  return isShownAs(node, kinds | Kind.unseen, cx);
}

export function mayBePrimitive(node: Expression, cx: Context): boolean {
  return isPrimitive(cx.typeOf(node)) || mayBe(node, PRIMITIVES, cx);
}

/** A class counts, since JavaScript cannot call one. */
export function mayBeNoFunction(callee: Expression, cx: Context): boolean {
  return mayBe(callee, PRIMITIVES | Kind.array | Kind.object | Kind.class, cx);
}

const HOSTS: [kinds: number, name: string][] = [
  [Kind.array, "Array"],
  [STRINGS, "String"],
  [Kind.number, "Number"],
  [Kind.function | Kind.class, "Function"],
];

/** Such as `list.indexOf`, `text.replace` and `text[0]`, which Flash reads as `undefined`. */
export function mayBeOnlyInJavaScript(node: MemberExpression, cx: Context): boolean {
  if (node.computed) {
    const isText = isUntyped(cx.typeOf(node.object)) && isShownAs(node.object, STRINGS, cx);
    if (isText && !isWritten(node) && isShownAs(node.property, Kind.number, cx)) return true;
    const isOfHost = (text: string): boolean =>
      HOSTS.some(([kinds, host]) => mayBe(node.object, kinds, cx) && isHostOnly(host, text, cx));
    return mayBe(node.object, Kind.array | Kind.function | STRINGS, cx) && mayBeText(node.property, isOfHost, cx);
  }
  const name = memberName(node)!;
  if (cx.analysis.typing.memberOf(node) || (isWritten(node) && node.parent!.type === "AssignmentExpression"))
    return false;
  // Nearly every kind of object has a `name` or a `length`, and few of those that cannot be followed are functions.
  const test = name === "name" || name === "length" ? isShownAs : mayBe;
  return HOSTS.some(([kinds, host]) => isHostOnly(host, name, cx) && test(node.object, kinds, cx));
}

function isHostOnly(host: string, name: string, cx: Context): boolean {
  const isOfFlash =
    name in Object.prototype || (name !== "bind" && cx.analysis.classes.builtins.class(host).find(name));
  return !isOfFlash && isHostMember(host, name, false);
}

function mayBeText(key: Expression, test: (text: string) => boolean, cx: Context): boolean {
  return cx.typeOf(key) !== NUMBER && cx.analysis.contents.keys.mayBeText(key, test);
}

/** Up to SWF 6: the key may be spelled otherwise than the member, and the converter cannot respell either. */
export function mayDifferInCase(node: MemberExpression, cx: Context): boolean {
  if (!cx.oldRules) return false;
  if (!node.computed) return cx.analysis.contents.keys.isWrittenInOtherCase(memberName(node)!);
  const { contents } = cx.analysis;
  const { property, object } = node;
  if (cx.typeOf(property) === NUMBER || contents.keys.isNumbered(property)) return false;
  const isSpelledOtherwise = (text: string): boolean =>
    contents.places.spellingsOf(text).some((other) => other !== text) || (clipPropertyFor(text) ?? text) !== text;
  const isOfArray = contents.of(object).kinds === Kind.array;
  const untold = isOfArray ? 0 : isWritten(node) ? Kind.key | Kind.unseen : Kind.unseen;
  return isShownAs(property, untold, cx) || mayBeText(property, isSpelledOtherwise, cx);
}

/** JavaScript refuses a write to a function's `name`, an array's `length` that is none, and a getter without a setter. */
export function mayRefuseWrite(node: MemberExpression, cx: Context): boolean {
  const { object, parent } = node;
  const name = memberName(node);
  if (name === undefined) {
    if (
      cx.typeOf(node.property) === NUMBER ||
      !mayBe(node.property, STRINGS, cx) ||
      stringValue(joinedParts(node.property)[0])
    )
      return false;
    const { classes, hasOtherClasses } = cx.analysis.contents.of(object);
    const family = classes.flatMap((info) => [...info.lineage(), ...info.descendants()]);
    const hasBareGetter = ({ members }: ClassInfo): boolean =>
      [...members.values()].some(({ getter, setter }) => getter && !setter);
    const isOfFunction =
      mayBe(object, Kind.function | Kind.class | Kind.array, cx) &&
      mayBeText(node.property, (text) => /^(name|length|prototype)$/.test(text), cx);
    return (
      isOfFunction ||
      [
        ...(hasOtherClasses || isShownAs(object, Kind.unseen, cx)
          ? cx.analysis.classes.units.map(({ info }) => info!)
          : family),
      ].some(hasBareGetter)
    );
  }
  if (name === "prototype") return isShownAs(object, Kind.class, cx);
  if (name !== "name" && name !== "length") return false;
  if (!cx.analysis.typing.memberOf(node)?.isStatic && mayBe(object, Kind.function | Kind.class, cx)) return true;
  const length = parent?.type === "AssignmentExpression" && parent.operator === "=" ? parent.right : undefined;
  return (
    name === "length" &&
    mayBe(object, Kind.array | STRINGS, cx) &&
    !(length && isNatural(length) && !mayBe(object, STRINGS, cx))
  );
}

/** A whole number from 0 up, as written. */
export function isNatural(node: Expression): boolean {
  return node.type === "Literal" && Number.isInteger(node.value) && Number(node.value) < 2 ** 31;
}

/** The length of an array or a text. */
export function isLength(node: Expression): boolean {
  return node.type === "MemberExpression" && node.found?.api !== undefined && memberName(node) === "length";
}

/** JavaScript throws on converting an object whose `toString` is no function, or that inherits from nothing. */
export function mayRefuseConversion(node: Expression, cx: Context): boolean {
  const { dataNames, assignedMembers } = cx.analysis.survey;
  const mayLackMethod = dataNames.has("toString") || assignedMembers.has("__proto__");
  return mayLackMethod && !isPrimitive(cx.typeOf(node)) && isShownAs(node, Kind.object, cx);
}
