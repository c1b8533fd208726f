import { toNumber, toPrimitive, toText, typeOf } from "../../language/convert.js";
import { dictionary, keys } from "../../language/keys.js";
import { getMember } from "../../language/members.js";

/** The XML in which ExternalInterface writes values for containers that are no browsers. */

const entities: Record<string, string> = { "&": "&amp;", '"': "&quot;", "'": "&apos;", "<": "&lt;", ">": "&gt;" };

/** These conversions give null for no text. */
export function convertText(args: unknown[], convert: (text: string) => string): string | null {
  return args.length === 0 ? null : convert(toText(args[0])) || null;
}

export function escapeXml(text: string): string {
  return text.replace(/[&"'<>]/g, (character) => entities[character]);
}

export function unescapeXml(text: string): string {
  return text.replace(/&\w+;/g, (entity) => Object.keys(entities).find((key) => entities[key] === entity) ?? entity);
}

function itemsOf(list: unknown): unknown[] {
  return Array.from({ length: toNumber(getMember(list, "length")) }, (_, index) => getMember(list, index));
}

function property(id: string | number, value: unknown): string {
  return `<property id="${id}">${toXml(value)}</property>`;
}

export function arrayToXml(array: unknown): string {
  const properties = itemsOf(array).map((item, index) => property(index, item));
  return `<array>${properties.join("")}</array>`;
}

/** The first item is the name of the function, and is left out. */
export function argumentsToXml(args: unknown): string {
  return `<arguments>${itemsOf(args).slice(1).map(toXml).join("")}</arguments>`;
}

export function objectToXml(object: any): string {
  const properties = keys(object).map((name) => property(name, object[name]));
  return `<object>${properties.join("")}</object>`;
}

export function toXml(value: unknown): string {
  switch (typeOf(value)) {
    case "string":
      return `<string>${convertText([value], escapeXml)}</string>`;
    case "number":
      return `<number>${toText(value)}</number>`;
    case "boolean":
    case "undefined":
      return `<${String(value)}/>`;
    case "object":
      return Object.hasOwn(value as object, "length") ? arrayToXml(value) : objectToXml(value);
    default:
      return "<null/>";
  }
}

export function fillFromXml<Target extends object>(target: Target, node: any): Target {
  for (const child of itemsOf(node?.childNodes) as any[]) {
    Reflect.set(target, toText(child?.attributes?.id), fromXml(child?.firstChild));
  }
  return target;
}

export function argumentsFromXml(node: any): unknown[] {
  return itemsOf(node?.childNodes).map(fromXml);
}

export function fromXml(node: any): unknown {
  switch (toPrimitive(node?.nodeName)) {
    case "string":
      return unescapeXml(toText(node.firstChild));
    case "number":
      return toNumber(toText(node.firstChild));
    case "true":
      return true;
    case "false":
      return false;
    case "null":
      return null;
    case "array":
      return fillFromXml([], node);
    case "object":
      return fillFromXml(dictionary(), node);
    default:
      return undefined;
  }
}
