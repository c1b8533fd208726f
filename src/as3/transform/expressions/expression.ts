import { undefinedConstant } from "../../../diagnostics/as3.js";
import {
  array,
  conditional,
  id,
  member,
  object,
  property,
  sequence,
  type TsNode,
  value as literal,
  withTrivia,
  call,
} from "../../../emit/tree.js";
import { isSuperCall } from "../../analyze/initialisation.js";
import * as T from "../../model/builtins.js";
import { proxyName, PROXY_NAMESPACE } from "../../model/members.js";
import { namespaceAccess, type Slot, type Type } from "../../model/model.js";
import type { DotExpression, Expression, Literal, NodeOf, QualifiedName, RegExpLiteral } from "../../parse/ast.js";
import { dottedName } from "../../parse/walk.js";
import { coerce } from "../coerce.js";
import { knownNumber } from "../constants.js";
import type { Context, Value } from "../context.js";
import { lowerFunctionExpression } from "../functions.js";
import { instance, instanceFrame } from "../scopes.js";
import { lowerAssignment, lowerUpdate } from "./assignment.js";
import { lowerCall, lowerNew, untypedArguments } from "./calls.js";
import {
  dynamicPlace,
  indexPlace,
  knownNamespace,
  memberPlace,
  notSuper,
  slotPlace,
  superReference,
} from "./members.js";
import { classReference, definitionPlace, lowerThis, meaningOf, namePlace } from "./names.js";
import { lowerBinary, lowerLogical, lowerTest, lowerUnary, merge } from "./operators.js";
import { type Place, plainPlace, read } from "./place.js";
import { descendantsPlace, filterItem, lowerFilter, lowerXmlLiteral, qualifiedKey, xmlQualifiedPlace } from "./xml.js";

export const CONFIG_MODULE = "config-constants";

/** `isUsed` is false in a statement, where nothing takes the value. */
export function lower(node: Expression, cx: Context, isUsed = true): Value {
  const place = placeOf(node, cx);
  const value = place ? read(place) : lowerValue(node, cx, isUsed);
  cx.facts.types.add(value.type);
  return { ...value, node: { ...value.node, origin: node } };
}

export const lowerAs = (node: Expression, type: Type, cx: Context): TsNode => coerce(lower(node, cx), type, cx);

function lowerValue(node: Expression, cx: Context, isUsed: boolean): Value {
  switch (node.type) {
    case "Literal":
      return lowerLiteral(node);
    case "RegExpLiteral":
      return { node: lowerRegExp(node, cx), type: T.REGEXP, isThere: true };
    case "XmlLiteral":
      return lowerXmlLiteral(node, cx);
    case "VectorLiteral": {
      const element = cx.typeOf(node.element);
      const items = array(untypedArguments(node.elements, cx));
      const made = call(member(cx.runtime("Vector"), "from"), [cx.classValue(element), items]);
      return { node: made, type: T.vectorOf(element), isThere: true };
    }
    case "ArrayExpression": {
      const items = node.elements.map((item) => (item ? untypedArguments([item], cx)[0] : null));
      return { node: array(items as TsNode[]), type: T.ARRAY, isThere: true };
    }
    case "ObjectExpression":
      return { node: lowerObject(node, cx), type: T.OBJECT, isThere: true };
    case "TypeName":
      return classReference(cx.typeOf(node), cx);
    case "ThisExpression":
      return lowerThis(cx);
    case "Super":
      return notSuper(superReference(cx));
    case "FunctionExpression":
      return { node: lowerFunctionExpression(node, cx), type: T.FUNCTION, isThere: true, hasSignature: true };
    case "FilterExpression":
      return lowerFilter(node, cx);
    case "CallExpression":
      return lowerCall(node, cx);
    case "NewExpression":
      return lowerNew(node, cx);
    case "UnaryExpression":
      return lowerUnary(node, cx);
    case "UpdateExpression":
      return lowerUpdate(node, cx, isUsed);
    case "BinaryExpression":
      return lowerBinary(node, cx);
    case "LogicalExpression":
      return lowerLogical(node, cx, isUsed);
    case "AssignmentExpression":
      return lowerAssignment(node, cx);
    case "ConditionalExpression": {
      const test = lowerTest(node.test, cx);
      return merge(lower(node.consequent, cx), lower(node.alternate, cx), (a, b) => conditional(test, a, b), isUsed);
    }
    case "SequenceExpression": {
      const values = node.expressions.map((one, i) => lower(one, cx, isUsed && i === node.expressions.length - 1));
      return { node: sequence(values.map((value) => value.node)), type: values.at(-1)!.type };
    }
    default:
      throw new Error(`${node.type} is no value`);
  }
}

