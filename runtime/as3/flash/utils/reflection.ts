import { Vector, vectorOf } from "../../builtins/vector.js";
import { int } from "../../convert.js";
import { fieldType, isHidden } from "../../dynamic/members.js";
import { type XML, xml } from "../../e4x/index.js";
import { notDefined, required } from "../../refusals.js";
import * as topLevel from "../../top-level/index.js";
import { type Class, className, classOf, declaredClasses, isClass, isSealed, tagsOf, traitsOf } from "../../traits.js";
import { isClassValue } from "../../types.js";

/** Flash keeps a whole number of up to 29 bits as an `int`. */
function typeOfValue(value: unknown): Class {
  if (isClassValue(value)) return value as Class;
  if (value instanceof Vector) return value.$class;
  return typeof value === "number" && Object.is(value, (value << 3) >> 3) ? int : classOf(value);
}

const nameOf = (type: Class | null | undefined): string => (type ? (traitsOf(type)?.name ?? className(type)) : "*");

/** The runtime's helper classes, and stand-ins for a base that has not loaded, are none of Flash's. */
function baseOf(type: Class): Class | null {
  if (type === Object) return null;
  let base: unknown = Object.getPrototypeOf(type);
  while (typeof base === "function" && !traitsOf(base) && base !== Array) base = Object.getPrototypeOf(base);
  return isClass(base) ? base : Object;
}

export function getQualifiedClassName(value: any): string {
  if (value == null) return value === null ? "null" : "void";
  return value === Math ? "Math" : nameOf(typeOfValue(value));
}

export function getQualifiedSuperclassName(value: any): string {
  const base = value == null ? null : baseOf(typeOfValue(value));
  return (base && nameOf(base)) as string;
}

/** It finds the classes whose modules have loaded, as Flash found those that were linked. */
export function getDefinitionByName(name: string): any {
  const element = /^(?:__AS3__\.vec(?:::|\.))?Vector\.<(.+)>$/.exec(required(name, "name"))?.[1];
  if (element) return vectorOf(element === "*" ? null : getDefinitionByName(element));
  const basic = {
    Object,
    Array,
    String,
    Number,
    Boolean,
    Function,
    RegExp,
    Math,
  };
  const dotted = name.replace("::", ".").replace(/^\./, "");
  return (
    new Map<string, unknown>(Object.entries({ ...basic, ...topLevel })).get(dotted) ??
    declaredClasses.get(dotted) ??
    notDefined(name.replace(/.*(::|\.)/, ""))
  );
}

function interfacesOf(type: Class): Class[] {
  return (traitsOf(type)?.interfaces?.() ?? []).flatMap((one) => [one, ...interfacesOf(one)]);
}

/** The bases, interfaces and public members of an instance. The types of accessors and methods are given as `*`. */
function describeInstance(type: Class, variables: string[], into: XML): XML {
  const lineage = [type];
  for (let base = baseOf(type); base; base = baseOf(base)) lineage.push(base);
  const sample: object = Object.create(type.prototype ?? null);
  for (const base of lineage.slice(1)) into.appendChild(xml`<extendsClass type=${nameOf(base)}/>`);
  for (const one of new Set(lineage.flatMap(interfacesOf)))
    into.appendChild(xml`<implementsInterface type=${nameOf(one)}/>`);
  const listed = lineage.flatMap((one) => Object.keys(traitsOf(one)?.fields?.() ?? {}));
  const seen = new Set(["constructor"]);
  const isNew = (name: string): boolean => !seen.has(name) && !isHidden(sample, name) && Boolean(seen.add(name));
  for (const name of [...variables, ...listed].filter(isNew)) {
    into.appendChild(xml`<variable name=${name} type=${nameOf(fieldType(sample, name))}/>`);
  }
  for (const owner of lineage.filter((one) => traitsOf(one))) {
    for (const [name, { get, set, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(owner.prototype))) {
      if (enumerable || !isNew(name)) continue;
      const access = get && set ? "readwrite" : get ? "readonly" : "writeonly";
      into.appendChild(
        get || set
          ? xml`<accessor name=${name} access=${access} type="*" declaredBy=${nameOf(owner)}/>`
          : xml`<method name=${name} declaredBy=${nameOf(owner)} returnType="*"/>`,
      );
    }
  }
  for (const member of into.children())
    for (const tag of member.has("@name") ? tagsOf(type, String(member.attribute("name"))) : [])
      member.appendChild(describeTag(tag));
  for (const tag of traitsOf(type)?.tags?.[""] ?? []) into.appendChild(describeTag(tag));
  return into;
}

const TAG_ARGUMENT = /(?:(\w+)\s*=\s*)?(?:"([^"]*)"|'([^']*)'|([^\s,()\]]+))/g;

function describeTag(tag: string): XML {
  const [[name], ...args] = tag.slice(1).matchAll(TAG_ARGUMENT);
  const metadata = xml`<metadata name=${name}/>`;
  for (const [, key = "", ...value] of args) metadata.appendChild(xml`<arg key=${key} value=${value.join("")}/>`);
  return metadata;
}

export function describeType(value: any): XML {
  const name = getQualifiedClassName(value);
  if (value == null) return xml`<type name=${name} isDynamic="false" isFinal="true" isStatic="false"/>`;
  const type = typeOfValue(value);
  if (type === value) {
    const statics = xml`<type name=${name} base="Class" isDynamic="true" isFinal="true" isStatic="true"/>`;
    for (const key of Object.keys(type).filter((one) => !isHidden(type, one))) {
      const fieldName = nameOf(fieldType(type, key));
      const isConstant = traitsOf(type)?.constants?.includes(key);
      statics.appendChild(xml`<${isConstant ? "constant" : "variable"} name=${key} type=${fieldName}/>`);
    }
    return statics.appendChild(describeInstance(type, [], xml`<factory type=${name}/>`));
  }
  const root = xml`<type name=${name} isDynamic=${!isSealed(value)} isFinal="false" isStatic="false"/>`;
  if (baseOf(type)) root.set("@base", nameOf(baseOf(type)));
  return describeInstance(type, typeof value === "object" && isSealed(value) ? Object.keys(value) : [], root);
}
