/** `object.name` and `object[key]`, by the type of the object. */
import { append } from "../../../collections.js";
import { undeclaredName } from "../../../diagnostics/as3.js";
import { call, cast, member, superValue, thisValue, type TsNode, value as literal } from "../../../emit/tree.js";
import { UNKNOWN } from "../../analyze/facts.js";
import * as T from "../../model/builtins.js";
import { overridden } from "../../model/keys.js";
import { constructorOf, proxyName, PROXY_NAMESPACE } from "../../model/members.js";
import { namespaceAccess, type Slot, type Type } from "../../model/model.js";
import { NEARLY_ALIKE_METHODS, OBJECT_METHODS, REPLACED_METHODS, SORT_FLAGS } from "../../model/natives.js";
import type { Expression } from "../../parse/ast.js";
import { dottedName } from "../../parse/walk.js";
import { knownNumber } from "../constants.js";
import type { Context, Value } from "../context.js";
import { widened } from "../narrowing.js";
import { callSlot, untypedArguments, untypedValues } from "./calls.js";
import { classReference, meaningOf, reportDisplayMember } from "./names.js";
import { isSimple, keyedPlace, nameValue, type Place, plainPlace, runtimePlace } from "./place.js";
import { xmlIndexPlace, xmlNamePlace } from "./xml.js";

/** The namespace that an expression names, where that is known without running it. */
export function knownNamespace(node: Expression, cx: Context): Slot | undefined {
  const name = dottedName(node);
  const inClass = cx.owner?.lineage.flatMap((type) => type.findStatic(name ?? "") ?? [])[0];
  const found = name === undefined ? undefined : (inClass ?? meaningOf(name, cx));
  return found?.kind === "namespace" ? found : undefined;
}

/** Looking a namespace up asks what is visible, so this must not ask again. */
function isOpen(access: string, cx: Context): boolean {
  const names = cx.frames.flatMap(({ namespaces }) => namespaces.flatMap((node) => dottedName(node) ?? []));
  return names.some((name) => {
    const locals = cx.frames.flatMap(({ variables }) => variables.get(name) ?? []);
    const statics = cx.owner?.lineage.flatMap((type) => type.findStatic(name) ?? []) ?? [];
    const { uri } = (locals[0] ?? statics[0] ?? cx.program.lookUp(name, cx.file) ?? {}) as Partial<Slot>;
    return uri !== undefined && namespaceAccess(uri) === access;
  });
}

export function isVisible({ access, owner }: Slot, cx: Context): boolean {
  if (access === "public") return true;
  if (access === "private") return owner === cx.owner;
  if (access === "protected") return cx.owner?.is(owner!) ?? false;
  if (access === "internal") return owner!.file === cx.file || owner!.packageName === cx.file.packageName;
  return isOpen(access, cx);
}

export function findMember(type: Type, name: string, cx: Context): Slot | undefined {
  const opensProxy = cx.frames.some(({ namespaces }) =>
    namespaces.some((node) => dottedName(node) === PROXY_NAMESPACE),
  );
  return type.find(name, (slot) => isVisible(slot, cx)) ?? (opensProxy ? type.find(proxyName(name)) : undefined);
}

function hasSetter(slot: Slot): boolean {
  const inherited = overridden(slot);
  return slot.accessors
    ? Boolean(slot.accessors.set) || (inherited !== undefined && hasSetter(inherited))
    : !slot.isConst;
}

/** Outside strict mode, a constructor may give its class's constants their values. */
function isBeingInitialised({ node }: Value, slot: Slot, { frame, owner }: Context): boolean {
  const isBlank = slot.binding !== undefined && !slot.binding.init && slot.owner === owner;
  return isBlank && node.type === "ThisExpression" && frame.node !== undefined && frame.node === constructorOf(owner!);
}

