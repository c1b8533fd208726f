/** Calls, casts and `new`. */
import {
  array,
  call,
  cast,
  construct,
  id,
  member,
  object,
  spread,
  type TsNode,
  value as literal,
  withTrivia,
} from "../../../emit/tree.js";
import { UNKNOWN } from "../../analyze/facts.js";
import * as T from "../../model/builtins.js";
import { constructorOf } from "../../model/members.js";
import type { Signature, Slot, Type } from "../../model/model.js";
import type { CallExpression, Expression, NewExpression } from "../../parse/ast.js";
import { lowerSuperCall } from "../classes/constructor.js";
import { coerce, defaultValue, loosely, toText } from "../coerce.js";
import type { Context, Value } from "../context.js";
import { lower, lowerAs, placeOf } from "./expression.js";
import { read } from "./place.js";

const NO_PARAMETERS: Signature = { params: [], required: 0, hasRest: false, result: T.ANY };

export function untypedValues(args: Expression[], cx: Context): Value[] {
  return args.map((arg) => {
    const value = lower(arg, cx);
    return { ...value, node: withTrivia({ ...coerce(value, T.ANY, cx) }, arg.trivia) };
  });
}

export const untypedArguments = (args: Expression[], cx: Context): TsNode[] =>
  untypedValues(args, cx).map(({ node }) => node);

export function lowerArguments(args: Expression[], { params }: Signature, cx: Context): TsNode[] {
  return args.map((arg, index) => withTrivia({ ...lowerAs(arg, params[index] ?? T.ANY, cx) }, arg.trivia));
}

/** JavaScript's own functions convert an untyped argument as Flash's did, but TypeScript is stricter about the others. */
function nativeArguments(args: Expression[], { signature, owner, isStatic }: Slot, cx: Context): TsNode[] {
  const convert = (value: Value, declared: Type | undefined): TsNode => {
    if (T.isUntyped(value.type) || value.type === T.REGEXP) return value.node;
    if (value.type === T.FUNCTION && declared === T.ANY) return value.hasSignature ? value.node : loosely(value);
    const isText = owner === T.STRING && !isStatic && (declared ?? T.ANY) === T.ANY;
    return coerce(value, isText ? T.STRING : (declared ?? T.ANY), cx);
  };
  return args.map((arg, index) => withTrivia({ ...convert(lower(arg, cx), signature!.params[index]) }, arg.trivia));
}

const takes = ({ params, required, hasRest }: Signature, count: number): boolean =>
  count >= required && (hasRest || count <= params.length);

export function callSlot(slot: Slot, callee: TsNode, args: Expression[], cx: Context): Value {
  const signature = slot.signature!;
  const isNative = (slot.owner ?? slot).module === undefined && !slot.declaration;
  const nodes = isNative ? nativeArguments(args, slot, cx) : lowerArguments(args, signature, cx);
  // Only Flash's strict mode refused a call with too few or too many arguments.
  if (!takes(signature, args.length)) cx.facts.escaped.add(slot);
  if (args.length < signature.required && !slot.declaration && (slot.owner ?? slot).module) {
    const counts = [args.length, signature.required, signature.params.length].map((count) => literal(count));
    return { node: cx.helper("expectArguments", literal(slot.name), ...counts), type: T.VOID };
  }
  const node = takes(signature, args.length)
    ? call(callee, nodes)
    : call(callee, [spread(cast(array(nodes), "any as never"))]);
  return { node, type: signature.result, isThere: !slot.declaration && signature.result === T.XML_LIST };
}

export function callValue(callee: Value, args: Expression[], cx: Context): Value {
  cx.use(UNKNOWN);
  const nodes = untypedArguments(args, cx);
  const isCallable = callee.type === T.FUNCTION || (T.isUntyped(callee.type) && !cx.exact);
  return { node: isCallable ? call(callee.node, nodes) : cx.helper("callValue", callee.node, ...nodes), type: T.ANY };
}