function lowerLiteral({ value, raw }: Literal): Value {
  if (typeof value === "string") return { node: literal(value), type: T.STRING, isThere: true };
  if (typeof value !== "number") return { node: literal(value), type: value === null ? T.NULL : T.BOOLEAN };
  return { node: literal(value, raw.replace(/^0+(?=\d)/, "")), ...knownNumber(value) };
}

/** A pattern that uses what only Flash's engine had is rewritten when the program runs. */
function lowerRegExp({ source, flags }: RegExpLiteral, cx: Context): TsNode {
  const isCommon = /^g?i?m?s?$/.test([...flags].sort().join("")) && !/\(\?[P#imsx-]|\\[AZz]|\[:|[*+?}]\+/.test(source);
  try {
    if (isCommon) return { type: "Literal", raw: String(new RegExp(source, flags)) };
  } catch {
    // Flash made a pattern that never matches of a faulty one, as the runtime does.
  }
  return cx.helper("regExp", literal(source), literal(flags));
}

function lowerObject({ properties, trivia, sourceFile, start }: NodeOf<"ObjectExpression">, cx: Context): TsNode {
  // Flash assigns from the last to the first, so the first of two equal names wins.
  const kept = properties.filter(({ name }, index) => properties.findIndex((one) => one.name === name) === index);
  const nodes = kept.map((one) => withTrivia(property(one.name, lowerAs(one.value, T.ANY, cx)), one.trivia));
  const isMultiline = kept.length > 0 && sourceFile.text.slice(start, kept[0].start).includes("\n");
  return { ...object(nodes, isMultiline), trivia: trivia?.closing && { closing: trivia.closing } };
}

function receiver(node: Expression, cx: Context): Value {
  const isSuper = node.type === "Super" || (isSuperCall(node) && node.arguments[0]?.type === "ThisExpression");
  return isSuper ? superReference(cx) : node.type === "ThisExpression" ? lowerThis(cx, true) : lower(node, cx);
}

/** Undefined for an expression that is only a value. */
export function placeOf(node: Expression, cx: Context): Place | undefined {
  switch (node.type) {
    case "Identifier":
      return namePlace(node, cx.scope, cx);
    case "DotExpression":
      return (
        packagePlace(node, cx) ?? calleePlace(node, cx) ?? memberPlace(receiver(node.object, cx), node.name, node, cx)
      );
    case "IndexExpression":
      if (node.object.type === "Super" && node.key.type === "Literal" && typeof node.key.value === "string") {
        return memberPlace(superReference(cx), node.key.value, node, cx);
      }
      return indexPlace(lower(node.object, cx), lower(node.key, cx), cx);
    case "QualifiedMember":
      return qualifiedPlace(receiver(node.object, cx), node.name, cx);
    case "QualifiedName":
      return bareQualifiedPlace(node, cx);
    case "Descendants":
      return descendantsPlace(lower(node.object, cx), node.name, cx);
    default:
      return undefined;
  }
}

/** `flash.utils.getTimer`. */
function packagePlace(node: DotExpression, cx: Context): Place | undefined {
  const name = dottedName(node);
  if (!name) return undefined;
  const root = meaningOf(name.split(".")[0], cx);
  const definition = root && root.kind !== "class" ? undefined : cx.program.byQualifiedName(name);
  if (definition) return definitionPlace(definition, cx);
  const isMissing = !root && (cx.file.imports.includes(name) || /^flash\.[a-z]+\.\w+$/.test(name));
  return isMissing ? definitionPlace(cx.program.standIn(name, cx.file, node), cx) : undefined;
}

/** `arguments.callee`, which strict JavaScript lacks. */
function calleePlace(node: DotExpression, cx: Context): Place | undefined {
  const self = dottedName(node) === "arguments.callee" && cx.frame.node;
  if (!self) return undefined;
  const { sourceFile, start, end } = node;
  if (self.name) return namePlace({ type: "Identifier", name: self.name, sourceFile, start, end }, cx.scope, cx);
  if (!cx.frame.aliases.has("callee")) cx.frame.aliases.set("callee", cx.freshName("callee"));
  return plainPlace(T.FUNCTION, [], () => id(cx.frame.aliases.get("callee")!));
}

/** The member of a class that `ns::name` means, where both are known. */
function findQualified(
  candidates: Slot[],
  { namespace, name, isAttribute }: QualifiedName,
  cx: Context,
): Slot | undefined {
  if (isAttribute || typeof name !== "string" || !namespace || namespace === "*") return undefined;
  const written = dottedName(namespace);
  const uri = knownNamespace(namespace, cx)?.uri;
  const access = uri === undefined ? written?.replace(/^(AS3|mx_internal)$/, "public") : namespaceAccess(uri);
  return candidates.find((slot) =>
    written === PROXY_NAMESPACE ? slot.name === proxyName(name) : slot.name === name && slot.access === access,
  );
}

function qualifiedPlace(owner: Value, name: QualifiedName, cx: Context): Place {
  if (T.isXml(owner.type)) return xmlQualifiedPlace(owner, name, cx);
  const slots = owner.names?.slots ?? owner.type.lineage.flatMap((type) => type.slots);
  const slot = findQualified(
    slots.filter(({ isStatic }) => isStatic === Boolean(owner.names)),
    name,
    cx,
  );
  return slot ? slotPlace(owner, slot, cx) : dynamicPlace(notSuper(owner), qualifiedKey(name, cx), cx);
}

function bareQualifiedPlace(node: QualifiedName, cx: Context): Place {
  const constant = configPlace(node, cx);
  if (constant) return constant;
  const item = filterItem(cx);
  if (item) return qualifiedPlace(item, node, cx);
  const { owner } = cx;
  const self: Value | undefined =
    owner && (instanceFrame(cx) ? { node: instance(cx), type: owner } : classReference(owner, cx));
  const slot =
    owner &&
    findQualified(
      owner.lineage.flatMap((type) => type.slots),
      node,
      cx,
    );
  if (slot) return slotPlace(slot.isStatic ? classReference(slot.owner!, cx) : self!, slot, cx);
  const { name, sourceFile, start, end } = node;
  const isDefined = typeof name === "string" && !node.isAttribute && meaningOf(name, cx);
  if (isDefined) return namePlace({ type: "Identifier", name, sourceFile, start, end }, cx.scope, cx);
  return dynamicPlace(self ?? { node: cx.runtime("globals"), type: T.ANY }, qualifiedKey(node, cx), cx);
}

function configPlace(node: QualifiedName, cx: Context): Place | undefined {
  const namespace = typeof node.namespace === "object" && dottedName(node.namespace);
  if (!namespace || typeof node.name !== "string" || meaningOf(namespace, cx)) return undefined;
  const name = `${namespace}::${node.name}`;
  if (namespace !== "CONFIG" && !Object.hasOwn(cx.program.options.constants, name)) return undefined;
  const { type, node: value } = configConstant(name, node, cx);
  return plainPlace(type, [], () => value);
}

export function configConstant(name: string, at: NodeOf<"ConditionalCode" | "QualifiedName">, cx: Context): Value {
  const { constants } = cx.program.options;
  if (!Object.hasOwn(constants, name)) {
    cx.report(undefinedConstant(at, name));
    return { node: literal(false), type: T.BOOLEAN };
  }
  const [namespace, key] = name.split("::");
  const type = { string: T.STRING, number: T.NUMBER }[typeof constants[name] as string] ?? T.BOOLEAN;
  return { node: member(id(cx.imports.name(CONFIG_MODULE, namespace, true)), key), type };
}