export function slotPlace(object: Value, slot: Slot, cx: Context): Place {
  cx.use(slot);
  const { key, kind, type, owner } = slot;
  const isSuper = object.node.type === "Super";
  // JavaScript's `super` finds only what is on a prototype.
  const receiver = kind === "variable" && slot.file ? notSuper(object) : object;
  const place: Place = { ...plainPlace(type, [receiver], ([node]) => member(node, key)), slot };
  if (!slot.file && key === "length") place.facts = { isNatural: true };
  if (cx.facts.constants.has(slot)) place.facts = knownNumber(cx.facts.constants.get(slot)!);
  if (kind === "function") {
    place.call = (args) => callMethod(object, slot, args, cx);
    place.get = ([node]) => {
      cx.facts.escaped.add(slot);
      if (slot.isStatic) return member(node, key);
      if (!isSimple(node) || !owner!.module)
        return cx.helper("getProperty", isSuper ? thisValue() : node, literal(key));
      return cx.helper("bound", isSuper ? thisValue() : node, member(node, key));
    };
  }
  if (kind !== "function" && (hasSetter(slot) || isBeingInitialised(object, slot, cx))) return place;
  const refusal = kind === "function" ? "readOnlyMethod" : "readOnly";
  return { ...place, target: undefined, set: () => cx.helper(refusal, literal(slot.name), literal(owner!.name)) };
}

function callMethod(object: Value, slot: Slot, args: Expression[], cx: Context): Value {
  const { name, owner, signature } = slot;
  const isNative = owner!.module === undefined && !slot.isStatic && object.node.type !== "Super";
  if (owner === T.FUNCTION || name === "dispatchEvent" || name === "random") cx.use(UNKNOWN);
  const [first] = args;
  const isAlike =
    first?.type === "RegExpLiteral" && (name === "search" || (name === "match" && !first.flags.includes("g")));
  if (isNative && REPLACED_METHODS.has(name) && !isAlike) {
    return { node: cx.helper(name, object.node, ...untypedArguments(args, cx)), type: signature!.result };
  }
  const lacksArguments =
    args.length === 0 && /^(charAt|charCodeAt|split|splice|substr|substring|(lastI|i)ndexOf|test|exec)$/.test(name);
  if (isNative && (lacksArguments || (cx.exact && NEARLY_ALIKE_METHODS.has(name)))) {
    const node = cx.helper("callProperty", object.node, literal(name), ...untypedArguments(args, cx));
    return { node, type: signature!.result };
  }
  // TypeScript would take only items of the types that the literal has.
  const isNarrow = object.node.type === "ArrayExpression" && /^(concat|(lastI|i)ndexOf)$/.test(name);
  return callSlot(slot, member(isNarrow ? cast(object.node, "any[]") : object.node, slot.key), args, cx);
}

export function superReference(cx: Context): Value {
  const base = cx.owner?.base;
  return base ? { node: superValue(), type: base } : { node: thisValue(), type: T.OBJECT };
}

export function memberPlace(object: Value, name: string, at: Expression, cx: Context): Place {
  const { type, names } = object;
  if (T.isXml(type)) return xmlNamePlace(object, name, at, cx);
  const slot = names ? names.findStatic(name, (one) => isVisible(one, cx)) : findMember(type, name, cx);
  if (slot) return slotPlace(object, slot, cx);
  // Since Flash Player 11, Number has all that Math has.
  if (names === T.NUMBER && T.MATH.findStatic(name)) return memberPlace(classReference(T.MATH, cx), name, at, cx);
  const plain = plainPlace(T.ANY, [object], ([node]) => member(node, name), true);
  if (names === T.ARRAY && SORT_FLAGS.has(name))
    return plainPlace(T.UINT, [], () => member(cx.runtime("SortFlag"), name));
  if (names && name === "prototype") return plainPlace(T.ANY, [object], ([node]) => cast(member(node, name), "any"));
  if (type.lineage.at(-1)!.isMissing) return plain;
  const isSuper = object.node.type === "Super";
  if (isSuper && name === "toString") {
    return { ...plain, call: () => ({ node: cx.helper("defaultText", thisValue()), type: T.STRING }) };
  }
  if (T.isUntyped(type)) return untypedPlace(notSuper(object), name, cx);
  if (OBJECT_METHODS.has(name) || name === "constructor" || names)
    return dynamicPlace(notSuper(object), nameValue(name), cx);
  if (type.is(T.DICTIONARY)) return keyedPlace(T.ANY, object, nameValue(name));
  const isDeclared = type.isDynamic || type.is(T.PROXY);
  if (T.hasUnknownMembers(type)) reportDisplayMember(type, name, at, cx);
  else if (!isDeclared) cx.report(undeclaredName(at, name, type.name));
  if (isSuper || (!isDeclared && type.find(name))) return hiddenPlace(object, name, cx);
  return type.isDynamic && type.file && !type.is(T.PROXY) && !cx.exact
    ? plain
    : dynamicPlace(object, nameValue(name), cx);
}

