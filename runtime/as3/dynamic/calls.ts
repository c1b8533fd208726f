/** Calls and `new` on values whose type the converter does not know. */
import { Date } from "../builtins/date.js";
import { regExp } from "../builtins/regexp.js";
import { stringMethods } from "../builtins/string-methods.js";
import { Vector, type VectorClass } from "../builtins/vector.js";
import { isInterface, isMethodClosure } from "../classes.js";
import { int, toText, uint } from "../convert.js";
import { isXML, Namespace, QName, toXML, toXMLList, XML, XMLList } from "../e4x/index.js";
import { Error, flashError } from "../errors.js";
import { Keyed } from "../keyed.js";
import { expectArguments, notFound, present } from "../refusals.js";
import { className, isClass, isSealed } from "../traits.js";
import { coerce, isClassValue } from "../types.js";
import { builtinMethod, ownerName } from "./members.js";
import { lookUp, nameOf } from "./properties.js";

const NEEDS_ARGUMENT = /^(attribute|child|contains|replace|(add|remove)Namespace|set[A-Z]\w+|\w+Child(After|Before)?)$/;

const notAFunction = (name: string): Error => flashError("TypeError", 1006, `${name} is not a function.`);

/** `object.key(...args)`. */
export function callProperty(object: any, key: unknown, ...args: unknown[]): any {
  if (present(object) instanceof Keyed && object.answersFor(key)) {
    if (object.flash_proxy_callProperty) return object.flash_proxy_callProperty(object.$name(key), ...args);
    if (object.has(key)) return invoke(object.get(key), object, args, "value");
  }
  const name = nameOf(object, key);
  const found = lookUp(object, name);
  const builtin = builtinMethod(object, name, found);
  if (builtin) return builtin(object, ...args);
  if (found === undefined && isXML(object)) return callOnContent(object, name, args);
  if (args.length === 0 && isXML(object) && NEEDS_ARGUMENT.test(name)) expectArguments(name, 0, 1, 1);
  const isAbsent = builtin === null || (found === undefined && !(name in Object(object)));
  if (isAbsent && typeof object === "object" && isSealed(object) && !(object instanceof Keyed))
    notFound(name, ownerName(object));
  return invoke(isAbsent ? undefined : found, object, args, name);
}

/** A list of one item stands in for the item, and XML with simple content for its text. */
function callOnContent(value: XML | XMLList, name: string, args: unknown[]): unknown {
  if (value instanceof XMLList && value.length() === 1) return callProperty(value.at(0), name, ...args);
  const isText = value instanceof XML && value.hasSimpleContent() && Object.hasOwn(stringMethods, name);
  if (!isText) throw notAFunction("value");
  return stringMethods[name](toText(value), ...args);
}

function invoke(callee: unknown, self: unknown, args: unknown[], name: string): unknown {
  if (isClassValue(callee)) return convert(callee, args);
  if (callee instanceof RegExp) return callee.exec(toText(args[0]));
  if (typeof callee !== "function") throw notAFunction(name);
  return Reflect.apply(callee, self, args);
}

/** `callee(...args)`, where the callee may be a class. */
export function callValue(callee: unknown, ...args: unknown[]): any {
  return invoke(callee, undefined, args, "value");
}

/** A class that is called converts or checks its argument. */
function convert(type: any, args: unknown[]): unknown {
  const [value] = args;
  if (type === Date) return new Date().toString();
  if (type === XML) return toXML(value);
  if (type === XMLList) return toXMLList(value);
  if (type === Math) throw flashError("TypeError", 1075, "Math is not a function.");
  const keepsOwn = type === RegExp || type === QName || type === Namespace;
  if (keepsOwn && args.length === 1 && value instanceof type) return value;
  const isError =
    (type === Error || type.prototype instanceof Error) &&
    /^[A-Za-z]*Error$/.test(className(type)) &&
    !(value instanceof Error);
  if (keepsOwn || isError || [Object, Array, Function, String, Number, Boolean, int, uint].includes(type))
    return construct(type, ...args);
  if (args.length !== 1) {
    throw flashError(
      "ArgumentError",
      1112,
      `Argument count mismatch on class coercion.  Expected 1, got ${args.length}.`,
    );
  }
  return Object.hasOwn(type, "element") && type.prototype[Symbol.toStringTag]?.startsWith("Vector.<")
    ? Vector.from((type as VectorClass).element, value)
    : coerce(value, type);
}

/** `new type(...args)`. */
export function construct(type: any, ...args: unknown[]): any {
  if (type === String) return args.length > 0 ? toText(args[0]) : "";
  if ([Number, Boolean, int, uint].includes(type)) return coerce(args.length > 0 ? args[0] : 0, type);
  if (type === Object) return args[0] ?? {};
  if (type === RegExp) return regExp(...args);
  if (type === Math) throw flashError("TypeError", 1076, "Math is not a constructor.");
  if (type === Function) {
    if (args.length > 0) throw flashError("EvalError", 1066, "The form function('function body') is not supported.");
    return function () {};
  }
  if (isMethodClosure(type))
    throw flashError("TypeError", 1064, `Cannot call method ${type.name.replace("bound ", "")}() as constructor.`);
  if (isInterface(type)) throw flashError("TypeError", 1115, `${className(type)} is not a constructor.`);
  if (typeof type !== "function") throw flashError("TypeError", 1007, "Instantiation attempted on a non-constructor.");
  if (isClass(type) || type.prototype) return Reflect.construct(type, args);
  // An arrow function has no use for `this`.
  const result: unknown = type(...args);
  return Object(result) === result ? result : {};
}
