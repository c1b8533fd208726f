/** E4X: literals, and the operators on values that are known to be XML. */
import { camelCase } from "../../../collections.js";
import { foreignXmlMethod } from "../../../diagnostics/as3.js";
import { arrow, call, construct, id, member, type TsNode, value as literal } from "../../../emit/tree.js";
import * as T from "../../model/builtins.js";
import { safeName } from "../../model/keys.js";
import { proxyName, PROXY_NAMESPACE } from "../../model/members.js";
import type { Expression, FilterExpression, QualifiedName, XmlLiteral } from "../../parse/ast.js";
import { dottedName } from "../../parse/walk.js";
import { toText } from "../coerce.js";
import type { Context, Scope, Value } from "../context.js";
import { callSlot, untypedArguments } from "./calls.js";
import { lower } from "./expression.js";
import { dynamicPlace, slotPlace } from "./members.js";
import { meaningOf } from "./names.js";
import { lowerTest } from "./operators.js";
import { keyedPlace, nameValue, type Place } from "./place.js";
import { OBJECT_METHODS } from "../../model/natives.js";

const list = (node: TsNode): Value => ({ node, type: T.XML_LIST, isThere: true });
const method = (object: TsNode, name: string, ...args: TsNode[]): TsNode => call(member(object, name), args);