/** JavaScript's `super` is no value. */
export const notSuper = (object: Value): Value =>
  object.node.type === "Super" ? { ...object, node: thisValue() } : object;

/** A member that may be there in JavaScript, and that this code may not see. */
function hiddenPlace({ type, node }: Value, name: string, cx: Context): Place {
  const refuse = (helper: string) => (): TsNode => cx.helper(helper, literal(name), literal(type.name));
  const invoke = (): Value => ({ node: refuse(node.type === "Super" ? "methodNotFound" : "notFound")(), type: T.ANY });
  return { type: T.ANY, parts: [], get: refuse("notFound"), set: refuse("cannotCreate"), call: invoke };
}

export function dynamicPlace(object: Value, key: Value, cx: Context): Place {
  const invoke = (args: Expression[]): Value => {
    const type = T.builtinType(OBJECT_METHODS.get(key.node.value as string) ?? "*");
    if (type === T.ANY) cx.use(UNKNOWN);
    return { node: cx.helper("callProperty", object.node, key.node, ...untypedArguments(args, cx)), type };
  };
  return { ...runtimePlace(object, key, cx), call: invoke };
}

/** Plain wherever nothing in the program could make it differ. */
function untypedPlace(object: Value, name: string, cx: Context): Place {
  const { plan, facts } = cx;
  const plain = plainPlace(T.ANY, [object, nameValue(name)], ([node]) => member(widened(node, name, cx), name), true);
  const helped = dynamicPlace(object, nameValue(name), cx);
  const forWriting = (given: Type): Place => {
    if (cx.isSurvey) append(facts.untypedWrites, name, given);
    return plan.hasOwnNames || plan.mayCoerce(name, given) ? helped : plain;
  };
  const isSpecial =
    REPLACED_METHODS.has(name) || OBJECT_METHODS.has(name) || (plan.hasXml && T.STRING.find(name)?.kind === "function");
  return {
    ...(plan.hasOwnNames ? helped : plain),
    get: (parts) =>
      (facts.untypedReads.add(name), plan.hasOwnNames || plan.mayBeMethod(name) ? helped : plain).get(parts),
    set: (parts, value, given) => forWriting(given).set(parts, value, given),
    target: (parts, given) => forWriting(given).target?.(parts, given),
    call(args) {
      cx.use(UNKNOWN);
      const values = untypedValues(args, cx);
      const nodes = values.map(({ node }) => node);
      if (cx.isSurvey)
        append(
          facts.untypedCalls,
          name,
          values.map(({ type }) => type),
        );
      const isPlain = !plan.hasOwnCalls && !isSpecial;
      const node = isPlain
        ? call(member(widened(object.node, name, cx), name), nodes)
        : cx.helper("callProperty", object.node, literal(name), ...nodes);
      return { node, type: T.ANY };
    },
  };
}

export function indexPlace(object: Value, key: Value, cx: Context): Place {
  const { type } = object;
  const isIndex = T.isNumeric(key.type);
  const plain = plainPlace(
    T.ANY,
    [object, key],
    ([owner, name]) => member(isIndex ? owner : widened(owner, undefined, cx), name),
    true,
  );
  if (T.isXml(type)) return xmlIndexPlace(object, key, cx);
  if (type.is(T.DICTIONARY)) return keyedPlace(T.ANY, object, key);
  if (type.element && isIndex)
    return { ...keyedPlace(type.element, object, key), accepts: T.isNumeric(type.element) ? T.NUMBER : undefined };
  if (type.is(T.BYTE_ARRAY) && isIndex) return keyedPlace(T.NUMBER, object, key);
  if (type.is(T.ARRAY) && (isIndex || (T.isUntyped(key.type) && !cx.exact))) return plain;
  const helped = dynamicPlace(object, key, cx);
  const isUntyped = T.isUntyped(type);
  const mayBePlain = isUntyped && !cx.plan.hasOwnKeys && (T.isUntyped(key.type) || key.type === T.STRING || isIndex);
  const forWriting = (given: Type): Place => {
    if (!isIndex) cx.facts.computedWrites.add(isUntyped ? T.ANY : (object.names ?? type));
    return mayBePlain && (isIndex || !cx.plan.mayCoerce(undefined, given)) ? plain : helped;
  };
  return {
    ...(mayBePlain ? plain : helped),
    set: (parts, value, given) => forWriting(given).set(parts, value, given),
    target: (parts, given) => forWriting(given).target?.(parts, given),
  };
}
