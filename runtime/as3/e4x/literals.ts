/** XML literals as tagged templates. A value in them stays text: it is escaped for the place where it stands. */
import { toText } from "../convert.js";
import { escapeAttribute, escapeText } from "./escape.js";
import { isXML, XML, XMLList } from "./xml.js";

/** What can hold a `<` or a `>` that neither opens nor closes a tag, and those two themselves. */
const IN_CONTENT = /<!--[^]*?-->|<!\[CDATA\[[^]*?\]\]>|<\?[^]*?\?>|</y;
const IN_TAG = /"[^"]*"|'[^']*'|>/y;

function endsInTag(piece: string, startsInTag: boolean): boolean {
  let inTag = startsInTag;
  for (let at = 0; at < piece.length;) {
    const pattern = inTag ? IN_TAG : IN_CONTENT;
    pattern.lastIndex = at;
    const token: string | undefined = pattern.exec(piece)?.[0];
    if (token === "<" || token === ">") inTag = !inTag;
    at += token?.length ?? 1;
  }
  return inTag;
}

function join(pieces: readonly string[], values: unknown[]): string {
  let inTag = false;
  const parts = values.map((value, index) => {
    const piece = pieces[index];
    inTag = endsInTag(piece, inTag);
    if (!inTag) return piece + (isXML(value) ? value.toXMLString() : escapeText(toText(value)));
    return piece + (/=\s*$/.test(piece) ? `"${escapeAttribute(toText(value))}"` : toText(value));
  });
  return parts.join("") + pieces[values.length];
}

/** `<a b={value}>{value}</a>`. */
export function xml(pieces: TemplateStringsArray, ...values: unknown[]): XML {
  return new XML(join(pieces, values));
}

/** `<><a/><b/></>`, without its outer tags. */
export function xmlList(pieces: TemplateStringsArray, ...values: unknown[]): XMLList {
  return new XMLList(join(pieces, values));
}
