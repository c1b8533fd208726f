/** The definitions that the player has. They are the same for every program. */
import { readFileSync } from "node:fs";
import { getOrCreate } from "../../collections.js";
import { packageFile } from "../../project/package-files.js";
import { type Api, API_FILE, type ApiPackage } from "./api.js";
import { AS3_RUNTIME, type Definition, qualify, type Signature, type Slot, Type } from "./model.js";
import { NATIVES } from "./natives.js";

export const ANY = new Type("*", { isDynamic: true });
export const VOID = new Type("void");
export const NULL = new Type("null");
/** Stand for a Vector's element type and for the Vector itself, in its members. */
const ELEMENT = new Type("T");
const SAME_VECTOR = new Type("this");

/** By qualified name. */
export const BUILTINS = new Map<string, Definition>();
const typesByName = new Map([ANY, VOID, ELEMENT, SAME_VECTOR].map((type) => [type.name, type]));

export const builtinType = (name: string): Type => typesByName.get(name) ?? ANY;

function readSlot(line: string, facts: Partial<Slot>): Slot {
  const [, isHidden, isStatic, isConst, name, list, result] =
    /^(hidden )?(static )?(const )?([\w$]+)(?:\((.*)\))?:(.+)$/.exec(line)!;
  const slot = {
    name,
    key: name,
    access: isHidden ? "private" : "public",
    isStatic: Boolean(isStatic),
    isConst: Boolean(isConst),
    ...facts,
  };
  if (list === undefined) return { ...slot, kind: "variable", type: builtinType(result) };
  const params = list.split(",").filter((param) => param !== "" && param !== "...");
  const signature: Signature = {
    params: params.map((param) => builtinType(param.replace("=", ""))),
    required: params.filter((param) => !param.endsWith("=")).length,
    hasRest: list.endsWith("..."),
    result: builtinType(result),
  };
  return { ...slot, kind: "function", type: builtinType("Function"), signature };
}

function define(packages: [packageName: string, content: ApiPackage, module?: string][]): void {
  for (const [packageName, { classes }, module] of packages) {
    for (const { name, isInterface = false, isDynamic = false } of classes) {
      typesByName.set(name, new Type(name, { packageName, module, isInterface, isDynamic }));
      BUILTINS.set(qualify(packageName, name), builtinType(name));
    }
  }
  for (const [packageName, { classes, members }, module] of packages) {
    for (const slot of members.map((line) => readSlot(line, { packageName, module }))) {
      BUILTINS.set(qualify(packageName, slot.name), slot);
    }
    for (const { name, base, interfaces = [], members: lines } of classes) {
      const owner = builtinType(name);
      const slots = lines.map((line) => readSlot(line, { owner }));
      owner.base = base === undefined ? undefined : typesByName.get(base);
      owner.interfaces = interfaces.flatMap((one) => typesByName.get(one) ?? []);
      owner.slots = slots.filter((slot) => slot.name !== "new");
      owner.construct = slots.find((slot) => slot.name === "new")?.signature;
    }
  }
}

const limits = (type: string): string[] => ["MAX", "MIN"].map((end) => `static const ${end}_VALUE:${type}`);
/** These are a function and a type each in the runtime, and classes in ActionScript. */
const ALIASES: ApiPackage = {
  members: [],
  classes: [
    { name: "int", base: "Number", members: limits("int") },
    { name: "uint", base: "Number", members: limits("uint") },
    { name: "Class", isDynamic: true, members: [] },
  ],
};

const api = JSON.parse(readFileSync(packageFile(API_FILE), "utf8")) as Api;
define([
  ["", NATIVES],
  ["", ALIASES, AS3_RUNTIME],
  ...Object.entries(api).map(([name, content]): [string, ApiPackage, string] => [name, content, AS3_RUNTIME]),
]);

export const [OBJECT, BOOLEAN, NUMBER, INT, UINT, STRING, ARRAY, FUNCTION, CLASS, REGEXP, MATH, VECTOR] =
  "Object Boolean Number int uint String Array Function Class RegExp Math Vector".split(" ").map(builtinType);
export const [XML, XML_LIST, QNAME, NAMESPACE, BYTE_ARRAY, DICTIONARY, PROXY] =
  "XML XMLList QName Namespace ByteArray Dictionary Proxy".split(" ").map(builtinType);

const vectors = new WeakMap<Type, Type>();

export function vectorOf(element: Type): Type {
  return getOrCreate(vectors as Map<Type, Type>, element, () => {
    const vector = new Type("Vector", { module: AS3_RUNTIME, element, base: VECTOR });
    const fill = (type: Type): Type => (type === ELEMENT ? element : type === SAME_VECTOR ? vector : type);
    vector.slots = VECTOR.slots.map(({ signature, ...slot }) => ({
      ...slot,
      signature: signature && { ...signature, params: signature.params.map(fill), result: fill(signature.result) },
    }));
    return vector;
  });
}

export const isNumeric = (type: Type): boolean => type === INT || type === UINT || type === NUMBER;
export const isPrimitive = (type: Type): boolean => isNumeric(type) || type === STRING || type === BOOLEAN;
export const isXml = (type: Type): boolean => type === XML || type === XML_LIST;
/** Its values are `any` in the output. */
export const isUntyped = (type: Type): boolean => type === ANY || type === OBJECT || type.isMissing;

/** Its instances may have members of Flash's that the converter does not know. */
export function hasUnknownMembers(type: Type): boolean {
  return type.lineage.some((one) => one.isMissing || (one.packageName === "flash.display" && !one.file));
}
