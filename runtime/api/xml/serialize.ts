import { toText } from "../../language/convert.js";
import { keys } from "../../language/keys.js";
import { encodeEntities } from "../../core/markup/entities.js";
import { type Branch, ELEMENT } from "./tree.js";

/** In the order of `for..in`: those that a script added, newest first, then the parsed ones. */
export function attributesOf({ attributes }: Branch): [name: string, value: string][] {
  const names = keys(attributes).filter((name) => Object.hasOwn(attributes, name));
  return names.map((name) => [name, toText(attributes[name])]);
}

export function serialize(branch: Branch): string {
  if (branch.type !== ELEMENT) return encodeEntities(branch.text ?? "");
  const content = branch.children().map(serialize).join("");
  if (branch.text === null) return content;
  const attributes = attributesOf(branch).map(([name, value]) => ` ${name}="${encodeEntities(value)}"`);
  const opening = `<${branch.text}${attributes.join("")}`;
  return branch.first ? `${opening}>${content}</${branch.text}>` : `${opening} />`;
}