export function lowerCall({ callee, arguments: args }: CallExpression, cx: Context): Value {
  // Outside a constructor, `super(object)` is the object seen as one of the base class.
  if (callee.type === "Super" && cx.frame.node !== constructorOf(cx.owner!))
    return { ...lower(args[0], cx), type: cx.owner!.base ?? T.OBJECT };
  if (callee.type === "Super") return { node: lowerSuperCall(args, cx), type: T.VOID };
  if (callee.type === "TypeName") return lowerCast(cx.typeOf(callee), args, cx);
  const place = placeOf(callee, cx);
  const result = place?.call?.(args) ?? callValue(place ? read(place) : lower(callee, cx), args, cx);
  cx.facts.types.add(result.type);
  return result;
}

/** `Type(value)`: a conversion for the basic types, and otherwise a check. */
export function lowerCast(type: Type, args: Expression[], cx: Context): Value {
  const result = (node: TsNode): Value => ({ node, type, isThere: type === T.STRING || T.isXml(type) });
  if (type.isMissing)
    return args.length === 1
      ? { ...lower(args[0], cx), type }
      : callValue({ node: cx.classValue(type), type }, args, cx);
  const isPlayers = !type.file && !type.packageName;
  if (isPlayers && (type === T.ARRAY || type.is(T.builtinType("Error")))) return lowerConstruction(type, args, cx);
  if (T.isPrimitive(type) && args.length === 0)
    return result(type === T.STRING ? literal("") : defaultValue(type === T.NUMBER ? T.INT : type));
  const converts = isPlayers && /^(Object|RegExp|Date|QName|Namespace)$/.test(type.name);
  if (converts || args.length !== 1) {
    const node = cx.helper("callValue", cx.classValue(type), ...untypedArguments(args, cx));
    return { node, type: type.name === "Date" ? T.STRING : type };
  }
  const value = lower(args[0], cx);
  if (type === T.STRING) return result(value.type === type && value.isThere ? value.node : toText(value, cx));
  if (T.isXml(type)) return result(cx.helper(`to${type.name}`, value.node));
  if (type.element)
    return result(call(member(cx.runtime("Vector"), "from"), [cx.classValue(type.element), value.node]));
  if (T.isPrimitive(type) || value.type.is(type)) return result(coerce(value, type, cx));
  return result(cx.helper("coerce", value.node, cx.classValue(type)));
}

export function lowerNew({ callee, arguments: args }: NewExpression, cx: Context): Value {
  const { names, node } = lower(callee, cx);
  if (names && !names.isInterface && names !== T.MATH) return { ...lowerConstruction(names, args, cx), isThere: true };
  cx.use(UNKNOWN);
  const nodes = untypedArguments(args, cx);
  const isMissing = [...cx.program.missing.values()].some(({ key }) => key === node.name);
  return {
    node: isMissing ? construct(node, nodes) : cx.helper("construct", node, ...nodes),
    type: T.ANY,
    isThere: true,
  };
}

export function constructorSignature(type: Type): Signature {
  if (type.file) return type.construct ?? NO_PARAMETERS;
  const known = type.lineage.find((one) => one.construct || one.isMissing || one.module === undefined);
  return known ? (known.construct ?? { ...NO_PARAMETERS, hasRest: true }) : NO_PARAMETERS;
}

function lowerConstruction(type: Type, args: Expression[], cx: Context): Value {
  cx.use(type);
  if (T.isPrimitive(type)) return lowerCast(type, args, cx);
  if (type === T.OBJECT) return args.length > 0 ? lowerCast(type, args, cx) : { node: object([]), type };
  if (type === T.FUNCTION) return { node: cx.helper("construct", id("Function"), ...untypedArguments(args, cx)), type };
  if (type === T.REGEXP) return { node: cx.helper("regExp", ...untypedArguments(args, cx)), type };
  if (type === T.ARRAY && args.length !== 1) return { node: array(untypedArguments(args, cx)), type };
  if (type.element) {
    const signature = constructorSignature(type);
    const rest = lowerArguments(args, { ...signature, params: signature.params.slice(1) }, cx);
    cx.runtime("Vector");
    return { node: construct(id(cx.typeText(type)), [cx.classValue(type.element), ...rest]), type };
  }
  const signature = constructorSignature(type);
  const nodes = lowerArguments(args, signature, cx);
  const isRight = takes(signature, args.length);
  return {
    node: isRight ? construct(cx.classValue(type), nodes) : cx.helper("construct", cx.classValue(type), ...nodes),
    type,
  };
}