export function lowerXmlLiteral({ isList, texts, expressions }: XmlLiteral, cx: Context): Value {
  const quasis = texts.map((text) => ({
    type: "TemplateElement",
    value: { raw: text.replace(/[\\`]|\$(?=\{)/g, "\\$&") },
  }));
  const quasi = { type: "TemplateLiteral", quasis, expressions: untypedArguments(expressions, cx) };
  const node = { type: "TaggedTemplateExpression", tag: cx.runtime(isList ? "xmlList" : "xml"), quasi };
  return { node, type: isList ? T.XML_LIST : T.XML, isThere: true };
}

function xmlPlace(object: Value, key: Value, get: Place["get"], cx: Context): Place {
  cx.frame.touchesXml = true;
  return { ...keyedPlace(T.XML_LIST, object, key), get, accepts: T.ANY, facts: { isThere: true } };
}

export function xmlNamePlace(object: Value, name: string, at: Expression, cx: Context): Place {
  const place = xmlPlace(object, nameValue(name), ([owner, key]) => method(owner, "child", key), cx);
  const invoke = (args: Expression[]): Value => {
    const own = object.type.find(name, ({ access }) => access === "public" && name !== "filter");
    if (own?.signature) return callSlot(own, member(object.node, name), args, cx);
    // XML with simple content stands in for its text.
    const ofText = T.STRING.find(name);
    if (ofText?.signature && !cx.exact)
      return slotPlace({ node: toText(object, cx), type: T.STRING }, ofText, cx).call!(args);
    if (!ofText && T.XML.find(name)?.access !== "public" && !OBJECT_METHODS.has(name))
      cx.report(foreignXmlMethod(at, name));
    return dynamicPlace(object, nameValue(name), cx).call!(args);
  };
  return { ...place, call: invoke };
}

export function xmlIndexPlace(object: Value, key: Value, cx: Context): Place {
  const isIndex = T.isNumeric(key.type);
  const isName = typeof key.node.value === "string" && !/^\d+$/.test(key.node.value);
  const place = xmlPlace(object, key, ([owner, name]) => method(owner, isIndex ? "at" : "get", name), cx);
  const { call: invoke, get } = dynamicPlace(object, key, cx);
  if (isIndex) return { ...place, type: T.XML, facts: undefined };
  return isName ? { ...place, call: invoke } : { ...place, get, type: T.ANY, facts: undefined, call: invoke };
}

/** In a filter a child could hide it, but nobody means a child there. */
function lowerNamespace(node: Expression, cx: Context): Value {
  const isMeant = !cx.exact && node.type === "Identifier" && meaningOf(node.name, cx) !== undefined;
  let { scope } = cx;
  while (isMeant && scope && "object" in scope && scope.isFilter) scope = scope.parent;
  return cx.within({ scope }, () => lower(node, cx));
}

/** The name without its `@`. */
function plainKey({ namespace, name }: QualifiedName, cx: Context): Value {
  const local = typeof name === "string" ? nameValue(name) : lower(name, cx);
  if (!namespace) return local;
  const written = namespace === "*" ? undefined : dottedName(namespace);
  if (written === PROXY_NAMESPACE && typeof name === "string") return nameValue(proxyName(name));
  if (written && /^(AS3|public|private|protected|internal)$/.test(written)) return local;
  const uri = namespace === "*" ? literal(null) : lowerNamespace(namespace, cx).node;
  return { node: construct(cx.classValue(T.QNAME), [uri, local.node]), type: T.QNAME };
}

export function qualifiedKey(name: QualifiedName, cx: Context, key = plainKey(name, cx)): Value {
  if (!name.isAttribute) return key;
  if (typeof key.node.value === "string") return nameValue(`@${key.node.value}`);
  return { node: cx.helper("attributeName", key.node), type: T.ANY };
}

export function xmlQualifiedPlace(object: Value, name: QualifiedName, cx: Context): Place {
  const plain = plainKey(name, cx);
  const key = qualifiedKey(name, cx, plain);
  const get = ([owner, held]: TsNode[]): TsNode => {
    if (plain.node.value === "*") return method(owner, name.isAttribute ? "attributes" : "children");
    if (held !== key.node) return method(owner, "get", held);
    return method(owner, name.isAttribute ? "attribute" : "child", plain.node);
  };
  return { ...xmlPlace(object, key, get, cx), call: dynamicPlace(object, key, cx).call };
}

/** The operand of a filter. */
const asXml = ({ node, type }: Value, cx: Context): TsNode => (T.isXml(type) ? node : cx.helper("filterable", node));

export function descendantsPlace(object: Value, name: QualifiedName, cx: Context): Place {
  cx.frame.touchesXml = true;
  const get = ([owner, key]: TsNode[]): TsNode =>
    T.isXml(object.type) ? method(owner, "descendants", key) : cx.helper("descendantsOf", owner, key);
  // Flash takes `delete x..a` and does nothing.
  const remove = (): TsNode => literal(true);
  const refuse = (): TsNode => cx.helper("readOnly", literal(".."), literal(T.XML.name));
  const type = T.isXml(object.type) ? T.XML_LIST : T.ANY;
  return { type, parts: [object, qualifiedKey(name, cx)], get, set: refuse, remove, facts: { isThere: true } };
}

function objectScopes(scope: Scope | undefined): Value[] {
  return scope ? [...("object" in scope ? [scope.object] : []), ...objectScopes(scope.parent)] : [];
}

/** What a bare `@name` or `*` belongs to. */
export const filterItem = (cx: Context): Value | undefined => objectScopes(cx.scope)[0];

export function lowerFilter({ object, test }: FilterExpression, cx: Context): Value {
  const subject = lower(object, cx);
  const items = asXml(subject, cx);
  if (!T.isXml(subject.type) && !T.isUntyped(subject.type)) return { node: items, type: T.ANY };
  const last = object.type === "DotExpression" ? object.name : object.type === "Descendants" ? object.name.name : "";
  const wanted = typeof last === "string" && /^[a-z]/i.test(last) ? safeName(camelCase(last)) : "item";
  const outer = objectScopes(cx.scope).map(({ node }) => node.name);
  const isTaken = (name: string): boolean =>
    outer.includes(name) || /^(xml|xmlList|equals|add|int|uint|trace)$/.test(name);
  const name =
    [wanted, "item"].find((one) => !isTaken(one) && cx.isFreeAround(one, test)) ?? cx.freeName("item", isTaken);
  const scope = { parent: cx.scope, object: { node: id(name), type: T.XML }, isFilter: true };
  return list(
    method(
      items,
      "filter",
      arrow(
        cx.within({ scope }, () => lowerTest(test, cx)),
        [id(name)],
      ),
    ),
  );
}
